import re

from corsynt.support.language import DEFAULT

VERB = "Les enfants joue dans le jardin."


def test_tree_marks_the_clashing_link_only(piped):
    out = piped(VERB, ":tree")[1]
    [crossed] = [line for line in out.splitlines() if line.endswith("✗")]
    assert crossed.split()[1:4] == ["2", "enfants", "nsubj"]


def test_trees_are_different(piped):
    trees = re.split(r"Tree \d\n", piped(VERB, ":trees 4")[1])[1:]
    assert len(set(trees)) == 4


def test_matrix(piped):
    out = piped(":matrix Le chat dort.")[1]
    assert re.search(r"^1 Le +(·|<1) +· +(9\d|100) ", out, re.MULTILINE)
    assert re.search(r"% det of 2 chat \(.*-16", out)


def test_morph_generate_and_why(piped):
    out = piped(":morph irons", ":generate cheval pl", VERB, ":why")[1]
    assert re.search(r"ir·?ons +aller +verb future 1 pl", out)
    assert "chevaux" in out
    assert re.search(r"subject-verb \(agreement\)\n.*✗ .*✓ .*subject_verb.pl", out, re.DOTALL)


def test_trace_shows_rules_features_and_uncovered_pairs(piped):
    out = piped(f":trace {VERB}")[1]
    assert re.search(
        r"3 joue ─nsubj→ 2 enfants\n(.*\n)*?"
        r"  subject-verb: meta_rule at subject_verb.pl:\d+ → \w+/3 at subject_verb.pl:\d+\n"
        r"    joue \[sg\] → \[pl 3\]; enfants \[(m )?pl\].*\n"
        r"    ✗ inflect\(3, \[pl, 3\]\)\n",
        out,
    )
    assert "3 joue ─punct→ 7 .: no rule covers this pair" in out


def test_trace_shows_where_ones_own_rule_did_not_apply(piped, vehicle_rule):
    out = piped("Il vend son piano.", ":trace", arguments=["--rules", vehicle_rule()])[1]
    assert out.count("no clause applies") == 1
    assert "  mine: word_rule at mine.pl:2 → r/2, no clause applies" in out


def test_prolog_sees_the_sentence_and_ones_own_predicates(piped, vehicle_rule):
    goals = ["vehicle(W), next(_P, W), form(_P, F).", "word(9)", "write(é)", "between(1, inf, N)"]
    lines = [f":prolog {goal}" for goal in goals]
    out = piped("Il vend son vélo.", *lines, arguments=["--rules", vehicle_rule()])[1]
    assert "W = 4, F = son\nfalse\né\ntrue\nN = 1\n" in out
    assert out.endswith("N = 20\n… and more\n")


def test_reload_picks_up_edits_and_survives_a_syntax_error(piped, vehicle_rule):
    status, out, err = piped(
        "Il vend son vélo.",
        ":test",
        lambda: vehicle_rule('"camion"'),
        ":reload",
        ":test",
        lambda: vehicle_rule('"car" oops'),
        ":reload",
        "Il loue son vélo.",
        "1",
        arguments=["--rules", vehicle_rule()],
    )
    assert re.search(r"1 scooter\n2 of 2 .*Reloaded.*1 camion\n.*1 of 2 ", out, re.DOTALL)
    assert re.fullmatch(r"corsynt: .*mine.pl:3: Syntax error.*\n.*still in force\n", err)
    assert (status, out.splitlines()[-2]) == (2, "Il loue son camion.")


def test_ones_own_rule_is_said_to_be_off(piped, vehicle_rule):
    out = piped("Il vend son vélo.", arguments=["--rules", vehicle_rule(category="style")])[1]
    assert out == "mine is off; start with --enable mine\n✓ No fault.\n"


def test_reload_reads_the_grammar_folder_again(piped, tmp_path):
    relations = (DEFAULT.grammar / "relations.dep").read_text(encoding="utf-8")
    mine = tmp_path / "relations.dep"
    mine.write_text(relations, encoding="utf-8")
    _, out, err = piped(
        ":tree Le chat dort.",
        lambda: mine.write_text(relations.replace(":= det ", ":= nummod "), encoding="utf-8"),
        ":reload",
        ":tree",
        lambda: mine.write_text("noun * ;"),
        ":reload",
        arguments=["--grammar", tmp_path],
    )
    before, after = out.split("Reloaded.")
    assert re.search("1 Le +det", before)
    assert re.search("1 Le +(?!det| )", after)
    assert "relations.dep:1:" in err
