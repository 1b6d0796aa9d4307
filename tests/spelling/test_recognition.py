import pytest


@pytest.mark.parametrize(
    "text",
    [
        "Zorglub a rencontré Mme Poullain et Aminata Kouyaté à Trifouilly-les-Oies.",
        "Il cite Carl von Clausewitz.",
        "La DGCCRF et l'ONUSIDA publient un avis.",
        "Appelez getElementById sur un x86 avec sha256.",
        "Il pèse 12 kg, dose 5 mmol et attend 3 mn.",
        "Au XXVIIème congrès, on lit le chapitre xiv.",
        "C'est la quatre-vingt-dix-septième fois.",
        "Il chantait the quick brown fox jumps over the lazy dog sans fin.",
        "Elle travaille à la Bank of America.",
        "Le modèle affiche lorem ipsum dolor partout.",
        "Chaque callback rend la main.",
        "Le maitre connait l'ognon, et le maître connaît l'oignon.",
        "Un·e auteur·rice et des étudiant·e·s ouvrent les fichier(s).",
        "Le lien mère-enfant et l'accord israélo-libanais sont étudiés.",
        "On lui prescrit de la ticlopidine.",
        "ELEVE MODELE",
        "HAUTS-DE-SEINE",
        "Les lecteur•rice•s sont heureu·se·s, et tou-te-s remercient l'auteur/trice.",
        "Votre email lance la co-conception.",
        "Pffff, quelle journée !",
        "Ce nom vient du latin fenestra, et désigne la Pieris brassicae.",
        "Un vol low-cost longe une exolune.",
        "Il écrit 日本語 et slovník.",
        "Elle va de Saint-Etienne aux Etats-Unis.",
        "Yvoir est une commune belge.",
        "Le fennec (Vulpes zerdus) vit au désert.",
        "Ce nom vient du grec mikros, petit, et de skopein, regarder.",
        "Un ours se dit bear en anglais.",
        "Le daejongisme a un adepte salzbourgeois.",
        "Il vole de Bogota à Taiwan, puis à Brasilia.",
        "Il travaille chez Integra.",
        "Joost van Dorp gagne la course.",
        "Elle préside deux sous-comités.",
        "Il était un peu scared hier.",
    ],
)
def test_good_words_raise_no_alarm(misspellings, text):
    assert misspellings(text) == []


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("Normallement, il vient.", "Normallement"),
        ("Il répond au Gouvernment demain.", "Gouvernment"),
        ("Elle vit au Bresil.", "Bresil"),
        ("Ce language est simple.", "language"),
        ("La connection est lente.", "connection"),
        ("Il vit à Montreal.", "Montreal"),
        ("Il sert la Republique.", "Republique"),
        ("Son role est clair.", "role"),
        ("Le callback retoune une valeur.", "retoune"),
        ("Les URLs sont longues.", "URLs"),
        ("Elle est excellante.", "excellante"),
        ("Il faut se resaisir.", "resaisir"),
        ("Voici un xqzwvk.", "xqzwvk"),
        ("Il admire ce journalliste.", "journalliste"),
        ("Elle lit un poème traduit du grec avec plaisire.", "plaisire"),
        ("Cecci est une erreur.", "Cecci"),
        ("Les canddiat•e•s arrivent.", "canddiat•e•s"),
    ],
)
def test_a_guess_hides_no_typo(misspellings, text, wrong):
    assert [fault.text for fault in misspellings(text)] == [wrong]


def test_a_middle_dot_form_has_a_number_and_no_gender(checker):
    assert checker.check("Les étudiant·e·s arrivent.") == []
    assert [fault.text for fault in checker.check("Les étudiant·e·s arrive.")] == ["arrive"]


def test_a_bracketed_ending_leaves_only_its_own_feature_open(checker):
    assert checker.check("Un(e) client(e) est inscrit(e).") == []
    assert checker.check("Les fichier(s) sont prêts.") == []
    assert [fault.text for fault in checker.check("Le client(e) partent demain.")] == ["partent"]


def test_a_supplement_word_is_inflected(checker):
    assert [fault.replacements[0] for fault in checker.check("Il lit ses email.")] == ["emails"]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Tasœur arrive demain.", "Ta sœur"),
        ("Il dort Ià depuis hier.", "là"),
        ("Apres le repas, il dort.", "Après"),
        ("Il sert comme cable pour la transmission.", "câble"),
        ("Il jette une poignée de piècettes.", "piécettes"),
        ("Voici le code que la machine génére.", "génère"),
        ("Il courira demain.", "courra"),
        ("Ils rient entr'eux.", "entre eux"),
        ("Je crois quelle dort et quon rêve.", "qu'on"),
    ],
)
def test_the_first_suggestion_mends_joins_and_capitals(misspellings, text, meant):
    assert [fault.replacements[0] for fault in misspellings(text)] == [meant]


def test_a_misinflected_compound_is_left_to_its_rule(checker, speller):
    assert [fault.rule for fault in checker.check("Voici des arc-en-ciels.")] == ["compound-plural"]
    assert not speller.knows("arc-en-ciels")
