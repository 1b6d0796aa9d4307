"""Puts the building machine's Hunspell dictionaries in the wheel, as they are and compiled."""

import os
import sys
import tempfile
from pathlib import Path
from unittest.mock import patch

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

VARIABLE = "CORSYNT_DICOLLECTE"


class DictionariesHook(BuildHookInterface):
    folder = None

    def initialize(self, version, build_data):
        named = os.environ.get(VARIABLE)
        # A checkout finds the machine's own copies when it runs.
        if version == "editable" or named == "none":
            return
        sys.path.insert(0, str(Path(self.root, "pysrc")))
        from corsynt.morphology.locate import Locator
        from corsynt.support.language import DEFAULT, Language, language_codes

        self.folder = tempfile.TemporaryDirectory()
        compiled = Path(self.folder.name, "precompiled")
        for code in language_codes():
            locator = Locator(Language(code))
            files = required(locator, named) if code == DEFAULT.code else if_found(locator)
            folder = locator.bundled_folder.name
            Path(self.folder.name, folder).mkdir()
            for name, content in files.items():
                (path := Path(self.folder.name, folder, name)).write_bytes(content)
                build_data["force_include"][str(path)] = f"corsynt/data/{folder}/{name}"
            if code == DEFAULT.code:
                precompile(Path(self.folder.name, folder), compiled)
        for path in compiled.glob("*.bin"):
            build_data["force_include"][str(path)] = f"corsynt/data/precompiled/{path.name}"

    def finalize(self, version, build_data, artifact_path):
        if self.folder:
            self.folder.cleanup()


def precompile(dictionaries, folder):
    """The slowest files of a first run in French. They are the same on every system."""
    from corsynt.morphology.lexicon import Lexicon
    from corsynt.spelling.frequencies import Frequencies

    with patch.dict(os.environ, CORSYNT_CACHE=str(folder)):
        Frequencies(Lexicon(dictionaries))


def required(locator, named):
    from corsynt.errors import SetupError
    from corsynt.morphology.distribution import distributed_files

    found, trouble = ([Path(named)], "") if named else locator.search()
    try:
        if not found:
            raise SetupError(f"{trouble}. {locator.where_to_get()}.")
        return distributed_files(found[0], locator)
    except SetupError as error:
        sys.exit(
            f"corsynt: {error}\nThen build again with {VARIABLE} set to the full path of the "
            f".zip or the .deb. With {VARIABLE}=none the wheel has no dictionary, and "
            "`corsynt dict install FILE` adds one later."
        )


def if_found(locator):
    from corsynt.morphology.distribution import notices

    found, trouble = locator.search()
    if not found:
        print(f"corsynt: {trouble}, so the wheel goes without it", file=sys.stderr)
        return {}
    paths = [path for dic in found for path in (dic, dic.with_suffix(".aff"))]
    return {path.name: path.read_bytes() for path in paths} | notices(locator)
