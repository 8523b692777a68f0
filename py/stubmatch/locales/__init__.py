"""One catalogue of text per language. A new language is one more JSON file in this folder."""

import json
import os
from functools import cache

DEFAULT_LANGUAGE = "en"
_FOLDER = os.path.dirname(__file__)


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(name.removesuffix(".json") for name in os.listdir(_FOLDER) if name.endswith(".json")))


@cache
def catalogue(language: str) -> dict[str, str]:
    with open(os.path.join(_FOLDER, f"{language}.json"), encoding="utf-8") as file:
        texts: dict[str, str] = json.load(file)
    return texts


class Translator:
    """`say("key", name=value)` gives the key's text with its {placeholders} filled in."""

    def __init__(self, language: str = DEFAULT_LANGUAGE) -> None:
        self._texts = catalogue(language if language in languages() else DEFAULT_LANGUAGE)

    def __call__(self, key: str, /, **values: object) -> str:
        return self._texts[key].format_map(values)
