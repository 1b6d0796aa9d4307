"""Finds a language's dictionaries on this machine. The wheel's build hook uses this too."""

import os
import sys
from pathlib import Path

from corsynt.errors import SetupError
from corsynt.morphology.labels import read_labels
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import DATA
from corsynt.translation import tr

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
    "$APPDATA/hunspell",
    "$SystemDrive/Hunspell",
)
_LIBREOFFICE_EXTENSIONS = (
    "/Applications/LibreOffice.app/Contents/Resources/extensions",
    "$ProgramFiles/LibreOffice/share/extensions",
)
_HEAD_BYTES = 1 << 16


class Locator:
    """Looks for the dictionaries that a language's `sources.txt` names."""

    def __init__(self, language: Language = DEFAULT) -> None:
        self.language = language
        self.labels = read_labels(language.dictionaries / "sources.txt")
        self.title = " ".join(self.labels["title"] or self.labels["tagged"][:1])
        self.archive_url = "".join(self.labels["archive"])
        """Empty for a language that `corsynt dict install` does not serve."""
        self.bundled_folder = DATA / self.labels["folder"][0]
        """Only a wheel has it."""

    def find(self, folder: Path | None = None) -> list[Path]:
        """The tagged `.dic` file, then any other: in `folder` alone if one is given."""
        found, trouble = self.search(folder)
        if found:
            return found
        if self.archive_url:
            remedy = tr(
                "{trouble}. {download}; "
                "then run `corsynt dict install FILE` on the .zip or the .deb. "
                "To use a copy where it is, name its folder with DICPATH or --hunspell-folder.",
                trouble=trouble,
                download=self.where_to_get(),
            )
        else:
            remedy = tr(
                "{trouble}. Install Debian's packages {packages}, "
                "or name a folder that holds their files with DICPATH or --hunspell-folder.",
                trouble=trouble,
                packages=" ".join(self.labels["packages"]),
            )
        # What gets installed is of no use to someone who names a folder.
        unnamed = tr("The folder that is named is the only one searched.")
        raise SetupError(f"{remedy} {unnamed}" if folder else remedy)

    def search(self, folder: Path | None = None) -> tuple[list[Path], str]:
        """What `find` finds, or else nothing and what is wrong."""
        places = [folder] if folder else self._folders()
        copies = _copies(places, self.labels["tagged"])
        if not copies:
            return [], _not_found(self.title, folder)
        if not (found := [dic for dic, head in copies if self.has_tags(head)][:1]):
            return [], tr("{path} has no grammatical tags, which Corsynt needs", path=copies[0][0])
        if names := self.labels["untagged"]:
            if not (copies := _copies(places, names)):
                return [], _not_found(names[0], folder)
            found.append(copies[0][0])
        return found, ""

    def has_tags(self, dic: bytes) -> bool:
        """Whether a `.dic` file that starts so gives parts of speech."""
        return f" {self.labels['tag_mark'][0]}".encode() in dic[:_HEAD_BYTES].replace(b"\t", b" ")

    def where_to_get(self) -> str:
        """A sentence without its full stop."""
        return tr(
            "Download version {version}, which has the tags, from {url}, "
            "or take Debian 12's package {package}",
            version=self.labels["version"][0],
            url=self.archive_url,
            package=" ".join(self.labels["packages"] + self.labels["release"]),
        )

    def installed_folder(self) -> Path:
        """Where `corsynt dict install` keeps its copy."""
        from platformdirs import user_data_path

        return user_data_path("corsynt", appauthor=False) / self.bundled_folder.name

    def _folders(self) -> list[Path]:
        own = [*_listed("DICPATH"), self.installed_folder(), self.bundled_folder]
        if "CORSYNT_SYSTEM_DICPATH" in os.environ:
            return own + _listed("CORSYNT_SYSTEM_DICPATH")
        extensions = (
            f"{root}/{extension}/{inner}"
            for root in _LIBREOFFICE_EXTENSIONS
            for extension in self.labels["extensions"]
            for inner in ("", "dictionaries")
        )
        # A folder of another system is left relative, and must not be looked for here.
        usual = [_expanded(os.path.expandvars(name)) for name in (*_SYSTEM_FOLDERS, *extensions)]
        return [*own, *filter(Path.is_absolute, usual), Path(sys.prefix, "share", "hunspell")]


def find_dictionaries(language: Language = DEFAULT, folder: Path | None = None) -> list[Path]:
    """The `.dic` files that a language's lexicon is imported from, each beside its `.aff`."""
    return Locator(language).find(folder)


def _copies(places: list[Path], names: list[str]) -> list[tuple[Path, bytes]]:
    """Each `.dic` file that can be read with its `.aff`, and how it starts."""
    copies = []
    for dic in (place / f"{name}.dic" for place in places for name in names):
        try:
            with dic.open("rb") as file, dic.with_suffix(".aff").open("rb"):
                copies.append((dic, file.read(_HEAD_BYTES)))
        except OSError:
            continue
    return copies


def _not_found(name: str, folder: Path | None) -> str:
    if folder:
        return tr("the dictionary {name} was not found in {folder}", name=name, folder=folder)
    return tr("the dictionary {name} was not found", name=name)


def _listed(variable: str) -> list[Path]:
    return [_expanded(name) for name in os.environ.get(variable, "").split(os.pathsep) if name]


def _expanded(name: str) -> Path:
    # Path.expanduser raises for a user who has no home.
    return Path(os.path.expanduser(name))  # noqa: PTH111
