"""Single-, double- and triple-stub impedance matching, forbidden region included.

Lengths are in wavelengths, impedances in ohms, and stubs are listed from the load toward the generator.
"""

from .analysis import bandwidth, cut_list, load_at, sweep, tolerance, widest_band
from .core.measured import MeasuredLoad
from .core.problem import Solution
from .core.solve import Match
from .errors import InputError
from .formats.loadfile import read_load
from .matching import distance_to, double_stub, double_stub_array, single_stub, triple_stub

__all__ = [
    "InputError",
    "Match",
    "MeasuredLoad",
    "Solution",
    "bandwidth",
    "cut_list",
    "distance_to",
    "double_stub",
    "double_stub_array",
    "load_at",
    "read_load",
    "single_stub",
    "sweep",
    "tolerance",
    "triple_stub",
    "widest_band",
]
