"""Which of our languages the user prefers."""

import os
import sys
from collections.abc import Iterable

_LANGUAGES = {"fr": "fr", "french": "fr", "en": "en", "english": "en", "c": "en", "posix": "en"}
_WINDOWS_FRENCH, _WINDOWS_LANGUAGE_BITS = 0x0C, 0x3FF


def preferred_language() -> str:
    """`fr` or `en`. As in GNU gettext, `LANGUAGE` comes first, unless the locale is `C`."""
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if locale in ("C", "POSIX"):
        return "en"
    listed = os.environ.get("LANGUAGE", "").split(":")
    return first_of_ours(listed) or first_of_ours([locale] if locale else _systems()) or "en"


def first_of_ours(locales: Iterable[str]) -> str | None:
    """The first language that we speak among these, named as in `fr_CA.UTF-8` or `fr-CA`."""
    for locale in locales:
        for separator in "_-.@":
            locale = locale.partition(separator)[0]
        if ours := _LANGUAGES.get(locale.lower()):
            return ours
    return None


def _systems() -> list[str]:
    """The languages chosen in the system's settings, where these set no variable."""
    if sys.platform == "win32":
        import ctypes

        identifier = ctypes.windll.kernel32.GetUserDefaultUILanguage()
        return ["fr"] if identifier & _WINDOWS_LANGUAGE_BITS == _WINDOWS_FRENCH else []
    return _macos_languages() if sys.platform == "darwin" else []


def _macos_languages() -> list[str]:
    import plistlib
    from pathlib import Path

    try:
        content = (Path.home() / "Library/Preferences/.GlobalPreferences.plist").read_bytes()
        return list(map(str, plistlib.loads(content)["AppleLanguages"]))
    except Exception:  # plistlib raises several unrelated types on a damaged file.
        return []
