"""Finds Dicollecte on this machine. The wheel's build hook uses this too."""

import os
import sys
from pathlib import Path

from corsynt.errors import SetupError
from corsynt.morphology.labels import read_labels
from corsynt.support.language import Language
from corsynt.support.resources import BUNDLED_DICOLLECTE
from corsynt.translation import tr

ARCHIVE = "hunspell-french-dictionaries-v7.0.zip"
ARCHIVE_URL = f"https://grammalecte.net/dic/{ARCHIVE}"
NAMES = ("fr", "fr_FR", "fr-toutesvariantes", "fr-classique")
"""What a copy may be called, the most wanted first."""

_SYSTEM_FOLDERS = (
    "/usr/share/hunspell",
    "/usr/local/share/hunspell",
    "/usr/share/myspell",
    "/usr/share/myspell/dicts",
    "~/.local/share/hunspell",
    "~/Library/Spelling",
    "/Library/Spelling",
    "/opt/homebrew/share/hunspell",
    "/opt/local/share/hunspell",
    "/Applications/LibreOffice.app/Contents/Resources/extensions/dict-fr",
    "/Applications/LibreOffice.app/Contents/Resources/extensions/dict-fr/dictionaries",
    "$APPDATA/hunspell",
    "$SystemDrive/Hunspell",
    "$ProgramFiles/LibreOffice/share/extensions/dict-fr",
    "$ProgramFiles/LibreOffice/share/extensions/dict-fr/dictionaries",
)
_HEAD_BYTES = 1 << 16


def where_to_get() -> str:
    """A sentence without its full stop."""
    return tr(
        "Download version 7.0, which has the tags, from {url}, "
        "or take Debian 12's package hunspell-fr-comprehensive 1:7.0-1",
        url=ARCHIVE_URL,
    )


def find_dicollecte(folder: Path | None = None) -> Path:
    """The first `.dic` file with grammatical tags: in `folder` alone if one is given."""
    dic, trouble = search(folder)
    if dic is None:
        remedy = tr(
            "{trouble}. {download}; then run `corsynt dict install FILE` on the .zip or the .deb. "
            "To use a copy where it is, name its folder with DICPATH or --hunspell-folder.",
            trouble=trouble,
            download=where_to_get(),
        )
        # What `dict install` installs is of no use to someone who names a folder.
        unnamed = tr("The folder that is named is the only one searched.")
        raise SetupError(f"{remedy} {unnamed}" if folder else remedy)
    return dic


def find_dictionaries(language: Language, folder: Path | None = None) -> list[Path]:
    """The `.dic` files that a language's lexicon is imported from."""
    labels = read_labels(language.dictionaries / "sources.txt")
    if not labels["tagged"]:
        return [find_dicollecte(folder)]
    found = []
    for name in (*labels["tagged"], *labels["untagged"]):
        places = (place / f"{name}.dic" for place in ([folder] if folder else _folders()))
        if (dic := next(filter(Path.is_file, places), None)) is None:
            raise SetupError(
                tr(
                    "the dictionary {name} was not found. Install Debian's packages {packages}, "
                    "or name a folder that holds their files with DICPATH or --hunspell-folder.",
                    name=name,
                    packages=" ".join(labels["packages"]),
                )
            )
        found.append(dic)
    return found


def search(folder: Path | None = None) -> tuple[Path | None, str]:
    """What `find_dicollecte` finds, or else what is wrong."""
    untagged = []
    for place in [folder] if folder else _folders():
        for dic in (place / f"{name}.dic" for name in NAMES):
            try:
                with dic.open("rb") as file, dic.with_suffix(".aff").open("rb"):
                    if has_tags(file.read(_HEAD_BYTES)):
                        return dic, ""
            except OSError:
                continue
            untagged.append(dic)
    if untagged:
        return None, tr("{path} has no grammatical tags, which Corsynt needs", path=untagged[0])
    if folder:
        return None, tr(
            "the French dictionary (Dicollecte) was not found in {folder}", folder=folder
        )
    return None, tr("the French dictionary (Dicollecte) was not found")


def has_tags(dic: bytes) -> bool:
    """Whether a `.dic` file that starts so gives parts of speech."""
    return b" po:" in dic[:_HEAD_BYTES].replace(b"\t", b" ")


def installed_folder() -> Path:
    """Where `corsynt dict install` keeps its copy."""
    from platformdirs import user_data_path

    return user_data_path("corsynt", appauthor=False) / "dicollecte"


def _folders() -> list[Path]:
    return [*_listed("DICPATH"), installed_folder(), BUNDLED_DICOLLECTE, *_system_folders()]


def _listed(variable: str) -> list[Path]:
    return [_expanded(name) for name in os.environ.get(variable, "").split(os.pathsep) if name]


def _system_folders() -> list[Path]:
    if "CORSYNT_SYSTEM_DICPATH" in os.environ:
        return _listed("CORSYNT_SYSTEM_DICPATH")
    # A folder of another system is left relative, and must not be looked for here.
    usual = [_expanded(os.path.expandvars(name)) for name in _SYSTEM_FOLDERS]
    return [*filter(Path.is_absolute, usual), Path(sys.prefix, "share", "hunspell")]


def _expanded(name: str) -> Path:
    # Path.expanduser raises for a user who has no home.
    return Path(os.path.expanduser(name))  # noqa: PTH111
