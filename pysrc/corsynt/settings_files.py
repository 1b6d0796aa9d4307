"""Settings files: the user's own, then the project's `corsynt.toml` or `[tool.corsynt]`."""

import os
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from corsynt.errors import CorsyntError
from corsynt.settings import CHOSEN, Settings, allowed_values
from corsynt.support.resources import read_source
from corsynt.translation import tr

FILE_NAME = "corsynt.toml"
FORMAT_VERSION = 1

_NAME_LISTS = ("enable", "disable", "exclude")
_PATH_LISTS = ("rules", "dictionaries", "trusted-folders")
_PATHS = ("grammar", "hunspell-folder")
_KEYS = ("version", *_NAME_LISTS, *_PATH_LISTS, *_PATHS, *CHOSEN, "thorough")


@dataclass
class Configuration:
    """What the settings files say, taken together."""

    settings: Settings = field(default_factory=Settings)
    project_file: Path | None = None
    exclusions: list[tuple[Path, list[str]]] = field(default_factory=list)
    """Patterns of files to leave out, with the folder they are relative to."""
    warnings: list[str] = field(default_factory=list)


def user_file() -> Path:
    """Where the user's own settings are, whether or not the file exists."""
    from platformdirs import user_config_path

    return user_config_path("corsynt", appauthor=False) / FILE_NAME


def find_project_file(near: Path) -> Path | None:
    """The closest settings file at or above `near`."""
    near = Path(os.path.realpath(near))
    for folder in (near, *near.parents):
        if os.path.isfile(folder / FILE_NAME):  # noqa: PTH113 (no error in a closed folder)
            return folder / FILE_NAME
        pyproject = folder / "pyproject.toml"
        # Someone else's malformed pyproject.toml is no concern of ours unless it names us.
        if (
            os.access(pyproject, os.R_OK)
            and pyproject.is_file()
            and b"corsynt" in pyproject.read_bytes()
            and _table(pyproject) is not None
        ):
            return pyproject
    return None


def load(near: Path, *, named: Path | None = None, trust: bool = False) -> Configuration:
    """The user's settings under those of the file `named`, or else of the one found from `near`.

    Rule files are programs, so a file that was only found loads none without `trust`.
    """
    configuration = Configuration(project_file=named or find_project_file(near))
    own, project = user_file(), configuration.project_file
    if os.path.isfile(own):  # noqa: PTH113
        values = _read(own)
        trusted = [folder.resolve() for folder in values.pop("trusted-folders", ())]
        trust = trust or (project is not None and any(map(project.is_relative_to, trusted)))
        _add(configuration, values, Path.cwd())
    if project is not None and project.resolve() != own.resolve():
        values = _read(project)
        if "trusted-folders" in values:
            raise CorsyntError(
                tr(
                    "{project}: `trusted-folders` is only allowed in {own}",
                    project=project,
                    own=own,
                )
            )
        if not (trust or named) and values.pop("rules", None):
            configuration.warnings.append(
                tr(
                    "{project}: its Prolog rules were not loaded; pass --trust-settings if you "
                    "trust them to run on this machine",
                    project=project,
                )
            )
        _add(configuration, values, project.parent)
    return configuration


def overlay(settings: Settings, values: Mapping[str, Any]) -> Settings:
    """`settings` under `values`, keyed as in a file: lists add up, and the rest is replaced.

    Rule files, a grammar and a Hunspell folder are written for one language, and go with it.
    """
    if (language := values.get("language") or settings.language) != settings.language:
        settings = replace(
            settings, language=language, rules=(), grammar=None, hunspell_folder=None
        )
    enable, disable = values.get("enable", ()), values.get("disable", ())
    thorough = values.get("thorough")
    return replace(
        settings,
        enable=(*(name for name in settings.enable if name not in disable), *enable),
        disable=(*(name for name in settings.disable if name not in enable), *disable),
        rules=tuple(dict.fromkeys((*settings.rules, *values.get("rules", ())))),
        dictionaries=tuple(
            dict.fromkeys((*settings.dictionaries, *values.get("dictionaries", ())))
        ),
        grammar=values.get("grammar") or settings.grammar,
        hunspell_folder=values.get("hunspell-folder") or settings.hunspell_folder,
        spelling_bias=values.get("spelling-bias") or settings.spelling_bias,
        typography=values.get("typography") or settings.typography,
        orthography=values.get("orthography") or settings.orthography,
        thorough=settings.thorough if thorough is None else thorough,
    )


def _add(configuration: Configuration, values: dict[str, Any], folder: Path) -> None:
    configuration.settings = overlay(configuration.settings, values)
    if "exclude" in values:
        configuration.exclusions.append((folder, values["exclude"]))


def _table(path: Path) -> object:
    try:
        document = tomllib.loads(read_source(path))
    except tomllib.TOMLDecodeError as error:
        raise CorsyntError(tr("{path}: not valid TOML: {error}", path=path, error=error)) from None
    except RecursionError:
        raise CorsyntError(tr("{path}: not valid TOML: nested too deeply", path=path)) from None
    tools = document.get("tool")
    if isinstance(tools, dict) and "corsynt" in tools:
        return tools["corsynt"]
    return None if path.name == "pyproject.toml" else document


def _read(path: Path) -> dict[str, Any]:
    table = _table(path)
    if not isinstance(table, dict):
        raise CorsyntError(tr("{path}: no [tool.corsynt] table", path=path))
    # The version comes first: a later format may have keys that this one does not know.
    version = table.pop("version", FORMAT_VERSION)
    if type(version) is not int or version < 1:
        raise CorsyntError(
            tr(
                "{path}: `version` must be a whole number, such as {version}",
                path=path,
                version=FORMAT_VERSION,
            )
        )
    if version > FORMAT_VERSION:
        raise CorsyntError(
            tr(
                "{path}: written in settings format {version}, and this Corsynt reads up to "
                "{format_version}; upgrade Corsynt",
                path=path,
                version=version,
                format_version=FORMAT_VERSION,
            )
        )
    return {key: _value(path, key, value) for key, value in table.items()}


def _value(path: Path, key: str, value: object) -> object:
    if key in _NAME_LISTS or key in _PATH_LISTS:
        if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
            raise CorsyntError(
                tr(
                    '{path}: `{key}` must be a list of strings, as in {key} = ["…"]',
                    path=path,
                    key=key,
                )
            )
        return [_located(path, item) for item in value] if key in _PATH_LISTS else value
    if key in _PATHS:
        if not isinstance(value, str):
            raise CorsyntError(tr("{path}: `{key}` must be a path in quotes", path=path, key=key))
        return _located(path, value)
    if key in CHOSEN:
        # As text, since 1990 is readily written without its quotes.
        if str(value) not in allowed_values(key):
            raise CorsyntError(
                tr(
                    "{path}: `{key}` must be one of {names}",
                    path=path,
                    key=key,
                    names=", ".join(allowed_values(key)),
                )
            )
        return str(value)
    if key == "thorough":
        if not isinstance(value, bool):
            raise CorsyntError(
                tr("{path}: `{key}` must be true or false, without quotes", path=path, key=key)
            )
        return value
    from difflib import get_close_matches

    close = get_close_matches(key, _KEYS, n=1)
    hint = (
        tr("did you mean {nearest}?", nearest=f"`{close[0]}`")
        if close
        else tr("the settings are {names}", names=", ".join(_KEYS))
    )
    raise CorsyntError(tr("{path}: unknown setting {key!r}; {hint}", path=path, key=key, hint=hint))


def _located(settings_file: Path, written: str) -> Path:
    if not written.isprintable():
        raise CorsyntError(
            tr(
                "{settings_file}: {written!r} is not a usable path",
                settings_file=settings_file,
                written=written,
            )
        )
    # Path.expanduser raises on an unknown user; this leaves the name as written.
    return settings_file.parent.absolute() / os.path.expanduser(written)  # noqa: PTH111
