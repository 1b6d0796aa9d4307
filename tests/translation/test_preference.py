import ctypes
import plistlib
import sys
from types import SimpleNamespace

import pytest

from corsynt.translation.preference import preferred_language


@pytest.fixture(autouse=True)
def no_locale(monkeypatch):
    monkeypatch.delenv("LANG")
    monkeypatch.delenv("LANGUAGE")


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ("LANG=fr_FR.UTF-8", "fr"),
        ("LANG=fr_BE@euro", "fr"),
        ("LANG=French_France.1252", "fr"),
        ("LANG=fy_NL.UTF-8", "en"),
        ("LANG=frp_FR", "en"),
        ("LANG=en_GB LC_MESSAGES=fr_CA", "fr"),
        ("LANG=fr_FR LC_MESSAGES=fr_FR LC_ALL=de_DE", "en"),
        ("LANG=fr_FR LC_ALL=", "fr"),
        ("LANG=en_US LC_CTYPE=fr_FR", "en"),
        ("LANGUAGE=fr", "fr"),
        ("LANGUAGE=br:fr:en LC_ALL=en_US", "fr"),
        ("LANGUAGE=en:fr LANG=fr_FR", "en"),
        ("LANGUAGE=de LANG=fr_CH", "fr"),
        ("LANGUAGE=fr LANG=C.UTF-8", "fr"),
        ("LANGUAGE=fr LANG=fr_FR LC_ALL=C", "en"),
    ],
)
def test_variables(monkeypatch, variables, expected):
    for variable in variables.split():
        monkeypatch.setenv(*variable.split("="))
    assert preferred_language() == expected


@pytest.mark.parametrize(("identifier", "expected"), [(0x40C, "fr"), (0xC0C, "fr"), (0x409, "en")])
def test_windows(monkeypatch, identifier, expected):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert preferred_language() == expected


def test_macos(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setattr(sys, "platform", "darwin")
    assert preferred_language() == "en"
    (file := tmp_path / "Library/Preferences/.GlobalPreferences.plist").parent.mkdir(parents=True)
    chosen = {"AppleLanguages": ["br-FR", "fr-FR", "en-GB"]}
    file.write_bytes(plistlib.dumps(chosen, fmt=plistlib.FMT_BINARY))
    assert preferred_language() == "fr"
    file.write_bytes(b"<plist")
    assert preferred_language() == "en"
