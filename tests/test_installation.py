"""`corsynt dict install` and `corsynt doctor`, with no system dictionary."""

import io
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

from corsynt.cli import doctor
from corsynt.cli.main import main
from corsynt.errors import SetupError
from corsynt.morphology.locate import Locator, find_dictionaries

ARCHIVE_URL = Locator().archive_url
SYSTEM_COPY = find_dictionaries()[0]
DIC, AFF = SYSTEM_COPY.read_bytes(), SYSTEM_COPY.with_suffix(".aff").read_bytes()
UNTAGGED = b"2\nchat/S.\nchien/S.\n"
PUBLISHED = {
    "README_dict_fr.txt": b"MPL 2.0",
    "fr-classique.dic": b"1\nchat po:nom\n",
    "fr-classique.aff": AFF,
    "fr-toutesvariantes.dic": DIC,
    "fr-toutesvariantes.aff": AFF,
}


@pytest.fixture(autouse=True)
def bare_machine(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DICPATH", raising=False)
    monkeypatch.setenv("CORSYNT_SYSTEM_DICPATH", "")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def packaged(dic=DIC, compression="gz"):
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w") as archive:
        link = tarfile.TarInfo("./usr/share/hunspell/fr_FR.dic")
        link.type, link.linkname = tarfile.SYMTYPE, "fr.dic"
        archive.addfile(link)
        for name, data in (("fr.dic", dic), ("fr.aff", AFF)):
            member = tarfile.TarInfo(f"./usr/share/hunspell/{name}")
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    command = [{"gz": "gzip", "zst": "zstd"}[compression], "-1"]
    data = subprocess.run(command, input=content.getvalue(), capture_output=True).stdout
    parts = {"debian-binary": b"2.0\n", "control.tar": b"odd", f"data.tar.{compression}": data}
    return b"!<arch>\n" + b"".join(
        f"{name:48}{len(part):<10}`\n".encode() + part + b"\n" * (len(part) % 2)
        for name, part in parts.items()
    )


def install(content):
    Path("download").write_bytes(content)
    return main(["dict", "install", "download"])


@pytest.mark.parametrize(
    "make",
    [
        lambda: zipped(PUBLISHED),
        lambda: zipped({f"../../{name}": data for name, data in PUBLISHED.items()}),
        packaged,
        pytest.param(
            lambda: packaged(compression="zst"),
            marks=pytest.mark.skipif(not shutil.which("zstd"), reason="needs zstd"),
        ),
    ],
)
def test_an_archive_or_a_package_is_installed_and_found(make, tmp_path):
    with pytest.raises(SetupError, match="not found"):
        find_dictionaries()[0]
    assert install(make()) == 0
    assert find_dictionaries()[0].read_bytes() == DIC
    assert "Mozilla Public License" in (Locator().installed_folder() / "NOTICE").read_text()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "download"]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "not a whole"),
        (lambda: b"<html>404</html>", "not a whole"),
        (lambda: zipped(PUBLISHED)[:-500], "not a whole"),
        (lambda: packaged()[:-500], "not a whole"),
        (lambda: packaged(UNTAGGED), "no grammatical tags"),
        (lambda: zipped({"en_US.dic": DIC, "en_US.aff": AFF, "fr.dic": DIC}), "no .dic of"),
        (lambda: zipped({"fr.dic": DIC[:9000], "fr.aff": AFF}), "not the whole of"),
    ],
)
def test_a_wrong_file_says_where_to_get_one_and_changes_nothing(make, cause, capsys):
    assert install(zipped(PUBLISHED)) == 0
    assert install(make()) == 2
    message = capsys.readouterr().err
    assert cause in message
    assert ARCHIVE_URL in message
    assert find_dictionaries()[0].read_bytes() == DIC


def test_an_untagged_system_copy_gives_way_to_the_installed_one(tmp_path, monkeypatch):
    monkeypatch.setenv("CORSYNT_SYSTEM_DICPATH", str(tmp_path))
    Path("fr.dic").write_bytes(UNTAGGED)
    Path("fr.aff").write_bytes(AFF)
    with pytest.raises(SetupError, match=f"no grammatical tags.*{ARCHIVE_URL}.*dict install"):
        find_dictionaries()[0]
    assert main(["dict", "install", str(SYSTEM_COPY)]) == 0
    assert find_dictionaries()[0].parent == Locator().installed_folder()


def test_the_doctor_is_content_with_a_whole_installation(capsys):
    assert main(["doctor", "--hunspell-folder", str(SYSTEM_COPY.parent)]) == 0
    assert "checked and corrected" in capsys.readouterr().out


def test_the_doctor_gives_a_command_for_each_system(monkeypatch):
    monkeypatch.setenv("CORSYNT_CACHE", str(SYSTEM_COPY / "cache"))
    program = (
        "import sys; sys.modules['pyswip'] = None;"
        "from corsynt.cli.main import main; sys.exit(main(['doctor']))"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (1, "")
    _, *failures = done.stdout.split("FAILED")
    for failure, command in zip(failures, ["brew install", "dict install", "setx"], strict=True):
        assert all(word in failure for word in (command, "Debian", "Fedora", "macOS", "Windows"))


def test_an_absent_extra_is_no_failure(monkeypatch, capsys):
    monkeypatch.setattr(doctor, "_extras", lambda: {"lsp": ["pytest", "not-installed>=2"]})
    assert main(["doctor", "--hunspell-folder", str(SYSTEM_COPY.parent)]) == 0
    assert '-m pip install "pytest" "not-installed>=2"' in capsys.readouterr().out
