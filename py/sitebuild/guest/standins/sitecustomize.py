"""Runs as Python starts. Imports make many objects and little garbage, so collection waits for worker.js to enable it."""

import gc

gc.disable()
