PYTHON ?= python3
# `make run` uses a compiled install. Everything else uses an editable one, which is interpreted.
RUN := .venv-run
DEV := .venv
PEERS := .venv-peers
BENCHMARKS ?= peers algorithms instances hints feel jobs
SOURCES := $(shell find engine puzzles tui -type f ! -name '*.pyc') pyproject.toml setup.py

.PHONY: run test test-all lint docs bench clean

run: $(RUN)/installed
	@$(RUN)/bin/dwindle

test: $(DEV)/installed
	$(DEV)/bin/pytest -q -n auto -m "not slow"

test-all: $(DEV)/installed
	$(DEV)/bin/pytest -q -n auto

lint: $(DEV)/installed
	$(DEV)/bin/ruff check .
	$(DEV)/bin/ruff format --check .
	$(DEV)/bin/mypy --strict
	$(DEV)/bin/lint-imports

docs: $(DEV)/installed
	$(DEV)/bin/python -m tools.reference
	$(DEV)/bin/python -m tools.keys
	$(DEV)/bin/python -m tools.screenshot

# It runs from a copy, where the checkout's interpreted engine cannot shadow the compiled one.
bench: $(RUN)/installed $(PEERS)/installed
	@rm -rf $(PEERS)/benchmarks && cp -r benchmarks $(PEERS)
	@export DWINDLE_DATA=$${DWINDLE_DATA:-$(CURDIR)/../shared/data}; \
	export DWINDLE_PEERS_PYTHON=$(CURDIR)/$(PEERS)/bin/python; \
	cd $(PEERS) && ../$(RUN)/bin/dwindle --version && for name in $(BENCHMARKS); do \
		../$(RUN)/bin/python -m benchmarks.$$name $(WORKLOADS) || exit; \
	done

clean:
	rm -rf $(RUN) $(DEV) $(PEERS) build dist *.egg-info

$(RUN)/installed: $(SOURCES)
	@echo "Installing dwindle in $(RUN) and compiling its engine. This takes a minute or two, once."
	@test -d $(RUN) || $(PYTHON) -m venv $(RUN)
	@rm -rf build
	@$(RUN)/bin/pip install --quiet .
	@touch $@

$(DEV)/installed: pyproject.toml
	@echo "Installing the development tools in $(DEV)."
	@test -d $(DEV) || $(PYTHON) -m venv $(DEV)
	@$(DEV)/bin/pip install --quiet --editable ".[dev,cluster]"
	@touch $@

$(PEERS)/installed:
	@echo "Installing the other solvers in $(PEERS)."
	@test -d $(PEERS) || $(PYTHON) -m venv $(PEERS)
	@for peer in ortools pychoco nucs python-constraint2; do \
		$(PEERS)/bin/pip install --quiet $$peer || echo "$$peer is left out."; \
	done
	@touch $@
