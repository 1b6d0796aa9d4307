"""Ties the entries of dictionaries to models, and compiles them. A warm run loads none of it."""
