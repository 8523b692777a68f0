"""The solver under native Python, beside PyPI's double-stub and scikit-rf."""

import statistics
import timeit
import tracemalloc
from collections.abc import Callable, Iterator

import numpy as np
from double_stub import DoubleStubMatcher

import stubmatch
from bench.rows import Row, Setting
from networks import TEXTBOOK_LOAD, Network

# None is forbidden: the baseline has no automatic offset.
LOADS = (TEXTBOOK_LOAD, 100 + 50j, 38.9 - 26.7j)
MANY = 10**6
ROUNDS = 7


def rows(setting: Setting) -> Iterator[Row]:
    # Evenly over |Γ| ≤ 0.98, forbidden region included.
    gamma = 0.98 * np.sqrt(np.linspace(0, 1, MANY)) * np.exp(1j * np.arange(MANY))
    loads = 50 * (1 + gamma) / (1 - gamma)
    theirs, ours, array = _medians(
        lambda: [DoubleStubMatcher(0, 0.125, load, 50, 50, "short").calculate() for load in LOADS],
        lambda: [stubmatch.double_stub(load) for load in LOADS],
        lambda: stubmatch.double_stub_array(loads),
    )
    baseline = theirs / len(LOADS)
    yield Row("One `double_stub` call", ours / len(LOADS) * 1e6, "µs", baseline * 1e6, must=1 / 300, goal=1 / 1000)
    per_load = "`double_stub_array`, per load, 10⁶ loads"
    yield Row(per_load, array / MANY * 1e9, "ns", baseline * 1e9, must=1 / 50_000, goal=1 / 200_000)
    yield from _sweep_rows(1001, must=1 / 5, goal=1 / 20)
    yield from _sweep_rows(10_010)


def _sweep_rows(points: int, must: float | None = None, goal: float | None = None) -> Iterator[Row]:
    solution, ratios = stubmatch.double_stub(TEXTBOOK_LOAD).solutions[0], np.linspace(0.5, 1.5, points)

    def ours() -> np.ndarray:
        return stubmatch.sweep(solution, ratios)

    def theirs() -> np.ndarray:
        two_port, load = Network(TEXTBOOK_LOAD).in_scikit_rf(solution.offset, solution.lengths, ratios)
        return (two_port**load).s[:, 0, 0]

    np.testing.assert_allclose(ours(), theirs(), atol=1e-6)
    seconds, baseline = _medians(ours, theirs)
    yield Row(f"{points:,}-point sweep", seconds * 1e3, "ms", baseline * 1e3, must, goal)
    yield Row(f"{points:,}-point sweep, peak memory", _peak_bytes(ours) / 1e6, "MB", _peak_bytes(theirs) / 1e6)


def _medians(*jobs: Callable[[], object]) -> list[float]:
    """Seconds for each job. They take turns, so that a busy moment slows them all alike."""
    repeats = [max(int(0.05 / min(timeit.repeat(job, number=1, repeat=2))), 1) for job in jobs]
    rounds = [[timeit.timeit(job, number=n) / n for job, n in zip(jobs, repeats, strict=True)] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def _peak_bytes(job: Callable[[], object]) -> int:
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
