"""The answer: a sentence, the solutions, and what to know before building one."""

from ..core.forbidden import forbidden_at
from ..core.lossless import at_load, last_pair
from ..core.problem import (
    SHARP_ERROR,
    SHARP_VSWR,
    STUB_NAMES,
    Problem,
    Solution,
    all_sections_of,
    left_out_of,
    problem_of,
    sections_of,
)
from ..core.reflection import ROUNDING, apart, vswr
from ..core.sections import Line, StubKind, cascade
from ..formats import display
from .scene import Data, Scene, note
from .symbols import SYMBOLS

_PAPER = Problem(16.6 + 8.33j, 50.0, (StubKind(), StubKind()))
# Below this share of the power, the loss is a warning and not a remark.
_WARM = 0.8
_CUT_COLUMNS = ("piece", "cut", "electrical", "remarks")


def answer(scene: Scene) -> Data:
    is_needed = not scene.problem.is_matched
    return {
        "sentence": sentence(scene),
        "tone": "plain" if scene.solutions or not is_needed else "forbidden",
        "solutions": [_row(scene, solution) for solution in scene.solutions if is_needed],
        "columns": [
            {"role": name, "text": scene.say(f"piece.{name}")}
            for name in ("offset", *STUB_NAMES[: len(scene.problem.stubs)])
        ],
        "selected": scene.index,
    }


def sentence(scene: Scene) -> str:
    problem, solution, say = scene.problem, scene.solution, scene.say
    if problem.is_matched:
        return say("answer.matched")
    if solution is None:
        return _why_not(scene)
    offset = scene.length("offset", solution.offset)
    letter = SYMBOLS[problem.stubs[0].topology].real
    if len(problem.stubs) == 1:
        return say("answer.single", offset=offset, g=letter)
    if len(problem.stubs) == 3:
        if "a" in left_out_of(solution):
            return say("answer.triple_idle")
        is_idle = apart(solution.lengths[:1], (problem.stubs[0].length_for(0.0),)) < ROUNDING
        return say("answer.triple_idle_lossy" if is_idle else "answer.triple")
    where = say("answer.put_at", offset=offset) if solution.offset else say("answer.put_at_load")
    if problem.is_lossy:
        return f"{say('answer.lossy')} {where}"
    pair = last_pair(problem)
    value = (problem.before_stub(problem.offset) if problem.offset else at_load(problem)).real
    shown, limit = display.told_apart(value, pair.limit) if pair.root(value) or pair.forbids(value) else ("", "")
    if pair.forbids(value):
        return f"{say('answer.forbidden_load', g=letter, value=shown, limit=limit)} {where}"
    if not shown:
        return f"{say('answer.on_boundary', g=letter, limit=display.short(pair.limit))} {where}"
    if problem.offset is None and pair.forbids(value, problem.margin):
        return f"{say('answer.within_margin', g=letter, value=shown, limit=limit)} {where}"
    if problem.offset:
        return say("answer.allowed_there", g=letter, value=shown, limit=limit, offset=offset)
    return f"{say('answer.allowed', g=letter, value=shown, limit=limit)} {where}"


def _why_not(scene: Scene) -> str:
    problem, say = scene.problem, scene.say
    forbidden = forbidden_at(problem, problem.offset or 0.0)
    if forbidden is None:
        return say("answer.none_lossy" if problem.offset is None else "answer.none_lossy_there")
    value, limit = display.told_apart(forbidden.value, forbidden.limit)
    offset = scene.length("offset", problem.offset or 0.0)
    key = "answer.forbidden_there" if problem.offset else "answer.forbidden_at_load"
    return say(key, g=SYMBOLS[problem.stubs[0].topology].real, value=value, limit=limit, offset=offset)


def _row(scene: Scene, solution: Solution) -> Data:
    cells = [scene.setup.line.in_all_units(solution.offset)]
    for name, length in zip(STUB_NAMES, solution.lengths, strict=False):
        texts = scene.setup.stub.in_all_units(length)
        cells.append([scene.say("cut.leave_out"), texts[0]] if name in left_out_of(solution) else texts)
    return {"offset": solution.offset, "lengths": solution.lengths, "cells": cells}


def as_shown(scene: Scene, solution: Solution) -> float:
    """The VSWR of the network built to the rounded lengths of its schematic."""
    rounded = [
        section._replace(length=scene.setup.medium(section.name).ruler.rounded(section.length))
        for section in sections_of(solution)
    ]
    return vswr(abs(cascade(problem_of(solution).port, rounded).gamma))


def notes(scene: Scene) -> list[Data]:
    solution, problem, say = scene.solution, scene.problem, scene.say
    found = []
    if scene.setup.measured and scene.setup.measured.two_port:
        found.append(note(say("note.two_port"), "warning"))
    if solution is None or problem.is_matched:
        return found
    unmatched = display.ratio(vswr(abs(problem.gamma)))
    found.append(note(say("note.as_shown", vswr=display.ratio(as_shown(scene, solution)), load=unmatched), "good"))
    if solution.too_sharp:
        found.append(note(say("note.too_sharp", error=SHARP_ERROR, vswr=SHARP_VSWR), "warning"))
    if problem.is_lossy:
        is_warm = solution.delivered < _WARM
        text = say("note.warm" if is_warm else "note.delivered", share=display.percent(solution.delivered))
        found.append(note(text, "warning" if is_warm else "plain"))
    found += [note(say("note.left_out", stub=name.upper())) for name in left_out_of(solution)]
    if scene.cuts and any(piece.half_waves_added for piece in scene.cuts.pieces):
        found.append(note(say("note.lengthened")))
    if _has_fittings(scene):
        found.append(note(say("note.fittings")))
    if scene.cuts and scene.setup.line.velocity == 1:
        found.append(note(say("note.air"), "warning"))
    if problem.margin and (missed := _missed_margin(scene, solution)):
        found.append(note(missed))
    if problem == _PAPER:
        found.append(note(say("note.paper"), "aside"))
    return found


def _missed_margin(scene: Scene, solution: Solution) -> str:
    problem = problem_of(solution)
    if len(problem.stubs) != 2 or problem.is_lossy:
        return ""
    pair, value = last_pair(problem), problem.before_stub(solution.offset).real
    if not pair.forbids(value * (1 - 1e3 * ROUNDING), problem.margin):
        return ""
    left = display.percent(max(1 - value / pair.limit, 0.0))
    return scene.say("note.margin_unreachable" if problem.offset is None else "note.margin_fixed", margin=left)


def cut_table(scene: Scene) -> Data | None:
    if scene.cuts is None or scene.problem.is_matched:
        return None
    say, rows = scene.say, []
    for piece, section in zip(scene.cuts.pieces, all_sections_of(scene.cuts.solution), strict=True):
        medium = scene.setup.medium(piece.name)
        if not piece.wavelengths and isinstance(section, Line):
            continue
        ruler = medium.physical or display.WAVELENGTHS
        remarks = [] if isinstance(section, Line) else [say(f"end.{section.kind.end}")]
        if piece.half_waves_added:
            remarks.append(say("cut.added", count=piece.half_waves_added))
        cut = say("cut.leave_out") if piece.leave_out else ruler(piece.cut / (medium.wavelength or 1.0))
        cells = (say(f"piece.{piece.name}"), cut, ruler(piece.wavelengths), ", ".join(remarks))
        rows.append(dict(zip(_CUT_COLUMNS, cells, strict=True)))
    columns = [name for name in _CUT_COLUMNS if name != "electrical" or _has_fittings(scene)]
    return {"head": [say(f"cut.{name}") for name in columns], "rows": [[row[name] for name in columns] for row in rows]}


def _has_fittings(scene: Scene) -> bool:
    return any(cable.allowance for cable in scene.setup.cables or ())
