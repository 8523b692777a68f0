"""What holds for every load, judged by the ABCD cascade in networks.py."""

from dataclasses import replace

import numpy as np
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from networks import ENDS, TOPOLOGIES, Network, gap, load_with
from stubmatch import distance_to, double_stub, double_stub_array, single_stub, triple_stub

QUICK = settings(derandomize=True, deadline=None, max_examples=300, database=None)
FEWER = settings(QUICK, max_examples=120)

OFFSETS = st.floats(0, 1)
MARGINS = st.sampled_from([0, 0.05, 0.5])
ALONG = np.linspace(0, 0.5, 4001)


@st.composite
def networks(draw, stubs=2, least=0.0, losses=(0.0,)):
    def each(values):
        return tuple(draw(st.sampled_from(values)) for _ in range(stubs))

    z0, topology = draw(st.sampled_from([50, 75, 300])), each(TOPOLOGIES)
    spacing = draw(st.sampled_from([0.125, 0.375, 0.25]) | st.floats(0.03, 0.47))
    assume(len(set(topology)) == 1 or abs(spacing - 0.25) > 0.03)
    load = load_with(draw(st.floats(least, 0.98)), draw(st.floats(-180, 180)), z0)
    loss = draw(st.sampled_from(losses))
    return Network(load, z0, spacing, each(ENDS), topology, each([None, z0 / 2, z0 * 3]), loss)


def limit_of(network):
    """g_max [6]."""
    shift = 0 if network.topology[0] == network.topology[1] else 0.25
    return np.sin(2 * np.pi * (network.spacing + shift)) ** -2


def solve_single(network):
    return single_stub(**{name: value for name, value in vars(network).items() if name != "spacing"}).solutions


@QUICK
@given(networks(), MARGINS)
def test_two_stubs_match_any_load(network, margin):
    solutions = double_stub(**vars(network), margin=margin).solutions
    assert solutions
    for solution in solutions:
        assert max(network.residual(solution), solution.residual) < 1e-9
        assert all(0 <= length < 0.5 for length in (solution.offset, *solution.lengths))


@QUICK
@given(networks(least=0.01), MARGINS)
def test_the_offset_is_the_shortest(network, margin):
    offset = double_stub(**vars(network), margin=margin).solutions[0].offset
    magnitude = abs(network.gamma(0, []))
    wanted = max(limit_of(network) * (1 - margin), (1 - magnitude) / (1 + magnitude))
    assert network.meets(offset).real <= wanted * (1 + 1e-9)
    assert offset < 1e-6 or network.meets(np.linspace(0, offset - 1e-6, 500)).real.min() > wanted * (1 - 1e-12)


@QUICK
@given(networks(least=0.01), OFFSETS)
def test_a_fixed_offset_has_two_solutions_or_a_reason(network, offset):
    excess = network.meets(offset).real / limit_of(network)
    assume(abs(excess - 1) > 1e-9)
    match = double_stub(**vars(network), offset=offset)
    if excess < 1:
        first, second = match.solutions
        assert max(network.residual(first), network.residual(second)) < 1e-9
        assert first.lengths != second.lengths
    else:
        assert match.solutions == ()
        assert abs(match.forbidden.closest_vswr / excess - 1) < 1e-9


@QUICK
@given(networks(least=1e-6), MARGINS)
def test_an_array_gives_what_single_calls_do(network, margin):
    design = {name: value for name, value in vars(network).items() if name not in ("load", "loss")}
    solutions = double_stub(network.load, margin=margin, **design).solutions
    many = double_stub_array([network.z0 * 3, network.load], margin=margin, **design)
    # Where the margin is just out of reach, the arccosine turns rounding of 1e-16 into 1e-8.
    assert abs(many.offset[1] - solutions[0].offset) < 1e-7
    assert gap(many.lengths[1], [solutions[0].lengths, solutions[-1].lengths]) < 1e-6


@QUICK
@given(
    st.floats(0.01, 0.98),
    st.floats(-180, 180),
    st.sampled_from(["conductance", "susceptance", "resistance", "reactance"]),
    st.floats(-3, 5),
)
def test_distances_are_every_place_where_the_value_is_met(magnitude, degrees, quantity, value):
    topology = "shunt" if quantity in ("conductance", "susceptance") else "series"
    network = Network(load_with(magnitude, degrees), topology=topology)
    part = np.real if quantity in ("conductance", "resistance") else np.imag
    distances = distance_to(network.load, **{quantity: value})
    assert list(distances) == sorted(set(distances))
    for distance in distances:
        assert 0 <= distance < 0.5
        assert abs(part(network.meets(distance)) - value) < 1e-8
    along = part(network.meets(ALONG))
    assert len(distances) == 2 or not along.min() + 1e-9 < value < along.max() - 1e-9


@QUICK
@given(networks(stubs=1, least=1e-9))
def test_one_stub_matches_any_load_in_two_ways(network):
    first, second = solve_single(network)
    assert first.offset < second.offset
    assert max(network.residual(first), network.residual(second)) < 1e-9


@QUICK
@given(networks(stubs=3), OFFSETS, MARGINS)
def test_three_stubs_match_any_load_from_any_offset(network, offset, margin):
    solutions = triple_stub(**vars(network), offset=offset, margin=margin).solutions
    assert solutions
    assert max(map(network.residual, solutions)) < 1e-9


LOSSES = (1e-6, 0.01, 0.1, 0.5, 3)


@FEWER
@given(networks(least=0.01, losses=LOSSES), OFFSETS)
def test_with_loss_nothing_that_brute_force_finds_is_missed(network, offset):
    solutions = double_stub(**vars(network), offset=offset).solutions
    # Two crossings this close are one tangent, which rounding can hide from either search.
    found = network.scan(offset)
    assume(len(found) != 2 or gap(*found) > 1e-3)
    assert len(solutions) >= min(len(found), 2)
    for solution in solutions:
        assert network.residual(solution) < 1e-6
        assert abs(solution.delivered - network.delivered(offset, solution.lengths)) < 1e-9


@FEWER
@given(st.data(), networks(losses=LOSSES[:-1]))
def test_with_loss_the_offset_is_the_shortest(data, network):
    # Loads near the greatest conductance, so that most are forbidden.
    degrees = data.draw(st.floats(-25, 25)) + (180 if network.topology[0] == "shunt" else 0)
    network = replace(network, load=load_with(data.draw(st.floats(0.5, 0.95)), degrees, network.z0))
    solution = double_stub(**vars(network)).solutions[0]
    assert network.residual(solution) < 1e-6
    shorter = np.linspace(0, solution.offset - 1e-5, 10) if solution.offset > 1e-5 else []
    assert not any(network.scan(offset, 4001) for offset in shorter)


@FEWER
@given(networks(stubs=1, least=0.01, losses=LOSSES))
def test_with_loss_one_stub(network):
    solutions = solve_single(network)
    assert len(solutions) >= min(len(network.scan()), 2)
    assert all(network.residual(solution) < 1e-6 for solution in solutions)


@FEWER
@given(networks(stubs=3, losses=LOSSES[:3]), OFFSETS)
def test_with_modest_loss_three_stubs_still_match(network, offset):
    solutions = triple_stub(**vars(network), offset=offset).solutions
    assert solutions
    assert max(map(network.residual, solutions)) < 1e-6
