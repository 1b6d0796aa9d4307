"""Before the parse: which words are accepted, and which candidates stand in for the others."""
