"""Everything that the page shows for one state of the form. Only the open tab is worked out."""

from collections.abc import Callable

from ..core.measured import MeasuredLoad
from ..core.problem import all_sections_of, left_out_of, sections_of
from ..formats import display
from ..formats.form import Form
from ..formats.setup import read_setup
from ..locales import Translator
from .answer import answer, cut_table, notes
from .backdrop import backdrop
from .distance import distance
from .frequency import frequency_panel
from .practice import OWN_PROBLEM, generated_setup, practice, statement
from .scene import Data, Scene
from .schematic import schematic
from .steps import ideal_network, scene_steps
from .tune import tune
from .ways_out import ways_out


def page(form: Form, measured: MeasuredLoad | None, say: Translator, reply: Data) -> None:
    """Fills in `reply` as far as it can: the answer still stands when only a tab's own field is wrong."""
    tab = form.choice("tab", [*_TABS, "practice"])
    is_generated = tab == "practice" and form["level"] != OWN_PROBLEM
    setup = generated_setup(form) if is_generated else read_setup(form, measured)
    if setup is None:
        return
    if setup.measured:
        reply["measured_load"] = display.typeable(display.rectangular(setup.problem.load, 12))
    if tab == "practice":
        reply |= practice(form, setup, say)
        return
    scene = Scene(form, setup, say)
    reply["answer"] = answer(scene)
    reply |= _TABS[tab](scene)


def _network(scene: Scene) -> Data:
    """The chart and schematic of the selected solution."""
    solution = None if scene.problem.is_matched else scene.solution
    if solution:
        sections = sections_of(solution)
        drawn = schematic(scene.setup, all_sections_of(solution), scene.say, left_out_of(solution))
    else:
        # With no match there is still the way to stub A, which shows why.
        sections = scene.problem.sections(scene.problem.offset or 0.0, [])
        drawn = None
    marks, words = scene.chart.path(sections)
    return {
        "chart": scene.chart.drawing(backdrop(scene) + marks, words, can_drag=not scene.setup.measured),
        "schematic": drawn,
    }


def _solution(scene: Scene) -> Data:
    return _network(scene) | {"panel": {"notes": notes(scene), "cuts": cut_table(scene), "ways": ways_out(scene)}}


def _steps(scene: Scene) -> Data:
    from_load = [] if scene.problem.is_matched else all_sections_of(ideal_network(scene.problem, scene.solution))
    return {
        "chart": scene.chart.drawing([], "", can_drag=not scene.setup.measured),
        "schematic": schematic(scene.setup, from_load, scene.say),
        "panel": {
            "steps": scene_steps(scene),
            "statement": statement(scene.problem, scene.say),
            "is_lossy": scene.problem.is_lossy,
        },
    }


def _frequency(scene: Scene) -> Data:
    return _network(scene) | {"panel": frequency_panel(scene) or None}


_TABS: dict[str, Callable[[Scene], Data]] = {
    "solution": _solution,
    "steps": _steps,
    "tune": tune,
    "frequency": _frequency,
    "distance": distance,
}
