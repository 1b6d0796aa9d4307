from argparse import ArgumentParser

import pytest

from corsynt import settings_files
from corsynt.cli.options import add_checker_options, settings_from
from corsynt.errors import CorsyntError
from corsynt.settings import Settings


def settings(*arguments, near=None):
    parser = ArgumentParser()
    add_checker_options(parser)
    return settings_from(parser.parse_args(arguments), near)


def test_no_file_and_no_option_give_the_defaults():
    assert settings() == Settings()


def test_options_outweigh_the_project_which_outweighs_the_user(write, tmp_path):
    write(
        settings_files.user_file(),
        'disable = ["a", "b"]\nspelling-bias = "ear"\ndictionaries = ["u"]',
    )
    write("corsynt.toml", '\ufeffenable = ["a", "c"]\r\ndictionaries = ["p"]')
    assert settings("--disable", "c,d", "--dictionary", "o") == Settings(
        enable=("a",),
        disable=("b", "c", "d"),
        spelling_bias="ear",
        dictionaries=(settings_files.user_file().with_name("u"), tmp_path / "p", tmp_path / "o"),
    )


def test_thorough_can_be_switched_either_way(write):
    assert settings("--thorough").thorough
    write("corsynt.toml", "thorough = true")
    assert settings().thorough
    assert not settings("--no-thorough").thorough


def test_the_closest_file_that_names_corsynt_is_used(write, tmp_path):
    write("corsynt.toml", 'enable = ["top"]')
    write("a/pyproject.toml", '[tool.corsynt]\nenable = ["a"]')
    write("a/b/pyproject.toml", "not even = = toml")
    assert settings(near=tmp_path / "a/b/c.txt").enable == ("a",)


def test_a_found_file_loads_prolog_only_when_trusted(write, tmp_path, capsys):
    write("corsynt.toml", 'rules = ["r.pl"]')
    assert settings().rules == ()
    assert "--trust-settings" in capsys.readouterr().err
    rules = (tmp_path / "r.pl",)
    assert settings("--trust-settings").rules == rules
    assert settings("--config", "corsynt.toml").rules == rules
    write(settings_files.user_file(), f'trusted-folders = ["{tmp_path}"]')
    assert settings().rules == rules


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("enable = [", "not valid TOML"),
        ('enable = "style"', "list of strings"),
        ("dictionary = []", "did you mean `dictionaries`"),
        ('spelling-bias = "x"', "balanced, typing, ear"),
        ('thorough = "yes"', "true or false"),
        ("grammar = 3", "path in quotes"),
        ("version = 2\nfuture = 1", "upgrade Corsynt"),
        ('trusted-folders = ["/"]', "only allowed in"),
    ],
)
def test_a_bad_file_is_named_with_its_cause(write, content, message):
    write("corsynt.toml", content)
    with pytest.raises(CorsyntError, match=f"corsynt.toml: .*{message}"):
        settings()
