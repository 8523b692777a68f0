"""Matches on lines and stubs with loss, which has no closed form.

Every case comes down to one unknown x: the last stub's length, or the offset for a single stub. Given x, the
immittance that the remaining stub has to present follows by working back from the match. Its angle on the chart gives
that stub's length, and x is right when its magnitude agrees with the loss of a stub so long.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from .distance import distances_to_real_part
from .elementwise import Complexes, Reals, phase
from .lossless import last_pair
from .problem import MATCHED, Problem, Solution
from .reflection import HALF_WAVE, RADIANS_PER_WAVELENGTH, apart, bilinear, nearest_equivalent, wrap
from .search import merged, peak, root_between
from .sections import Line, StubKind, port_with, transmission

# Loss can push a length that was just short of a half wave just past it, where taking the half wave off spoils it.
_OVERRUN = 0.05
_SPAN = np.linspace(0, HALF_WAVE, 101)
_SPAN_WITH_OVERRUN = np.linspace(0, HALF_WAVE + _OVERRUN, 111)
# Immittances from very small to very large, for grids that must not step over a sharp feature.
_SPREAD = np.sinh(np.linspace(-8, 8, 81))

Needed: TypeAlias = Callable[[Reals], Complexes]
# The offset and the lengths of the stubs before the last two, for a value of the variable being searched.
Lead: TypeAlias = Callable[[Reals], tuple[Reals, tuple[Reals, ...]]]


def solve_lossy(problem: Problem) -> list[Solution]:
    if len(problem.stubs) == 1:
        return _single(problem)
    pair = _LossyPair(problem)
    if len(problem.stubs) == 2:
        if problem.offset is not None:
            return pair.solutions(problem.offset, ())
        return pair.earliest(lambda offset: (offset, ()), _offset_grid(problem, problem.least_offset + _SPAN))
    offset, first = problem.offset or 0.0, problem.stubs[0]
    sizes = np.append(0.0, _SPREAD[_SPREAD > 0.01])
    raised = pair.earliest(lambda size: (offset, (first.length_for(size),)), sizes)
    lowered = pair.earliest(lambda size: (offset, (first.length_for(-size),)), sizes)
    return raised if raised == lowered else raised + lowered


def _fit(kind: StubKind, needed: Complexes, near: Reals | None = None) -> tuple[Reals, Reals]:
    """The length at which a stub has the angle of `needed`, and how much more loss is wanted than it has."""
    voltage, current, _ = port_with(needed, kind.topology)
    round_trip = kind.end_gamma * (voltage - kind.z0 * current) / (voltage + kind.z0 * current)
    length = -phase(round_trip) / RADIANS_PER_WAVELENGTH
    length = kind.shortest + wrap(length - kind.shortest) if near is None else nearest_equivalent(length, near)
    return length, abs(transmission(2 * length, kind.loss)) - abs(round_trip)


def _roots(kind: StubKind, needed: Needed, grid: Reals) -> list[tuple[float, float]]:
    """Each (x, stub length) at which the stub can present what is needed."""
    # Two roots that share a cell of the grid lie on either side of the peak.
    grid = merged(grid, [peak(lambda x: _fit(kind, needed(x))[1], grid)[0]])
    wanted = needed(grid)
    roots = []
    for half_waves in (-HALF_WAVE, 0.0, HALF_WAVE):
        lengths = _fit(kind, wanted[:-1])[0] + half_waves
        crosses = (_fit(kind, wanted[:-1], lengths)[1] < 0) != (_fit(kind, wanted[1:], lengths)[1] < 0)
        in_reach = abs(lengths - kind.shortest - HALF_WAVE / 2) < HALF_WAVE / 2 + 2 * _OVERRUN
        for cell in np.flatnonzero(crosses & in_reach):

            def fit(x: float, near: float = float(lengths[cell])) -> tuple[float, float]:
                return _fit(kind, needed(x), near)

            x = root_between(lambda x: fit(x)[1], float(grid[cell]), float(grid[cell + 1]))
            roots.append((x, fit(x)[0]))
    return [(x, length) for x, length in roots if 0 <= length - kind.shortest < HALF_WAVE + _OVERRUN]


def _best_two(candidates: list[Solution], shortest: list[float]) -> list[Solution]:
    """The two true matches that waste least, without any that only repeats another a half wave on."""
    kept: list[Solution] = []
    for solution in sorted((one for one in candidates if one.residual < MATCHED), key=lambda one: -one.delivered):
        mine = (solution.offset, *solution.lengths)
        overruns = any(length - least >= HALF_WAVE for length, least in zip(mine, shortest, strict=True))
        likeness = _OVERRUN if overruns else 1e-9
        if all(apart(mine, (other.offset, *other.lengths)) > likeness for other in kept):
            kept.append(solution)
    return kept[:2]


def _offset_grid(problem: Problem, even: Reals) -> Reals:
    """An even grid, plus points through the voltage minimum, where a sharp load's immittance changes fast."""
    gamma = bilinear(problem.before_stub(problem.least_offset))
    extra = [distance for value in _SPREAD[_SPREAD > 0] for distance in distances_to_real_part(gamma, float(value))]
    return merged(even, problem.least_offset + np.array(extra))


def _single(problem: Problem) -> list[Solution]:
    kind = problem.stubs[0]
    grid = _offset_grid(problem, problem.least_offset + _SPAN_WITH_OVERRUN)
    roots = _roots(kind, lambda offset: 1 - problem.before_stub(offset), grid)
    candidates = [problem.network(offset, (length,)) for offset, length in roots]
    return sorted(_best_two(candidates, [problem.least_offset, kind.shortest]), key=lambda one: one.offset)


class _LossyPair:
    """The last two stubs of a problem."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.near, self.far = problem.stubs[-2:]
        around_boundary = self.far.length_for(last_pair(problem).cotangent + _SPREAD)
        self.grid = merged(self.far.shortest + _SPAN_WITH_OVERRUN, around_boundary)

    def after_near(self, far_length: Reals) -> Complexes:
        """The immittance after the near stub that this far stub turns into a match."""
        before_far = port_with(1 - self.far.immittance(far_length), self.far.topology)
        back = Line("spacing", -self.problem.spacing, self.problem.line_loss)
        return back.carry(before_far).immittance(self.near.topology)

    def room(self, before: Complexes, far_length: Reals) -> Reals:
        """Positive for some far length when the pair can match `before`, and for none when it is forbidden."""
        return _fit(self.near, self.after_near(far_length) - before)[1]

    def solutions(self, offset: float, earlier: tuple[float, ...]) -> list[Solution]:
        before = self.problem.before_stub(offset, earlier)
        roots = _roots(self.near, lambda far: self.after_near(far) - before, self.grid)
        candidates = [self.problem.network(offset, (*earlier, near, far)) for far, near in roots]
        best = _best_two(candidates, [offset, *(kind.shortest for kind in self.problem.stubs)])
        return sorted(best, key=lambda one: -self.near.immittance(one.lengths[-2]).imag)

    def earliest(self, lead: Lead, grid: Reals) -> list[Solution]:
        """The solutions at the least x of an ascending grid's span for which `lead(x)` leaves a match possible."""

        def before(x: Reals, margin: float = self.problem.margin) -> Complexes:
            immittance = self.problem.before_stub(*lead(x))
            return immittance.real / (1 - margin) + 1j * immittance.imag

        def best(x: float) -> tuple[float, float]:
            meets = before(x)
            return peak(lambda far: self.room(meets, far), self.grid)

        start = float(grid[0])
        if best(start)[1] >= 0 and (found := self.solutions(*lead(start))):
            return found
        workable = np.flatnonzero(self.room(before(grid)[:, None], self.grid).max(axis=1) >= 0)
        if len(workable) and workable[0]:
            cell = int(workable[0])
            while cell > 1 and best(float(grid[cell - 1]))[1] >= 0:
                cell -= 1
            x = root_between(lambda x: best(x)[1], float(grid[cell - 1]), float(grid[cell]))
            if found := (self.solutions(*lead(x)) if self.problem.margin else self._tangent(*lead(x), best(x)[0])):
                return found
        if not len(workable) and self.problem.margin:
            plain = before(grid, margin=0.0)
            workable = np.flatnonzero(self.room(plain[:, None], self.grid).max(axis=1) >= 0)
            workable = workable[np.argsort(plain.real[workable])]
        return next((found for index in workable if (found := self.solutions(*lead(float(grid[index]))))), [])

    def _tangent(self, offset: float, earlier: tuple[float, ...], far: float) -> list[Solution]:
        """The one solution on the boundary, where no change of sign brackets it."""
        near = _fit(self.near, self.after_near(far) - self.problem.before_stub(offset, earlier))[0]
        solution = self.problem.network(offset, (*earlier, near, far))
        return [solution] if solution.residual < MATCHED else []
