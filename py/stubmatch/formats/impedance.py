"""Typed loads: rectangular or polar; in ohms, in siemens, normalised or as a reflection."""

import cmath
import math
import re
from typing import NamedTuple

from ..core.reflection import ROUNDING, bilinear
from ..errors import InputError
from .display import rectangular
from .typed import NUMBER, SIGNED, finite, number, tidy, unreadable

_PREFIXES = {"": 1.0, "μ": 1e-6, "u": 1e-6, "m": 1e-3, "k": 1e3, "K": 1e3, "M": 1e6}
_UNIT = r"(?:(?P<gap> ?)(?P<prefix>[μumkKM]?) ?(?P<unit>Ω|(?i:ohmios?|ohms?|siemens|mhos?|s))?)"
_TERM = re.compile(
    rf" ?(?P<sign>[+-]?) ?(?:(?P<before>[jiJ]) ?\*? ?)?(?P<number>{NUMBER})?"
    rf"(?: ?\*? ?(?P<inside>[jiJ]))?{_UNIT}(?P<after>[jJ])? ?"
)
_POLAR = re.compile(
    rf"(?P<size>[^∠<@]+?) ?[∠<@] ?(?P<angle>{SIGNED}) ?(?P<measure>(?i:°|deg(?:rees?)?|grados?|rad))?(?P<rest>.*)"
)
_NAMED = re.compile(r"(?:(?P<letter>[zZyY])|(?i:Γ|gamma|s_?11|ρ|rho))(?:_?[lL])? ?[=:] ?(?P<value>.*)")
_BRACKETED = re.compile(r"\((?P<inside>[^()]*)\)(?P<unit>[^()0-9]*)")
_PAIR = re.compile(rf"\( ?({SIGNED}), ?({SIGNED}) ?\)|({SIGNED})(?: ?, | ,| ?; ?| )({SIGNED})")


class _Term(NamedTuple):
    value: complex
    is_imaginary: bool
    prefix: str
    unit: str  # "ohm", "siemens" or ""
    has_gap: bool


def parse_load(text: str, z0: float) -> complex:
    """The impedance in ohms. Lower-case z= and y= are normalised to `z0`, and Γ is taken against it."""
    plain = tidy("load", text)
    named = _NAMED.fullmatch(plain)
    letter = (named["letter"] or "Γ") if named else ""
    value, unit = _value(named["value"] if named else plain, text, letter == "Γ")
    finite("load", math.hypot(value.real, value.imag))
    if unit and letter not in ("", *("zZ" if unit == "ohm" else "yY")):
        raise InputError("load", "unit_disagrees", name=letter)
    if letter == "Γ":
        if abs(value) > 1 - ROUNDING:
            raise InputError("load", "absorbs_nothing" if abs(value) < 1 + ROUNDING else "gamma_above_one")
        return complex(z0 * bilinear(-value))
    scale = z0 if letter.islower() and not unit else 1.0
    if letter in ("y", "Y") or unit == "siemens":
        if abs(value) < 1e-100:
            raise InputError("load", "absorbs_nothing")
        return scale / value
    return scale * value


def parse_ohms(field: str, text: str) -> float:
    """A real impedance such as Z0."""
    term = _TERM.fullmatch(tidy(field, text))
    if not term or not term["number"] or any(term.group("before", "inside", "after")) or _unit_of(term) == "siemens":
        raise unreadable(field, text, "ohms")
    return number(field, term["sign"] + term["number"]) * _PREFIXES[term["prefix"]]


def _unit_of(term: re.Match[str]) -> str:
    return "" if not term["unit"] else "ohm" if term["unit"][0] in "ΩoO" else "siemens"


def _value(plain: str, typed: str, is_reflection: bool) -> tuple[complex, str]:
    if pair := _PAIR.fullmatch(plain):
        first, second = (part for part in pair.groups() if part)
        if not second.startswith(("+", "-")) or "," in plain or ";" in plain:
            as_parts = rectangular(complex(number("load", first), number("load", second)))
            if not re.fullmatch(r"[+-]?[0-9]+ [0-9]+", f"{first} {second}"):
                raise InputError("load", "missing_j", text=plain, meant=as_parts)
            raise InputError("load", "ambiguous", text=plain, first=f"{first}.{second}", second=as_parts)
    if bracketed := _BRACKETED.fullmatch(plain):
        plain = f"{bracketed['inside'].strip()} {bracketed['unit'].strip()}".strip()
    polar = _POLAR.fullmatch(plain)
    if not polar:
        return _sum(_terms(plain, typed), plain)
    if is_reflection and (decibels := re.fullmatch(rf"({SIGNED}) ?(?i:db)", polar["size"])) and not polar["rest"]:
        size, unit = 10 ** (min(number("load", decibels[1]), 100) / 20), ""
    else:
        term, *others = _terms(polar["size"] + " " + polar["rest"].strip(), typed)
        if others or term.is_imaginary:
            raise unreadable("load", typed, "load")
        size, unit = term.value.real * _PREFIXES[term.prefix], term.unit
    if size < 0:
        raise InputError("load", "negative_magnitude")
    angle = number("load", polar["angle"])
    turn = cmath.exp(1j * (angle if (polar["measure"] or "").lower() == "rad" else math.radians(angle % 360)))
    # cos 90° is 6e-17, which would pass for a resistance.
    return size * complex(*(part if abs(part) > 1e-15 else 0.0 for part in (turn.real, turn.imag))), unit


def _terms(plain: str, typed: str) -> list[_Term]:
    """One term, or a real and an imaginary one in either order."""
    terms: list[_Term] = []
    position = 0
    while position < len(plain):
        term = _TERM.match(plain, position)
        marks = sum(map(bool, term.group("before", "inside", "after"))) if term else 0
        if not term or marks > 1 or not (term["number"] or marks) or (terms and not term["sign"]):
            raise unreadable("load", typed, "load")
        size = number("load", term["sign"] + (term["number"] or "1"))
        terms.append(_Term(size * (1j if marks else 1), bool(marks), term["prefix"], _unit_of(term), bool(term["gap"])))
        position = term.end()
    if not terms or len({term.is_imaginary for term in terms}) < len(terms):
        raise unreadable("load", typed, "load")
    if {"ohm", "siemens"} <= {term.unit for term in terms}:
        raise unreadable("load", typed, "load")
    return terms


def _sum(terms: list[_Term], plain: str) -> tuple[complex, str]:
    first, last = terms[0], terms[-1]
    each_its_own = complex(sum(term.value * _PREFIXES[term.prefix] for term in terms))
    if first.prefix or first.unit or not (last.prefix and last.unit):
        return each_its_own, first.unit or last.unit
    # In "6 + j8 mS" the unit belongs to both parts. "50 − j1.2kΩ" is written both ways.
    shared = complex(sum(term.value for term in terms)) * _PREFIXES[last.prefix]
    if last.unit == "ohm" and not last.has_gap:
        first_way, second_way = f"{rectangular(each_its_own)} Ω", f"{rectangular(shared)} Ω"
        raise InputError("load", "ambiguous", text=plain, first=first_way, second=second_way)
    return shared, last.unit
