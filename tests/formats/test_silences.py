import pytest

from corsynt.formats import parse

COMMENTS = {
    "text": "# corsynt: {}",
    "markdown": "<!-- corsynt: {} -->",
    "html": "<!--corsynt: {}-->",
    "latex": "% corsynt: {}",
}


@pytest.mark.parametrize("format", COMMENTS)
@pytest.mark.parametrize(
    ("lines", "heard"),
    [
        (["ete", "ete {disable-line}", "ete"], [1, 3]),
        (["ete", "{disable-next-line}", "", "ete", "ete"], [1, 5]),
        (["ete", "{disable}", "ete", "{enable}", "ete"], [1, 5]),
        (["ete", "{disable-file}", "ete"], []),
        (["ete {disable-line listed}", "ete {disable-line a-b, grammar}"], []),
        (["ete {disable-line agreement}"], [1]),
        (["{disable}", "ete", "{enable grammar}", "ete"], [4]),
    ],
)
def test_comments_silence_what_they_name(substituting, format, lines, heard):
    opening, closing = COMMENTS[format].split("{}")
    source = "\r\n".join(lines).replace("{", opening).replace("}", closing)
    faults = parse(source, format).check(substituting({"ete": "été"}))
    assert [fault.line for fault in faults] == heard


def test_in_a_catalogue_the_next_line_is_the_translation(substituting):
    source = '# corsynt: disable-next-line\nmsgid "a"\nmsgstr "ete"\n\nmsgid "b"\nmsgstr "ete"\n'
    assert [fault.line for fault in parse(source, "po").check(substituting({"ete": ""}))] == [6]


def test_a_comment_shown_as_code_silences_nothing(substituting):
    source = "```\n<!-- corsynt: disable-file -->\n```\nete"
    assert len(parse(source, "markdown").check(substituting({"ete": "été"}))) == 1


@pytest.mark.parametrize("action", ["disable", "disable-next-line", "disable-file"])
def test_silence_runs_on_into_the_next_section(substituting, action):
    earlier = parse(f"un\n# corsynt: {action}\n").silences.at_end
    assert parse("ete", earlier=earlier).check(substituting({"ete": "été"})) == []


def test_a_misspelt_or_late_comment_is_reported():
    assert "disable-lines" in parse("# corsynt: disable-lines").problems[0][1]
    late = parse("# corsynt: disable-file", earlier=parse("un").silences.at_end)
    assert "move it to the top" in late.problems[0][1]
