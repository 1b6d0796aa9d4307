import pytest
from training.alarms import Alarm
from training.mistakes import Sample, precisions, weighted

from corsynt.authoring.cases import parse_case

CORRECT, FAULTY = parse_case("Il dort.", ""), parse_case("Il [dors→dort].", "")


def sample(origin, rules, case=FAULTY, stands_for=1):
    alarms = [
        Alarm(number, (0, 0), rule, False, [{}], [case is FAULTY], [""], stands_for)
        for number, rule in enumerate(rules)
    ]
    return Sample(origin, [case] * len(rules), [1.0] * len(rules), alarms)


def weights(samples, origin):
    return {found.kind: found.weight for found in weighted(samples) if found.origin == origin}


PROSE = sample("prose", ["a"] * 50, CORRECT)
INJECTED = sample("injected", ["a"] * 100 + ["b"] * 100)


def test_an_injected_kind_weighs_more_if_writers_make_it_more():
    found = weights([PROSE, INJECTED, sample("real", ["a"] * 160 + ["b"] * 40)], "injected")
    assert found["a"] > 3 * found["b"]


def test_injected_kinds_weigh_alike_with_no_real_mistakes():
    found = weights([PROSE, INJECTED, sample("real", [])], "injected")
    assert found["a"] == pytest.approx(found["b"])


def test_a_thinned_case_counts_for_those_left_out():
    counts = precisions([PROSE, sample("injected", ["a"] * 3, stands_for=8)])
    assert counts == {"a": {"sure and right": 24, "sure on correct text": 50}}
