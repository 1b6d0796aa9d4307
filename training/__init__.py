"""Trains the scorer. docs/training.md gives the command."""

import os

# As in `corsynt.syntax.runtime`, since exporting loads the runtime too.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
