"""The answer as text and as JSON, for the command."""

from collections.abc import Sequence
from dataclasses import asdict

from ..core.cutting import CutList
from ..core.forbidden import forbidden_at
from ..core.problem import Solution
from .answer import answer, cut_table, notes
from .scene import Data, Scene
from .ways_out import ways_out


def text_report(scene: Scene) -> str:
    say, result = scene.say, answer(scene)
    read = [name for name in ("load", "z0", "spacing", "frequency") if name in scene.form.echoes]
    blocks = [_columns([[say(f"field.{name}"), scene.form.echoes[name]] for name in read]), result["sentence"]]
    if result["solutions"]:
        head = ["", *(column["text"] for column in result["columns"])]
        rows = [
            [say("answer.solution", number=number), *(f"{first} ({', '.join(rest)})" for first, *rest in row["cells"])]
            for number, row in enumerate(result["solutions"], 1)
        ]
        blocks.append(_columns([head, *rows]))
    selected = say("answer.solution", number=scene.index + 1)
    if cuts := cut_table(scene):
        blocks.append(f"{say('cut.title')} ({selected})\n{_columns([cuts['head'], *cuts['rows']])}")
    remarks = [one["text"] for one in notes(scene)]
    if len(result["solutions"]) > 1:
        remarks.insert(0, f"{selected}:")
    ways = ways_out(scene)
    blocks += ["\n".join(remarks), "\n".join(ways["facts"] if ways else [])]
    return "\n\n".join(filter(None, blocks)).replace("\u00a0", " ")


def _columns(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("   ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def json_report(scene: Scene) -> Data:
    problem = scene.problem
    forbidden = None if scene.solutions else forbidden_at(problem, problem.offset or 0.0)
    return {
        "load": [problem.load.real, problem.load.imag],
        "z0": problem.z0,
        "frequency": scene.setup.frequency,
        "already_matched": problem.is_matched,
        "solutions": [_solution(solution, cuts) for solution, cuts in scene.designs],
        "forbidden": asdict(forbidden) if forbidden else None,
        "warnings": [one["text"] for one in notes(scene) if one["tone"] == "warning"],
    }


def _solution(solution: Solution, cuts: CutList | None) -> Data:
    names = ("offset", "spacing", "lengths", "residual", "delivered", "too_sharp")
    pieces = [asdict(piece) for piece in cuts.pieces] if cuts else None
    return {**{name: getattr(solution, name) for name in names}, "cut_list": pieces}
