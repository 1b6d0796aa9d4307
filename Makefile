# `make demo` and `make test` install what is missing, then run.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint system

demo: $(VENV)/.base | system
	@$(BIN)/verify-corpus --quiet docs/sample.txt || test $$? -eq 1
	@$(BIN)/python -c 'import sys, corsynt; text = sys.stdin.buffer.read().decode(); \
	    print("\nCorrected:", corsynt.Checker().correct(text), sep="\n")' < docs/sample.txt

test: $(VENV)/.dev | system
	@scripts/install-system hunspell
	$(BIN)/pytest

lint: $(VENV)/.dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

system:
	@scripts/install-system swi-prolog-nox hunspell-fr-comprehensive

$(BIN)/pip:
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || scripts/install-system python3-venv
	$(PYTHON) -m venv $(VENV)

$(VENV)/.base: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	@$(BIN)/python -m compileall -q pysrc
	@touch $@

$(VENV)/.dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[test,lint,lsp,serve,cluster]'
	@$(BIN)/python -m compileall -q pysrc
	@touch $@ $(VENV)/.base
