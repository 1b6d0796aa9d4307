"""Cuts text into sentences and tokens. Offsets always refer to the text as given."""
