"""Settings together with the files they name, so that they mean the same on another machine."""

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

from corsynt import __version__
from corsynt.dictionaries.encodings import read_word_list
from corsynt.dictionaries.files import files_of
from corsynt.dictionaries.personal import personal_path
from corsynt.errors import CorsyntError
from corsynt.settings import Settings
from corsynt.support.language import Language
from corsynt.translation import about, os_reason

PERSONAL_DICTIONARY = "personal.txt"


@dataclass(frozen=True)
class Bundle:
    """Settings whose paths are relative, and the bytes of each file under those paths."""

    settings: Settings
    files: dict[str, bytes]
    version: str

    @classmethod
    def of(cls, settings: Settings) -> "Bundle":
        """Read the rules, dictionaries and grammar that `settings` name, and the user's words."""
        files: dict[str, bytes] = {}

        def packed(path: Path, place: str, pattern: str = "**/*") -> Path:
            inside = Path(place, path.name)
            try:
                for file in sorted(path.glob(pattern)) if path.is_dir() else [path]:
                    if file == path or file.is_file():
                        files[(inside / file.relative_to(path)).as_posix()] = file.read_bytes()
            except OSError as error:
                raise CorsyntError(about(error.filename, os_reason(error))) from None
            return inside

        language = Language(settings.language)
        grammar, hunspell = settings.grammar, settings.hunspell_folder
        relative = replace(
            settings,
            rules=tuple(
                packed(path, f"rules/{n}", "**/*.pl") for n, path in enumerate(settings.rules)
            ),
            dictionaries=tuple(
                # A Hunspell dictionary is two files, and is named by the first.
                [packed(file, f"words/{n}") for file in files_of(path)][0]  # noqa: RUF015
                for n, path in enumerate(settings.dictionaries)
            ),
            grammar=grammar and packed(grammar, "grammar", "*"),
            hunspell_folder=hunspell and packed(hunspell, "hunspell", f"{language.code}*"),
        )
        if (personal := personal_path(language)).is_file():
            files[PERSONAL_DICTIONARY] = read_word_list(personal).encode()
        return cls(relative, files, __version__)

    def digest(self) -> str:
        """Changes whenever the results might."""
        return hashlib.sha256(repr(self).encode()).hexdigest()

    def unpack(self, folder: Path) -> Settings:
        """Write the files into `folder`, and give the settings that use them there."""
        for name, content in self.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)

        def located(path: Path) -> Path:
            if not (folder / path).exists():
                (folder / path).mkdir(parents=True)
            return folder / path

        settings = self.settings
        return replace(
            settings,
            rules=tuple(map(located, settings.rules)),
            dictionaries=tuple(map(located, settings.dictionaries)),
            grammar=settings.grammar and located(settings.grammar),
            hunspell_folder=settings.hunspell_folder and located(settings.hunspell_folder),
        )
