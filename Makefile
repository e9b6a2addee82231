PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := $(VENV)/installed

.PHONY: demo test lint generate hold-release benchmarks

demo: $(READY)
	$(BIN)/nyrules allocate sample_inputs/classyear.xlsx -o out/classyear.allocate.xlsx

test: $(READY)
	$(BIN)/python -m pytest -q -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python tools/typecheck.py

generate: $(READY)
	$(BIN)/python tools/generate.py

hold-release: $(READY)
	$(BIN)/python tools/hold_release.py

benchmarks: $(READY)-benchmarks
	$(BIN)/python benchmarks/run.py $(ONLY)

$(READY): pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@

$(READY)-benchmarks: $(READY)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev,benchmarks]"
	touch $@
