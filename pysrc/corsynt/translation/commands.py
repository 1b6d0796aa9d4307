"""The French names of the loop's commands. They work in any locale, so they are in no catalogue."""

from corsynt.translation import language

FRENCH_NAMES = {
    "tree": "arbre",
    "trees": "arbres",
    "matrix": "matrice",
    "morph": "morpho",
    "generate": "générer",
    "why": "pourquoi",
    "rules": "règles",
    "trace": "trace",
    "prolog": "prolog",
    "reload": "recharger",
    "test": "tester",
    "undo": "annuler",
    "help": "aide",
    "quit": "quitter",
}


def shown_name(command: str) -> str:
    """The name of a command in the language of the interface."""
    return FRENCH_NAMES[command] if language() == "fr" else command
