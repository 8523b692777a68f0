"""A solved form: what every view starts from."""

from typing import Any, TypeAlias

from ..core.cutting import CutList, cut_list_of, without_idle_stubs
from ..core.problem import STUB_NAMES, Problem, Solution
from ..core.solve import solve
from ..errors import InputError
from ..formats.form import DEFAULTS, Form
from ..formats.setup import Setup
from ..locales import Translator
from .chart import Chart

# Plain data on its way to JSON.
Data: TypeAlias = dict[str, Any]


def built(setup: Setup, problem: Problem) -> list[tuple[Solution, CutList | None]]:
    """A problem's solutions as they would be built: idle stubs left out, and pieces that are too short lengthened."""
    solutions = solve(problem).solutions
    if setup.cables is None:
        return [(without_idle_stubs(solution), None) for solution in solutions]
    lists = [cuts for solution in solutions if (cuts := cut_list_of(solution, *setup.cables))]
    if solutions and not lists:
        raise InputError("shortest", "no_match_lengthened")
    return [(cuts.solution, cuts) for cuts in lists]


def solutions_if_any(setup: Setup, problem: Problem) -> list[Solution]:
    """The solutions of a problem that nobody typed, where a refusal only means that there are none."""
    try:
        return [solution for solution, _ in built(setup, problem)]
    except InputError:
        return []


class Scene:
    def __init__(self, form: Form, setup: Setup, say: Translator) -> None:
        self.form, self.setup, self.say = form, setup, say
        self.problem = setup.problem
        self.designs = built(setup, self.problem)
        self.solutions = [solution for solution, _ in self.designs]
        # A link may name a solution that an edit has since removed.
        wanted = form["solution"]
        self.index = next((index for index in range(len(self.designs)) if str(index + 1) == wanted), 0)
        self.solution: Solution | None = self.solutions[self.index] if self.designs else None
        self.cuts = self.designs[self.index][1] if self.designs else None
        self.chart = Chart(self.problem, form["view"] == "instrument", say)

    def length(self, section_name: str, wavelengths: float) -> str:
        return self.setup.medium(section_name).ruler(wavelengths)

    def fields_for_stubs(self, count: int) -> dict[str, str]:
        """The fields that give `problem.with_stubs(count)`."""
        have = len(self.problem.stubs)
        last = STUB_NAMES[have - 1]
        keys = ("end", "topology", "z0")
        copies = {f"{key}_{name}": self.form[f"{key}_{last}"] for name in STUB_NAMES[have:count] for key in keys}
        # A single stub's form hides these, so whatever they hold played no part.
        placement = {name: DEFAULTS[name] for name in ("spacing", "offset", "margin") if have == 1}
        return {"stubs": str(count), **copies, **placement}


def action(label: str, **fields: str) -> Data:
    """A button that sets fields of the form."""
    return {"label": label, "set": fields}


def note(text: str, tone: str = "plain") -> Data:
    return {"text": text, "tone": tone}
