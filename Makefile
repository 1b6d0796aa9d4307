# `make demo` and `make test` install what is missing, then run.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test test-vscode vsix lint system

demo: $(VENV)/.base | system
	@$(BIN)/verify-corpus --quiet docs/sample.txt || test $$? -eq 1
	@$(BIN)/python -c 'import sys, corsynt; text = sys.stdin.buffer.read().decode(); \
	    print("\nCorrected:", corsynt.Checker().correct(text), sep="\n")' < docs/sample.txt

test: $(VENV)/.dev | system
	@scripts/install-system hunspell hunspell-pt-pt hunspell-pt-br
	$(BIN)/pytest

test-vscode: $(VENV)/.dev vscode/node_modules/.package-lock.json | system
	cd vscode && PATH="$(abspath $(BIN)):$$PATH" npm test

vsix: vscode/node_modules/.package-lock.json
	cd vscode && npm run package

vscode/node_modules/.package-lock.json: vscode/package-lock.json
	cd vscode && npm ci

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
