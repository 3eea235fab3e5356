PYTHON ?= python3
BIN := .venv/bin

.PHONY: check test test-all lint-code lint-rules site generate format clean

check: .venv/.runtime  ## Check the reference and write build/report.html
	$(BIN)/settlespec check --html build/report.html

test: .venv/.dev  ## Everything that CI runs
	$(MAKE) -j2 site lint-code lint-rules
	SETTLESPEC_SITE=build/site $(BIN)/pytest -n auto --dist worksteal -m "not slow"

test-all: test  ## And the slow tests; run it before a release
	$(BIN)/pytest -n auto --dist worksteal -m slow

lint-code: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lint-rules: .venv/.runtime
	$(BIN)/settlespec lint
	$(BIN)/settlespec generate --check
	$(BIN)/settlespec mutate --sample 20 --seed 1 --minimum 90  # One survivor in 20 can be bad luck.

site: .venv/.runtime  ## Build the documentation site in build/site
	NO_MKDOCS_2_WARNING=1 $(BIN)/python -m mkdocs build --strict --site-dir build/site

generate: .venv/.runtime  ## Rewrite the generated reference and schemas from the rules
	$(BIN)/settlespec generate

format: .venv/.dev
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

clean:
	rm -rf .venv build

$(BIN)/python:
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "settlespec needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile -c constraints.txt -e '.[dev]'
	touch $@ .venv/.runtime
