"""The ways to find the listed words that an unknown one may be a mistake for."""
