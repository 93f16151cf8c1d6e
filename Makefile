PYTHON ?= python3
UV ?= uv
BIN := .venv/bin
# More than two cores' worth, since the tests spend much of their time waiting for servers.
IN_PARALLEL := --numprocesses 3 --dist loadfile

.PHONY: setup demo test test-lowest lint format bench wheels lock clean

setup: .venv/installed

# Only what the product needs, at the locked versions.
.venv/installed: pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Watchdesk needs Python 3.11 or later: make PYTHON=python3.11")'
	@echo "Installing Watchdesk and its models into .venv ..."
	@$(PYTHON) -m venv .venv
	@$(BIN)/pip install --quiet --disable-pip-version-check --constraint requirements.lock --editable .
	@touch $@

.venv/installed-tools: .venv/installed
	$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements.lock
	@touch $@

# Only the checks of the console's JavaScript need Node.
node_modules/.package-lock.json: package.json package-lock.json
	@command -v npm >/dev/null || { echo "Checking JavaScript needs Node 18 or later, with npm."; exit 1; }
	npm ci --ignore-scripts --no-audit --no-fund

demo: setup
	@$(BIN)/watchdesk demo $(ARGS)

test: .venv/installed-tools
	$(BIN)/pytest $(IN_PARALLEL) $(ARGS)

# Needs uv. The same tests, with each dependency at its floor in pyproject.toml.
test-lowest: .venv-lowest/installed
	.venv-lowest/bin/pytest $(IN_PARALLEL) $(ARGS)

# The test tools come second, so that they are recent and raise no floor.
.venv-lowest/installed: pyproject.toml
	rm -rf .venv-lowest
	$(UV) venv --quiet --python $(PYTHON) .venv-lowest
	$(UV) pip install --quiet --python .venv-lowest --resolution lowest-direct \
		--requirement pyproject.toml --extra cluster --editable .
	$(UV) pip install --quiet --python .venv-lowest --group test
	@touch $@

lint: .venv/installed-tools node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	node_modules/.bin/biome check --error-on-warnings
	node_modules/.bin/tsc

format: .venv/installed-tools node_modules/.package-lock.json
	$(BIN)/ruff check --fix --quiet .
	$(BIN)/ruff format .
	node_modules/.bin/biome check --write

# REAL=FOLDER times recognition and 16 live channels on those recordings.
bench: .venv/installed-tools
ifdef REAL
	$(BIN)/python -m benchmarks recognition --real "$(REAL)"
	$(BIN)/python -m benchmarks load --real "$(REAL)"
else
	$(BIN)/python -m benchmarks $(ARGS)
endif

# Everything for an install with no internet. Some dependencies come only as source, so build them.
wheels: setup
	$(BIN)/pip wheel --quiet --constraint requirements.lock --wheel-dir wheels '.[cluster]'

# Needs uv. PyTorch stays out of the lock: its pin is in pyproject.toml, and only training needs it.
lock:
	$(UV) pip compile pyproject.toml --extra cluster --group dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock

clean:
	rm -rf .venv .venv-lowest node_modules build dist wheels .mypy_cache .pytest_cache .ruff_cache .import_linter_cache .hypothesis
