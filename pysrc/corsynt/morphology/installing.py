"""Makes a downloaded Dicollecte the user's own."""

import tempfile
from pathlib import Path

from corsynt.errors import CorsyntError, SetupError
from corsynt.morphology.distribution import dicollecte_files
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.locate import installed_folder
from corsynt.translation import about, os_reason, tr


def install_dicollecte(source: Path) -> Path:
    """The folder that now holds it. A copy that does not compile leaves the earlier one there."""
    files, folder = dicollecte_files(source), installed_folder()
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as drafts:
            new, old = Path(drafts, "new"), Path(drafts, "old")
            new.mkdir()
            for name, content in files.items():
                (new / name).write_bytes(content)
            try:
                Lexicon(new)
            except CorsyntError as error:
                cause = str(error).replace(str(new / "fr"), "fr")
                raise SetupError(about(source, cause)) from None
            if folder.exists():
                folder.rename(old)
            new.rename(folder)
    except OSError as error:
        raise SetupError(
            tr("{path}: cannot write: {reason}", path=folder, reason=os_reason(error))
        ) from None
    return folder
