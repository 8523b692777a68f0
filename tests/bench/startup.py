"""Cold start-up, beside stock Pyodide importing numpy in a worker. The two take turns, each in a new profile."""

import shutil
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from bench.rows import Row, Setting
from bench.slowdown import shared_link, slowed_processor
from sitebuild.numpy_wheel import numpy_wheel
from sitebuild.project import PYODIDE
from sites import TIMEOUT_MS

STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><script>
new Worker("worker.js", { type: "module" }).onmessage = () => performance.mark("python-answer");
</script>"""
STOCK_WORKER = """import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide({ packages: ["numpy"] })).runPython("import numpy");
postMessage("ready");"""
MARKS = "Object.fromEntries(performance.getEntriesByType('mark').map((mark) => [mark.name, mark.startTime]))"
ANSWERED = "() => performance.getEntriesByName('python-answer').length"


def rows(setting: Setting) -> Iterator[Row]:
    chart, plotly, answer, stock = _medians(setting, rounds=7)
    yield Row("First chart and answer, cold", chart, "ms", stock, must=0.25, goal=0.1)
    yield Row("The same chart redrawn by Plotly, cold", plotly, "ms", stock, must=0.25)
    yield Row("Python answering, cold", answer, "ms", stock, must=0.7, goal=0.4)


def slow_rows(setting: Setting) -> Iterator[Row]:
    setting.host.before_sending = shared_link(bits_per_second=10e6)
    with slowed_processor(setting.browser, factor=4):
        chart, _, answer, stock = _medians(setting, rounds=3)
    yield Row("First chart and answer, 10 Mbit/s and CPU slowed 4×", chart, "ms", stock)
    yield Row("Python answering, 10 Mbit/s and CPU slowed 4×", answer, "ms", stock)


def _medians(setting: Setting, rounds: int) -> list[float]:
    """Milliseconds to our first chart, to Plotly's, to our Python's first answer, and to stock Pyodide's."""
    with tempfile.TemporaryDirectory() as folder:
        setting.host.folders["stock"] = _stock_site(Path(folder))
        runs = []
        for _ in range(1 + rounds):
            ours, stock = _visit(setting, "site"), _visit(setting, "stock")
            runs.append((ours["first-chart"], ours["plotly-chart"], ours["python-answer"], stock["python-answer"]))
    # The first round only lets the server compress its files.
    return [statistics.median(times) for times in zip(*runs[1:], strict=True)]


def _stock_site(folder: Path) -> Path:
    shutil.copytree(PYODIDE, folder, dirs_exist_ok=True)
    shutil.copy(numpy_wheel(), folder)
    (folder / "index.html").write_text(STOCK_PAGE)
    (folder / "worker.js").write_text(STOCK_WORKER)
    return folder


def _visit(setting: Setting, name: str) -> dict[str, float]:
    with setting.browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page = context.new_page()
        page.goto(setting.host.url(name))
        page.wait_for_function(ANSWERED, polling=250, timeout=3 * TIMEOUT_MS)
        return page.evaluate(MARKS)
