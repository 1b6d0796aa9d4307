"""Makes a downloaded dictionary the user's own."""

import os
import tempfile
from pathlib import Path

from corsynt.errors import CorsyntError, SetupError
from corsynt.morphology.distribution import distributed_files
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.locate import Locator
from corsynt.translation import about, os_reason, tr


def install_dictionary(source: Path, locator: Locator) -> Path:
    """The folder that now holds it. A copy that does not compile leaves the earlier one there."""
    files, folder = distributed_files(source, locator), locator.installed_folder()
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as drafts:
            new, old = Path(drafts, "new"), Path(drafts, "old")
            new.mkdir()
            for name, content in files.items():
                (new / name).write_bytes(content)
            try:
                Lexicon(new, language=locator.language)
            except CorsyntError as error:
                cause = str(error).replace(f"{new}{os.sep}", "")
                raise SetupError(about(source, cause)) from None
            if folder.exists():
                folder.rename(old)
            new.rename(folder)
    except OSError as error:
        raise SetupError(
            tr("{path}: cannot write: {reason}", path=folder, reason=os_reason(error))
        ) from None
    return folder
