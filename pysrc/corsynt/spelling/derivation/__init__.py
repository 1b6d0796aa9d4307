"""Words made by affixes from a word of the lexicon."""
