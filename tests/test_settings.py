from pathlib import Path

from corsynt import Settings


def test_settings_take_lists_lone_items_and_strings_for_paths():
    loose = Settings(enable="style", disable=["epithet"], rules="a.pl", grammar="mine")
    assert loose == Settings(
        enable=("style",), disable=("epithet",), rules=(Path("a.pl"),), grammar=Path("mine")
    )
    assert Settings(dictionaries=["mots.txt"]).dictionaries == (Path("mots.txt"),)
