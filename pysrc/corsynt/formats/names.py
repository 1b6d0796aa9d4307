"""Long lists of tags and commands, written compactly."""


def names_in(listed: str) -> frozenset[str]:
    """The names in a text, which spaces set apart."""
    return frozenset(listed.split())
