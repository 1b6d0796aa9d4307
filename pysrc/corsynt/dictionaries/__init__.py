"""The dictionaries that people add to the lexicon: their own, a project's, a trade's."""
