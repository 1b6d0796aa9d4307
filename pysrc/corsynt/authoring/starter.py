"""A new rule file that already works."""

import re
from pathlib import Path
from string import Template

from corsynt.errors import CorsyntError
from corsynt.fault import CATEGORIES
from corsynt.support.language import Language
from corsynt.support.resources import read_source
from corsynt.translation import about, os_reason, tr

_ID = re.compile(r"[^\W_][\w-]*")


def write_starter(name: str, language: Language) -> Path:
    """Create the file `name`, with `.pl` added if need be. Its stem becomes the rule's id."""
    path = Path(name if name.endswith(".pl") else f"{name}.pl")
    if not _ID.fullmatch(path.stem):
        raise CorsyntError(
            tr("a rule's name takes letters, digits, - and _; {stem!r} does not", stem=path.stem)
        )
    if path.stem in CATEGORIES:
        raise CorsyntError(tr("{stem!r} is a category; choose another name", stem=path.stem))
    template = Template(read_source(language.prolog / "starter.txt"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(template.substitute(id=path.stem.replace("_", "-")))
    except OSError as error:
        raise CorsyntError(about(error.filename or path, os_reason(error))) from None
    return path
