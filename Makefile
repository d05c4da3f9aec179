PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
INSTALLED_DEV := .venv/installed-dev

.PHONY: demo test lint docs picture bench pango chromium

demo: $(INSTALLED) pango
	$(BIN)/calcdoc build projects/villa-canales -o build/villa-canales.pdf

test: $(INSTALLED_DEV) pango chromium
	$(BIN)/python -m pytest -q -n auto --maxprocesses 4 --dist loadfile

lint: $(INSTALLED_DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(INSTALLED)
	$(BIN)/python scripts/make_docs.py

picture: demo
	$(BIN)/python scripts/make_picture.py build/villa-canales.pdf

bench: $(INSTALLED) pango
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[bench]'
	$(BIN)/python benchmarks/demo.py
	$(BIN)/python benchmarks/formulas.py
	$(BIN)/python benchmarks/long_pdf.py
	$(BIN)/python benchmarks/large_building.py
	$(BIN)/python benchmarks/building_model.py
	$(BIN)/python benchmarks/spectra.py
	$(BIN)/python benchmarks/time_history.py

pango: $(INSTALLED)
	@sh scripts/ensure-pango.sh $(BIN)/python

chromium:
	@sh scripts/ensure-chromium.sh

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q calcdoc
	@touch $@

$(INSTALLED_DEV): pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@$(BIN)/python -m compileall -q calcdoc
	@touch $@ $(INSTALLED)
