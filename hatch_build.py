"""Puts Dicollecte in the wheel, from the building machine. It is never kept in git."""

import os
import sys
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

VARIABLE = "CORSYNT_DICOLLECTE"


class DicollecteHook(BuildHookInterface):
    folder = None

    def initialize(self, version, build_data):
        named = os.environ.get(VARIABLE)
        # A checkout finds the machine's own copy when it runs.
        if version == "editable" or named == "none":
            return
        sys.path.insert(0, str(Path(self.root, "pysrc")))
        from corsynt.errors import SetupError
        from corsynt.morphology.distribution import dicollecte_files
        from corsynt.morphology.locate import search, where_to_get

        source, trouble = (Path(named), "") if named else search()
        try:
            if source is None:
                raise SetupError(f"{trouble}. {where_to_get()}.")
            files = dicollecte_files(source)
        except SetupError as error:
            sys.exit(
                f"corsynt: {error}\nThen build again with {VARIABLE} set to the full path of the "
                f".zip or the .deb. With {VARIABLE}=none the wheel has no dictionary, and "
                "`corsynt dict install FILE` adds one later."
            )
        self.folder = tempfile.TemporaryDirectory()
        for name, content in files.items():
            (path := Path(self.folder.name, name)).write_bytes(content)
            build_data["force_include"][str(path)] = f"corsynt/data/dicollecte/{name}"

    def finalize(self, version, build_data, artifact_path):
        if self.folder:
            self.folder.cleanup()
