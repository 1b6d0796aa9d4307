"""For the authors of rules: a starter file, examples run as tests, and the list of rules."""
