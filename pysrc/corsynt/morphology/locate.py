"""Finds Dicollecte on this machine."""

import os
from pathlib import Path

from corsynt.errors import SetupError

_USUAL_FOLDERS = (
    "/usr/share/hunspell",
    "/usr/local/share/hunspell",
    "/usr/share/myspell",
    "/usr/share/myspell/dicts",
    "~/.local/share/hunspell",
    "~/Library/Spelling",
    "/Library/Spelling",
)
_NAMES = ("fr", "fr_FR", "fr-toutesvariantes", "fr-classique")
_REMEDY = (
    "Install it (Debian: apt-get install hunspell-fr-comprehensive), or name the folder of its "
    "fr.dic and fr.aff with DICPATH or --hunspell-folder."
)


def find_dicollecte(folder: Path | None = None) -> Path:
    """The first `.dic` file with grammatical tags: in `folder` alone if one is given."""
    named = [name for name in os.environ.get("DICPATH", "").split(os.pathsep) if name]
    folders = [folder] if folder else [Path(n).expanduser() for n in (*named, *_USUAL_FOLDERS)]
    copies = [
        dic
        for place in folders
        for dic in (place / f"{name}.dic" for name in _NAMES)
        if os.access(dic, os.R_OK) and dic.is_file() and dic.with_suffix(".aff").is_file()
    ]
    for dic in copies:
        with dic.open("rb") as file:
            if b" po:" in file.read(1 << 16).replace(b"\t", b" "):
                return dic
    if copies:
        raise SetupError(
            f"{copies[0]} has no grammatical tags; Corsynt needs the full Dicollecte. {_REMEDY}"
        )
    where = f" in {folder}" if folder else ""
    raise SetupError(f"the French dictionary (Dicollecte) was not found{where}. {_REMEDY}")
