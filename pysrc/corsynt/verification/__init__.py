"""Sends trees to the Prolog rules, and turns what they return into corrections."""
