"""What else can be done about a forbidden load. Each way is solved before it is offered."""

import math

from ..core.forbidden import Interval, forbidden_at
from ..core.lossless import last_pair
from ..core.pair import widest_spacing
from ..core.problem import STUB_NAMES
from ..formats import display
from .scene import Data, Scene, action, solutions_if_any

_MARGIN = 0.05


def ways_out(scene: Scene) -> Data | None:
    problem, say = scene.problem, scene.say
    offset = problem.offset or 0.0
    forbidden = forbidden_at(problem, offset)
    if len(problem.stubs) != 2 or problem.is_matched or (scene.solutions and not forbidden):
        return None
    facts, actions = [], []
    kept = {} if problem.offset is not None else {"offset": "0"}
    if problem.offset is not None and (moved := solutions_if_any(scene.setup, problem._replace(offset=None))):
        actions.append(action(say("way.move", offset=scene.length("offset", moved[0].offset)), offset="auto"))
    spacing = _tidy_spacing(scene, offset)
    if spacing and solutions_if_any(scene.setup, problem._replace(offset=offset, spacing=spacing)):
        label = say("way.spacing_at_load" if kept else "way.spacing", spacing=display.short(spacing, 8))
        actions.append(action(label, spacing=f"{spacing:.8g}", **kept))
    if solutions_if_any(scene.setup, problem.with_stubs(3)):
        actions.append(action(say("way.third"), **scene.fields_for_stubs(3)))
    if problem.offset is None and scene.solutions and not problem.margin:
        actions.append(action(say("way.margin", margin=display.percent(_MARGIN)), margin=f"{_MARGIN:.0%}"))
    if forbidden:
        lengths = zip(("offset", *STUB_NAMES), (offset, *forbidden.closest_lengths), strict=False)
        tuning = {f"tune_{name}": f"{length:.6g}" for name, length in lengths}
        actions.append(action(say("way.closest", vswr=display.ratio(forbidden.closest_vswr)), tab="tune", **tuning))
    if forbidden and not scene.solutions:
        closest = [scene.length("a", length) for length in forbidden.closest_lengths]
        facts = [
            say("way.offsets", ranges=_ranges(scene, forbidden.offsets)),
            say("way.spacings", ranges=_ranges(scene, forbidden.spacings, keeps_ends=False)),
            say("way.closest_lengths", a=closest[0], b=closest[1], vswr=display.ratio(forbidden.closest_vswr)),
        ]
    if not actions:
        return None
    return {"title": say("way.other" if scene.solutions else "way.title"), "facts": facts, "actions": actions}


def _tidy_spacing(scene: Scene, offset: float) -> float | None:
    """A round spacing a little inside the widest that works."""
    value = scene.problem.before_stub(offset).real
    if value <= 1:
        return None
    most = 0.92 * widest_spacing(value)
    step = 10.0 ** (math.floor(math.log10(most)) - 1)
    reach = step * math.floor(most / step)
    shift = last_pair(scene.problem).shift
    return float(f"{shift - reach if shift else reach:.8g}")


def _ranges(scene: Scene, intervals: tuple[Interval, ...], keeps_ends: bool = True) -> str:
    """Rounded inward, so that an end that is typed back works."""
    ruler = scene.setup.line.ruler
    step = 10.0**-ruler.decimals / ruler.per_wavelength
    slack, texts = 1e-6 if keeps_ends else -1e-6, []
    for start, stop in intervals:
        low, high = step * math.ceil(start / step - slack), step * math.floor(stop / step + slack)
        texts.append(scene.say("way.range", low=ruler(min(low, high)), high=ruler(high)))
    return "; ".join(texts)
