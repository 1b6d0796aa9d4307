import pytest

from corsynt import CorsyntError
from corsynt.authoring.cases import parse_case, read_cases


@pytest.mark.parametrize(
    ("marked", "text", "mended", "unmended"),
    [
        ("Ils [dort→dorment].", "Ils dort.", "Ils dorment.", "Ils dormaient."),
        ("Ils [dort->dorment].", "Ils dort.", "Ils dorment.", "Ils dort."),
        ("[Il→Ils] [a→ont|avaient] faim", "Il a faim", "Ils avaient faim", "Ils a faim"),
        ("Je [→ne ]sais pas.", "Je sais pas.", "Je ne sais pas.", "Je sais pas."),
        ("Il part [de →]demain.", "Il part de demain.", "Il part demain.", "Il part de demain."),
        ("Un [xyz→*] dort.", "Un xyz dort.", "Un chat dort.", "Le chat dort."),
        ("Voir [1] : a → b[.→?]", "Voir [1] : a → b.", "Voir [1] : a → b?", "Voir 1 : a → b?"),
    ],
)
def test_the_notation(marked, text, mended, unmended):
    case = parse_case(marked, "here")
    assert case.text == text
    assert case.is_mended_by(mended)
    assert not case.is_mended_by(unmended)


@pytest.mark.parametrize("marked", ["Ils [dort→dorment.", "Ils dort→dorment].", "Il [dort→dort]."])
def test_a_malformed_mark_is_refused_with_its_line(write, marked):
    path = write("cases.txt", "## verbs", "", "Il dort.", marked)
    with pytest.raises(CorsyntError, match=r"cases\.txt:4: "):
        list(read_cases(path))
