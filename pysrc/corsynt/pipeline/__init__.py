"""The stages, chained. `chain` holds the path that a sentence takes."""

from corsynt.pipeline.analysis import Analyser
from corsynt.pipeline.chain import Pipeline

__all__ = ["Analyser", "Pipeline"]
