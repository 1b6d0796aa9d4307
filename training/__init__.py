"""Trains the scorer. docs/training.md gives the command."""
