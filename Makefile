PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := $(VENV)/installed
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable

.PHONY: demo test lint generate hold-release benchmarks

demo: $(READY)
	$(BIN)/nyrules allocate sample_inputs/analyst-class-year.xlsx -o out/class-year.xlsx --html out/class-year.html

test: $(READY)-dev
	$(BIN)/python -m compileall -q api cli engine
	$(BIN)/python -m pytest -q -n auto

lint: $(READY)-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python tools/check_source.py

generate: $(READY)-dev
	$(BIN)/python tools/generate.py

hold-release: $(READY)-dev
	$(BIN)/python tools/hold_release.py

benchmarks: $(READY)-dev $(READY)-benchmarks
	$(BIN)/python benchmarks/run.py $(ONLY)

$(READY): pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) .
	touch $@

$(READY)-%: $(READY)
	$(INSTALL) ".[$*]"
	touch $@
