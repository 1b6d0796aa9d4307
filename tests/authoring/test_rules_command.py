import pytest

SCOOTER = 'r(W, fault(replace(W, "scooter"), "Non.")).'
FAULTY, CORRECT = 'example("Il vend son [vélo→scooter].").', 'example("Il vend son piano.").'


def test_the_starter_file_works_and_is_never_overwritten(corsynt, tmp_path):
    assert corsynt("rules", "new", "rules/ma_règle")[0] == 0
    assert corsynt("rules", "test", "rules") == (0, "3 of 3 examples pass.\n", "")
    assert "ma-règle " in corsynt("rules", "list", "--rules", "rules")[1]
    (path := tmp_path / "rules/ma_règle.pl").write_text("mine")
    assert corsynt("rules", "new", path) == (2, "", f"corsynt: {path}: File exists\n")
    assert path.read_text() == "mine"


@pytest.mark.parametrize("name", ["it's", "a b", "style", ".pl"])
def test_a_name_must_make_an_id(corsynt, tmp_path, name):
    assert corsynt("rules", "new", name)[0] == 2
    assert not list(tmp_path.glob("*.pl"))


def test_list_says_what_is_on(corsynt):
    out = corsynt("rules", "list", "--disable", "elision")[1]
    states = {line.split()[0]: line.split()[1:3] for line in out.splitlines()}
    assert states["unknown-word"] == ["spelling", "on"]
    assert states["subject-verb"] == ["agreement", "on"]
    assert states["elision"] == ["grammar", "off"]
    assert states["missing-ne"] == ["style", "off"]


def test_explain(corsynt, rule):
    path = rule(SCOOTER, FAULTY, CORRECT, category="style")
    assert corsynt("rules", "explain", "mine", "--rules", path)[1].splitlines() == [
        "mine (style, off: --enable mine)",
        "Une règle d'essai.",
        "",
        "  ✗ Il vend son [vélo→scooter].",
        "  ✓ Il vend son piano.",
        "",
        "mine.pl",
    ]
    assert "did you mean 'subject-verb'" in corsynt("rules", "explain", "subject_verb")[2]


def test_a_rule_that_is_off_is_tested_all_the_same(corsynt, rule):
    path = rule(SCOOTER, FAULTY, CORRECT, category="style")
    assert corsynt("rules", "test", path) == (0, "2 of 2 examples pass.\n", "")


@pytest.mark.parametrize(
    ("clauses", "failure"),
    [
        ([SCOOTER, FAULTY], "mine.pl: mine has no correct example"),
        ([SCOOTER, CORRECT], "mine.pl: mine has no faulty example"),
        (
            ["r(_, ok).", FAULTY, CORRECT],
            "mine.pl:4: Il vend son [vélo→scooter].\n    mine found no",
        ),
        ([SCOOTER.replace("scooter", "camion"), FAULTY, CORRECT], "got “Il vend son camion.”"),
        (['r(W, fault(flag(W), "Non.")).', FAULTY, CORRECT], "got no correction"),
        (['r(W, fault(inflect(W, [future]), "Non.")).', FAULTY, CORRECT], "was dropped"),
        ([SCOOTER, FAULTY, 'example("Il a un vélo.").'], "false alarm: [vélo→scooter] (mine)"),
        ([SCOOTER, CORRECT, 'example("Ce vélo vaut ce [vélo→scooter].").'], "outside the marks"),
        ([SCOOTER, CORRECT, 'example("Il [vend→loue] son [vélo→scooter].").'], "at “vend”"),
        (
            [SCOOTER, FAULTY, CORRECT, "word_rule(form(auto), s).", "s(_, ok)."],
            "mine.pl:7: no example reaches s/2",
        ),
        (
            [SCOOTER, FAULTY, CORRECT, "word_rule(any, s).", "s(_, ok) :- throw(up)."],
            "rule mine: s/2 threw an error",
        ),
    ],
)
def test_what_makes_a_test_fail(corsynt, rule, clauses, failure):
    status, out, _ = corsynt("rules", "test", rule(*clauses))
    assert status == 1
    assert failure in out


def test_a_clause_that_no_example_reaches_is_a_note(corsynt, rule):
    status, out, _ = corsynt("rules", "test", rule("r(1, ok).", SCOOTER, FAULTY, CORRECT))
    assert status == 0
    assert out.startswith("mine.pl:3: note: no example reaches this clause of r/2\n")


def test_a_case_file(corsynt, write):
    write("cases.txt", "## elision", "Il dit [que il→qu'il] dort.", "", "Il [dort→dormait].")
    assert corsynt("rules", "test", "cases.txt")[:2] == (
        1,
        "cases.txt:4: Il [dort→dormait].\n    no fault found at “dort”\n1 of 2 examples pass.\n",
    )


@pytest.mark.parametrize(
    ("target", "cause"),
    [
        ("empty.pl", "no rule to test"),
        ("empty.txt", "no sentence to test"),
        ("absent.txt", "No such file"),
        ("absent", "no rule is named"),
    ],
)
def test_testing_nothing_is_an_error(corsynt, write, target, cause):
    write("empty.pl")
    write("empty.txt")
    status, _, err = corsynt("rules", "test", target)
    assert status == 2
    assert cause in err
