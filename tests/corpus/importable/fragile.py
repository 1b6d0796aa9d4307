"""Checkers that fail on purpose, in a module that a spawned worker can import."""

import os
from pathlib import Path


class Fragile:
    language = "fr"

    def check(self, text):
        if "bug" in text:
            raise IndexError("oops")
        if "parfois" in text and not Path("died").exists():
            Path("died").touch()
            os._exit(1)
        if "toujours" in text:
            os._exit(1)
        return []


def stillborn():
    os._exit(1)
