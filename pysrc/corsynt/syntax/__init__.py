"""Dependency trees: the relations, the learnt scorer, the matrix and the chart."""
