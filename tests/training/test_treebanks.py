import pytest
from training.example import FUNCTION, HEAD, SLOT, TREEBANK, WRITTEN
from training.treebank import TreebankReader, copies, treebank_files

from corsynt.support.language import Language
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot

PORTUGUESE = Language("pt")


@pytest.fixture
def read(tmp_path, portuguese_words):
    """Reads one sentence, given as `form/CATEGORY/head/function`, or `surface=` before two."""

    def read(sentence, name="pt_gsd-ud-all", identifier="train-s1", tuning=False):
        lines, number = [f"# sent_id = {identifier}"], 0
        for word in sentence.split():
            if word.endswith("="):
                lines.append("\t".join([f"{number + 1}-{number + 2}", word[:-1], *"_" * 8]))
                continue
            number += 1
            form, category, head, function = word.split("/")
            lines.append(f"{number}\t{form}\t_\t{category}\t_\t_\t{head}\t{function}\t_\t_")
        (path := tmp_path / f"{name}.conllu").write_text("\n".join(lines) + "\n\n", "utf-8")
        return list(TreebankReader(portuguese_words).examples(path, tuning))

    return read


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        (
            "Ele/PRON/3/nsubj pode/AUX/3/aux sair/VERB/0/root",
            "Ele/2/nsubj pode/0/root sair/2/xcomp",
        ),
        ("Ele/PRON/3/nsubj vai/AUX/3/aux sair/VERB/0/root", "Ele/3/nsubj vai/3/aux sair/0/root"),
        ("Ela/PRON/2/nsubj é/VERB/0/root alta/ADJ/2/xcomp", "Ela/3/nsubj é/3/cop alta/0/root"),
        (
            "Saiu/VERB/0/root apesar/ADV/5/case da= de/ADP/2/fixed a/DET/5/det chuva/NOUN/1/nmod",
            "Saiu/0/root apesar/1/advmod da/4/case chuva/2/obl",
        ),
        (
            "Custou/VERB/0/root R$/SYM/1/obj 5/NUM/2/nummod milhões/NUM/3/flat",
            "Custou/0/root R$/4/nmod 5/4/nummod milhões/1/obj",
        ),
        (
            "Chegou/VERB/0/root há/ADP/3/case anos/NOUN/1/obl",
            "Chegou/0/root há/1/advcl anos/2/obj",
        ),
        (
            "Rio/PROPN/0/root de/ADP/3/case Janeiro/PROPN/1/nmod",
            "Rio/0/root de/3/case Janeiro/1/flat",
        ),
        (
            "Quer/VERB/0/root dizê-lo= dizer/VERB/1/xcomp o/PRON/2/obj",
            "Quer/0/root dizer/1/xcomp -lo/2/obj",
        ),
        (
            "Gosto/VERB/0/root dela= de/ADP/3/case ela/PRON/1/nmod",
            "Gosto/0/root dela/1/obl",
        ),
        ("Boa/ADJ/2/amod idéia/NOUN/0/root", "Boa/2/amod ideia/0/root"),
    ],
)
def test_a_treebank_is_given_the_main_conventions(read, portuguese_words, given, wanted):
    [example] = read(given)
    rows = example[:, [WRITTEN, HEAD, FUNCTION]].tolist()
    keys = portuguese_words.keys
    assert " ".join(f"{keys[n][0]}/{head}/{FUNCTIONS[f]}" for n, head, f in rows) == wanted


def test_a_word_of_several_slots_gets_that_of_its_links(read):
    [order] = read("Compre/VERB/0/root o/PRON/1/obj que/PRON/4/obj quiser/VERB/2/acl:relcl")
    assert [SLOTS[number] for number in order[:, SLOT]] == [
        Slot("verb", "imperative"),
        Slot("pron", "demonstrative"),
        Slot("pron", "relative"),
        Slot("verb", "finite"),
    ]


def test_a_tuning_sentence_is_not_learnt_from(read):
    assert not read("Choveu/VERB/0/root", identifier="test-s1")
    assert read("Choveu/VERB/0/root", identifier="test-s1", tuning=True)


def test_held_out_files_and_other_languages_are_not_learnt_from(tmp_path):
    for name in ("pt_porttinari-ud-test", "pt_porttinari-ud-dev", "fr_gsd-ud-dev"):
        (tmp_path / f"{name}.conllu.xz").touch()
    [path] = treebank_files(tmp_path, PORTUGUESE, held_out=False)
    assert path.name == "pt_porttinari-ud-dev.conllu.xz"


def test_only_another_treebank_is_cued(read, tmp_path):
    examples = read("Choveu/VERB/0/root")

    def cues(name):
        return {int(e[0, TREEBANK]) for e in copies(examples, tmp_path / name, PORTUGUESE)}

    assert cues("pt_porttinari-ud-dev") == {0}
    assert cues("pt_gsd-ud-all").isdisjoint(cues("pt_bosque-ud-all"))
