"""Lists the files to check, always in the same order."""

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import CorsyntError
from corsynt.formats.packaged.copies import is_copy
from corsynt.formats.refusals import refusal_by_name
from corsynt.formats.registry import FORMATS, known_format
from corsynt.settings_files import FILE_NAME
from corsynt.translation import os_reason, tr

STANDARD_INPUT = "-"


class Input(NamedTuple):
    """A file to check, under the name the user knows it by."""

    name: str
    size: int = 0
    error: str | None = None
    """Why it cannot be read, if that is already known."""
    leads_outside: bool = False
    """A link found in a folder, to a file that is not in it."""


class Patterns:
    """Patterns in the notation of .gitignore, relative to a folder."""

    def __init__(self, folder: Path, lines: Iterable[str]) -> None:
        from pathspec import GitIgnoreSpec

        self._folder = os.path.realpath(folder)
        try:
            self._spec = GitIgnoreSpec.from_lines(lines)
        except ValueError as error:
            raise CorsyntError(tr("bad file pattern: {error}", error=error)) from None

    def match(self, path: Path, is_folder: bool) -> bool | None:
        """True if a real path matches, False if a `!` pattern takes it back, else None."""
        inside = path.is_relative_to(self._folder)
        name = (path.relative_to(self._folder) if inside else path).as_posix().lstrip("/")
        return self._spec.check_file(name + "/" * is_folder).include


class Walker:
    """Turns the paths on a command line into inputs, each file once."""

    def __init__(
        self,
        exclude: Sequence[Patterns],
        include: Sequence[Patterns],
        skip: Iterable[Path] = (),
        groups: Iterable[str] = (),
    ) -> None:
        self._exclude, self._include, self._groups = exclude, include, {None, *groups}
        self._seen = {os.path.realpath(path) for path in skip}
        self.left_out = 0
        """How many files in the folders were left out for their format."""
        self.skipped: list[tuple[str, str]] = []
        """Every file or folder passed over, and why."""
        self.settings_files: list[Path] = []

    def inputs(self, names: Iterable[str]) -> Iterator[Input]:
        """The files named, and those in the folders named."""
        for name in names:
            path = Path(name)
            if name == STANDARD_INPUT:
                yield Input(name)
            elif os.path.isdir(name):  # noqa: PTH112 (Path.is_dir raises in a closed folder)
                yield from self._folder(path)
            elif _matches(self._exclude, Path(os.path.realpath(path.parent), path.name), False):
                self.skipped.append((name, tr("excluded")))
            else:
                yield from self._file(name)

    def _file(self, name: str, root: Path | None = None) -> Iterator[Input]:
        real = os.path.realpath(name)
        if real in self._seen:
            return
        self._seen.add(real)
        try:
            size = Path(name).stat().st_size
        except OSError as error:
            yield Input(name, error=os_reason(error))
            return
        if root is None:
            yield Input(name, size)
        elif Path(name).is_file():
            yield Input(name, size, leads_outside=not Path(real).is_relative_to(root))
        else:
            yield Input(name, error=tr("not a regular file"))

    def _folder(self, top: Path) -> Iterator[Input]:
        root = top.resolve()
        # A folder that the user names is checked even if the repository around it ignores it.
        above = [found for found in _ignores_above(root) if not found.match(root, True)]
        to_visit = [(top, True, above)]
        while to_visit:
            path, is_folder, ignores = to_visit.pop()
            real = root / path.relative_to(top)
            if not is_folder:
                reason = self._why_left_out(path)
                if reason is None or _matches(self._include, real, False):
                    yield from self._file(str(path), root)
                elif path.name == FILE_NAME:
                    self.settings_files.append(real)
                elif str(real) not in self._seen:
                    self.left_out += 1
                    self.skipped.append((str(path), reason))
                continue
            try:
                with os.scandir(path) as listing:
                    entries = sorted((e.name, e.is_dir(follow_symlinks=False)) for e in listing)
            except OSError as error:
                yield Input(str(path), error=os_reason(error))
                continue
            ignores = [*_gitignore(real), *ignores]
            wanted = []
            for name, is_folder in entries:
                if reason := self._why_passed_over(real / name, is_folder, ignores):
                    self.skipped.append((str(path / name), reason))
                else:
                    wanted.append((path / name, is_folder, ignores))
            to_visit.extend(reversed(wanted))

    def _why_passed_over(self, real: Path, is_folder: bool, ignores: list[Patterns]) -> str | None:
        # "~$" starts the lock file of a document that is open in Word.
        if real.name.startswith((".", "~$")):
            return "hidden"
        if _matches(self._exclude, real, is_folder):
            return tr("excluded")
        return tr("listed in .gitignore") if _ignored(ignores, real, is_folder) else None

    def _why_left_out(self, path: Path) -> str | None:
        if (name := known_format(path)) is None:
            return refusal_by_name(path) or tr("no known format; add it with --include")
        if FORMATS[name].group not in self._groups:
            return tr(
                "checked on request, with --include-format {group}", group=FORMATS[name].group
            )
        return tr("a corrected copy") if is_copy(path) else FORMATS[name].lacks


def _matches(patterns: Sequence[Patterns], path: Path, is_folder: bool) -> bool:
    return any(each.match(path, is_folder) for each in patterns)


def _ignored(nearest_first: Sequence[Patterns], path: Path, is_folder: bool) -> bool:
    opinions = (patterns.match(path, is_folder) for patterns in nearest_first)
    return next((opinion for opinion in opinions if opinion is not None), False)


def _gitignore(folder: Path) -> list[Patterns]:
    file = folder / ".gitignore"
    try:
        lines = file.read_text("utf-8-sig", "replace").splitlines() if file.is_file() else []
    except OSError:
        return []
    return [Patterns(folder, filter(_is_pattern, lines))] if lines else []


def _is_pattern(line: str) -> bool:
    """Git passes over a malformed pattern, and so do we."""
    try:
        Patterns(Path(), [line])
    except CorsyntError:
        return False
    return True


def _ignores_above(folder: Path) -> list[Patterns]:
    """The .gitignore files between a folder and the top of its repository, nearest first."""
    chain = [folder, *folder.parents]
    for depth, candidate in enumerate(chain):
        if os.path.lexists(candidate / ".git"):
            return [found for parent in chain[1 : depth + 1] for found in _gitignore(parent)]
    return []
