"""Checking many files, or huge ones: what `verify-corpus` is made of.

`walking` lists the files and `reading` turns them into sections. `workers` or `cluster` checks the
text of their passages, in order. `run` hands each checked section to `fixing` and `reporters`, and
`resume` records how far it got.
"""
