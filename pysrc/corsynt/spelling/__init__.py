"""Words that the lexicon lacks: which to accept, and what to suggest for the others."""
