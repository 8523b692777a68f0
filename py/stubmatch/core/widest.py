"""The search for the design with the widest band."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple, get_args

from .band import Band
from .problem import Problem, Solution, problem_of
from .sections import End

# Offsets are tried in ten-thousandths of a wavelength, so that the winner can be typed back exactly.
_PER_WAVELENGTH = 10_000
_COARSE = range(0, _PER_WAVELENGTH // 2, 50)
_REFINEMENTS = (range(-45, 50, 5), range(-4, 5))


@dataclass(frozen=True)
class Widest:
    """The best design found, with its stub ends, beside the band of the best one at the shortest offset."""

    solution: Solution
    ends: tuple[End, ...]
    band: Band
    shortest_offset_band: Band | None


class _Candidate(NamedTuple):
    problem: Problem
    solution: Solution
    band: Band


def search_widest(
    problem: Problem,
    solutions_of: Callable[[Problem], Sequence[Solution]],
    band_for: Callable[[Solution], Band],
    any_ends: bool,
) -> Generator[float, None, tuple[Widest, Problem] | None]:
    """Yields its progress from 0 to 1. Returns the winner and the problem that gives it, or None if nothing matches."""

    def widest(trial: Problem, so_far: _Candidate | None) -> _Candidate | None:
        for solution in solutions_of(trial):
            band = band_for(solution)
            if so_far is None or band.fraction > so_far.band.fraction + 1e-9:
                so_far = _Candidate(trial, solution, band)
        return so_far

    shortest = problem._replace(offset=None)
    variants = [shortest]
    if any_ends:
        choices = [[kind._replace(end=end) for end in get_args(End)] for kind in problem.stubs]
        variants = [shortest._replace(stubs=stubs) for stubs in product(*choices)]
    baseline = best = widest(shortest, None)
    for done, variant in enumerate(variants):
        local = widest(variant, None)
        # A single stub's offset is part of its solution, not a choice.
        for count, step in enumerate(_COARSE if len(problem.stubs) > 1 else ()):
            local = widest(variant._replace(offset=step / _PER_WAVELENGTH), local)
            yield (done + count / len(_COARSE)) / len(variants)
        for steps in _REFINEMENTS if local and len(problem.stubs) > 1 else ():
            centre = round(local.solution.offset * _PER_WAVELENGTH) if local else 0
            for step in steps:
                local = widest(variant._replace(offset=max(centre + step, 0) / _PER_WAVELENGTH), local)
                yield (done + 1) / len(variants)
        if local and (best is None or local.band.fraction > best.band.fraction + 1e-9):
            best = local
    if best is None:
        return None
    ends = tuple(kind.end for kind in problem_of(best.solution).stubs)
    return Widest(best.solution, ends, best.band, baseline.band if baseline else None), best.problem
