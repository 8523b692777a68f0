"""The `stubmatch` command: flags become the page's form fields, and the page's views become text."""

import argparse
import json
import os
import re
import sys
from collections.abc import Sequence

from .core.measured import MeasuredLoad
from .core.problem import STUB_NAMES
from .errors import InputError
from .formats.design import open_file, write_design
from .formats.form import Form
from .formats.loadfile import read_bytes
from .formats.setup import UNITS, read_setup
from .locales import DEFAULT_LANGUAGE, Translator, languages
from .views.downloads import FILE_NAMES, download
from .views.report import json_report, text_report
from .views.scene import Scene

MATCHED, NO_SOLUTION, BAD_INPUT = 0, 1, 2

_FIELD_FLAGS = (
    *("z0", "spacing", "offset", "margin", "stubs", "frequency", "velocity", "stub_velocity", "loss", "unit"),
    *("stub_allowance", "line_allowance", "shortest", "model", "solution"),
)
_PER_STUB_FLAGS = {"ends": "end", "topology": "topology", "stub_z0": "z0"}
_EXPORT_FLAGS = (*FILE_NAMES, "design")


def main(arguments: Sequence[str] | None = None) -> int:
    # A leading space keeps argparse from taking a value such as -j50 or -6dB for a flag.
    words = [
        " " + word if re.match(r"-[0-9.,jλ]", word) else word
        for word in (sys.argv[1:] if arguments is None else arguments)
    ]
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    options = _parser(Translator()).parse_args(words)
    say = Translator(options.lang)
    form = Form({})
    try:
        measured = _fill(form, options)
        if setup := read_setup(form, measured):
            scene = Scene(form, setup, say)
            _export(scene, options)
            if not form.errors:
                print(json.dumps(json_report(scene)) if options.json else text_report(scene))
                return MATCHED if scene.solutions or scene.problem.is_matched else NO_SOLUTION
    except InputError as error:
        form.errors.append(error)
    for message in dict.fromkeys(error.message(say) for error in form.errors):
        print(f"stubmatch: {message}", file=sys.stderr)
    return BAD_INPUT


def _parser(say: Translator) -> argparse.ArgumentParser:
    def explained(name: str) -> str:
        return say(f"cli.{name}", units=", ".join(UNITS)).replace("%", "%%")

    # Abbreviations would stop working as soon as a later flag began with the same letters.
    parser = argparse.ArgumentParser(
        "stubmatch", description=say("cli.about"), epilog=say("cli.exit"), allow_abbrev=False
    )
    parser.add_argument("load", metavar="LOAD", help=explained("load"))
    for name in (*_FIELD_FLAGS, *_PER_STUB_FLAGS):
        parser.add_argument(f"--{name.replace('_', '-')}", metavar="VALUE", help=explained(name))
    for name in _EXPORT_FLAGS:
        parser.add_argument(f"--save-{name}", metavar="FILE", help=explained(f"save_{name}"))
    parser.add_argument("--json", action="store_true", help=explained("json"))
    parser.add_argument("--lang", choices=languages(), default=DEFAULT_LANGUAGE, help=explained("lang"))
    return parser


def _fill(form: Form, options: argparse.Namespace) -> MeasuredLoad | None:
    """Flags take the place of what a saved design holds."""
    measured = None
    if os.path.exists(options.load) or re.search(r"\.(s[0-9]+p|ts|csv|tsv|txt|json)$", options.load, re.IGNORECASE):
        saved, measured = open_file(read_bytes(options.load), os.path.basename(options.load))
        form.fields |= saved or {"file": os.path.basename(options.load)}
        if measured and len(measured.frequency) == 1 and not form["frequency"]:
            form.fields["frequency"] = f"{measured.frequency[0]:.17g} Hz"
    else:
        form.fields["load"] = options.load
    form.fields |= {name: value for name in _FIELD_FLAGS if (value := getattr(options, name)) is not None}
    count = int(form.choice("stubs", ("2", "1", "3")))
    for flag, prefix in _PER_STUB_FLAGS.items():
        if (text := getattr(options, flag)) is not None:
            # A comma in a number is its decimal mark.
            values = re.split("/" if flag == "stub_z0" else "[/,]", text)
            if len(values) not in (1, count):
                raise InputError(flag, "per_stub", count=count)
            form.fields |= {f"{prefix}_{name}": value for name, value in zip(STUB_NAMES, values * 3, strict=False)}
    return measured


def _export(scene: Scene, options: argparse.Namespace) -> None:
    if options.solution is not None and scene.solutions:
        scene.form.choice("solution", [str(number + 1) for number in range(len(scene.solutions))])
    for kind in _EXPORT_FLAGS:
        path = getattr(options, f"save_{kind}")
        if path is None or (kind != "design" and not scene.solutions):
            continue
        text = write_design(scene.form.fields, scene.setup.measured) if kind == "design" else download(scene, kind)
        if scene.form.errors:
            return
        if (
            os.path.exists(path)
            and os.path.exists(options.load)
            and os.path.samefile(path, options.load)
            and kind != "design"
        ):
            raise InputError("file", "would_overwrite", path=path)
        try:
            with open(path, "w", encoding="utf-8", newline="") as file:
                file.write(text)
        except OSError as error:
            raise InputError("file", "cannot_write", path=path, reason=error.strerror) from None
