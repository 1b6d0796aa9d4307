"""The compiled rules, tried on a copy of the Prolog folder."""

import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from corsynt.support.language import DEFAULT
from corsynt.support.resources import PROLOG
from corsynt.verification import swipl

PROGRAM = """
import json, pathlib, sys
from corsynt.verification import bridge
from corsynt.support.language import DEFAULT
def elision():
    with bridge.speaking(DEFAULT):
        rows, warnings = bridge.ask("load_rules([])")
    return next([*row[1:5], warnings] for row in rows if row[0] == "elision")
if sys.argv[1:]:
    path = pathlib.Path(elision()[2])
    path.write_bytes(path.read_bytes().replace(b", grammar,", b", spelling,"))
print(json.dumps(elision()))
"""


@pytest.fixture
def root(tmp_path):
    """An installed copy under an accented path, with a single rule."""
    root = tmp_path / "été"
    package = root / "corsynt"
    shutil.copytree(PROLOG.parent / "pysrc" / "corsynt", package)
    shutil.copytree(DEFAULT.dictionaries / "tables", package / "data/dictionaries/fr/tables")
    shutil.copytree(PROLOG, package / "data/prolog")
    for path in list((package / "data/prolog/fr/rules").rglob("*.pl")):
        if path.stem != "elision":
            path.unlink()
    return root


def run(root, *arguments, **variables):
    own = {"PYTHONPATH": str(root), "CORSYNT_CACHE": str(root / "caché"), "LC_ALL": "C"}
    own["HOME"] = str(root)
    command = [sys.executable, "-c", PROGRAM, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | own | variables)
    if done.returncode or done.stderr:
        return done.stderr
    category, _, _, module, warnings = json.loads(done.stdout)
    return category, "compiled" if module == "elision" else "source", warnings


def edit(root, old, new):
    """Keeps the file's time, so that only its content tells."""
    [path] = root.rglob("elision.pl")
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(old, new))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_first_runs_at_once_share_one_file_and_an_edit_counts_at_once(root):
    with ThreadPoolExecutor() as pool:
        assert list(pool.map(run, [root] * 2)) == [("grammar", "compiled", [])] * 2
    [compiled] = (root / "caché").glob("rules-*.bin")
    compiled.write_bytes(compiled.read_bytes()[:5000])
    assert run(root, "edit while running") == ("spelling", "source", [])
    edit(root, b", spelling,", b", style   ,")
    assert run(root) == ("style", "compiled", [])


def test_a_faulty_built_in_rule_is_reported_on_every_run(root):
    edit(root, b"phenomenon(elision", b"lonely(Variable). phenomenon(elision")
    for _ in range(2):
        assert "Singleton" in str(run(root)[2])
    edit(root, b"lonely(", b"lonely((")
    assert "elision.pl:" in run(root).splitlines()[-1]


def test_a_faulty_declaration_of_a_built_in_rule_is_reported(root):
    edit(root, b", grammar,", b", gramar,")
    assert "the category must be" in run(root)


def test_an_unwritable_cache_only_costs_time(root):
    unwritable = str(root / "corsynt" / "errors.py" / "cache")
    assert run(root, CORSYNT_CACHE=unwritable) == ("grammar", "source", [])


def test_neither_path_nor_utf8_mode_is_needed(root):
    assert run(root, PATH="", PYTHONUTF8="0") == ("grammar", "compiled", [])


def test_a_wrong_prolog_home_is_an_error_not_a_crash(root):
    trouble = run(root, LIBSWIPL_PATH="libswipl.so", SWI_HOME_DIR=str(root.parent))
    assert "not SWI-Prolog's home" in trouble


TWO_LANGUAGES = """
import json, sys
from corsynt.support.language import Language
from corsynt.verification import bridge
seen = []
for code in sys.argv[1:]:
    with bridge.speaking(Language(code)):
        [[rule, category, *_]], _ = bridge.ask("load_rules([])")
        _, rows = bridge.ask("authoring(query('row(ligatures, _, [X|_])',[],[],1))")
        joins = bridge.ask("joining_rules")
    seen.append([rule, category, joins[0], "xx" in str(rows)])
print(json.dumps(seen))
"""


@pytest.mark.parametrize("codes", [["fr", "xx", "fr", "xx"], ["xx", "fr", "xx"]])
def test_two_languages_keep_their_own_rules_hooks_and_tables(root, codes):
    files = {
        "prolog/xx/joins.pl": ":- module(xx_joins, []). :- use_module('../engine/language', [])."
        " language:joining_rule(glue).",
        "prolog/xx/rules/elision.pl": ':- module(xx_elision, []). phenomenon(elision, style, "").',
        "dictionaries/xx/tables/ligatures.txt": "a | xx",
    }
    for name, content in files.items():
        (path := root / "corsynt/data" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content + "\n")
    own = {"PYTHONPATH": str(root), "CORSYNT_CACHE": str(root / "caché")}
    command = [sys.executable, "-c", TWO_LANGUAGES, *codes]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | own)
    assert done.stderr == ""
    french, other = ["elision", "grammar", "elision", False], ["elision", "style", "glue", True]
    assert json.loads(done.stdout) == [french if code == "fr" else other for code in codes]


def test_the_built_in_rules_come_compiled(pipeline):
    assert pipeline.verifier.phenomena["elision"].module == "elision"


def test_a_packed_table_has_the_rows_of_its_file(pipeline):
    goal = """tables:packed(confusions, fr),
              tables:table_file(confusions, _File),
              findall(_Key-_Fields, tables:file_row(_File, _Key, _Fields), _Written),
              length(_Written, Rows),
              aggregate_all(count,
                            ( member(_Key-_Fields, _Written),
                              once(tables:row(confusions, _Key, _Fields)) ),
                            Found),
              aggregate_all(count, tables:row(confusions, _, _), Listed)"""
    with pipeline.verifier.in_force():
        counts = swipl.solve(goal)
    assert counts["Rows"] == counts["Found"] == counts["Listed"] > 100
