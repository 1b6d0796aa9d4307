"""The benchmark of Portuguese agreement: `python -m benchmarks.portuguese --help`."""
