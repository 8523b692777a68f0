"""What the other tabs are given to show."""

import json
import math

import pytest

from asking import ask, show, texts


def titles(**fields):
    return [step["title"].split()[0] for step in show(tab="steps", **fields)["panel"]["steps"]]


def test_steps_that_do_not_apply_are_left_out():
    assert titles() == ["Normalise", "Convert", "Test", "Move", "Stub", "Travel", "Stub", "Check"]
    assert titles(load="60-j80") == ["Normalise", "Convert", "Test", "Stub", "Travel", "Stub", "Check"]
    assert titles(offset="0.1") == ["Normalise", "Convert", "Move", "Test", "Stub", "Travel", "Stub", "Check"]
    assert titles(topology_a="series", stubs="1") == ["Normalise", "Move", "Stub", "Check"]
    assert titles(load="50") == ["Normalise", "Check"]
    assert titles(loss="0.5")[-1] == "On"


def test_the_steps_of_a_forbidden_load_end_in_no_match():
    steps = show(tab="steps", offset="0")["panel"]["steps"]
    assert "d_0 = 0.125 λ > d_max = 0.1115 λ" in steps[2]["text"]
    assert "not a match: VSWR 1.203" in steps[-1]["text"]


def test_the_tuner_follows_the_solution_until_a_length_is_set():
    panel = show(tab="tune", load="60-j80", solution="2")["panel"]
    assert [slider["text"] for slider in panel["sliders"]] == ["0.0000 λ", "0.2319 λ", "0.0998 λ"]
    assert panel["wave"]["lines"][-1]["y"] == pytest.approx([1] * len(panel["wave"]["lines"][-1]["y"]))
    # The paper's lengths as printed leave |Γ| = 0.744.
    swapped = show(tab="tune", tune_offset="0.011", tune_a="0.375", tune_b="0.436")["panel"]
    assert float(swapped["notes"][0]["text"].split()[1]) == pytest.approx(1.744 / 0.256, abs=0.03)


def test_the_sweep_is_marked_at_its_band_edges():
    panel = show(tab="frequency", load="60-j80", frequency="100 MHz", plot="return_loss")["panel"]
    assert [row[-1] for row in panel["bands"]["rows"]] == ["1.29 %", "9.25 %"]
    bare, _, wider = panel["plot"]["curves"]
    assert bare["y"] == pytest.approx([-10 * math.log10(6500 / 18500)] * len(bare["y"]), abs=1e-4)  # |Γ|² by hand
    assert panel["plot"]["limit"] == pytest.approx(13.9794, abs=1e-4)
    inside = [x for x, y in zip(wider["x"], wider["y"], strict=True) if y >= 13.9794]
    assert inside[-1] - inside[0] == pytest.approx(9.25, abs=0.05)


def test_a_band_that_the_data_end_is_open_and_no_vswr_is_negative():
    ask("open", data=b"# MHz S MA R 50\n90 1.02 0\n99.9 0.2 0\n100.1 0.2 0\n", name="a.s1p", token="t")
    panel = ask("show", {"tab": "frequency", "frequency": "100MHz", "span": "all"}, file="t")["panel"]
    assert all(row[2] == "100.1 MHz (open)" and row[3].startswith("≥") for row in panel["bands"]["rows"])
    assert min(y for curve in panel["plot"]["curves"] for y in curve["y"]) >= 1


def test_each_row_of_the_comparison_is_what_its_button_gives():
    fields = {"tab": "frequency", "load": "60-j80", "end_a": "open", "end_b": "open"}
    comparison = show(**fields)["panel"]["comparison"]
    for action, row in zip(comparison["actions"], comparison["table"]["rows"][::2], strict=True):
        chosen = show(**fields | action["set"])
        assert chosen["panel"]["bands"]["rows"][chosen["answer"]["selected"]][-1] == row[-1]


def test_the_widest_band_comes_in_slices_and_its_button_gives_it():
    reply, progress = ask("widest"), []
    while "result" not in reply:
        progress.append(reply["progress"])
        reply = ask("widest", resume=True)
    assert progress == sorted(progress)
    assert "Widest found: 25 %" in texts(reply["result"]["notes"])
    assert "than the 21.3 %" in texts(reply["result"]["notes"])
    assert "25 %" in texts(show(tab="frequency", **reply["result"]["actions"][0]["set"])["panel"]["notes"])


@pytest.mark.parametrize("level", ["1", "2", "3", "own"])
def test_practice_sends_nothing_of_the_answer_until_it_is_asked_for(level):
    fields = {"tab": "practice", "level": level, "seed": "12"}
    reply = show(**fields)
    assert (set(reply["panel"]), reply["chart"]["marks"]) == ({"statement", "names", "hints", "hints_left"}, [])
    assert not {"answer", "schematic"} & set(reply)
    assert show(**fields, reveal="1")["panel"]["key"][0] not in json.dumps(reply, ensure_ascii=False)


def test_a_sheet_holds_the_problems_that_the_page_gives_for_their_numbers():
    for seed, problem in enumerate(ask("sheet", {"level": "3", "seed": "5", "count": "3"})["sheet"]["problems"], 5):
        panel = show(tab="practice", level="3", seed=str(seed), reveal="1")["panel"]
        assert problem == {"name": f"No. {seed}", "statement": panel["statement"], "key": panel["key"]}
    assert "from 1 to 50" in ask("sheet", {"count": "51"})["errors"]["count"]
