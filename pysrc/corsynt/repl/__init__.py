"""The interactive loop and `corsynt review`: one dialogue over a draft, at a terminal or a pipe."""
