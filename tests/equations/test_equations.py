import csv
import math

import numpy as np
import pytest
from hypothesis import given
from scipy.integrate import quad, solve_ivp

from tests.support.requests import CATALOG, outside_data
from tests.support.strategies import between
from vadose.equations import EQUATIONS, decay, dilution, vapor_intrusion, volatilization
from vadose.equations.quantities import Ratio
from vadose.equations.registry import equation
from vadose.formulas.code_generation import compiled
from vadose.formulas.parser import FormulaError
from vadose.units import parse_unit


def call(reference, **arguments):
    """As the engine runs it: from the parsed formula."""
    return compiled(EQUATIONS[reference].formula)(arguments.__getitem__)


@pytest.mark.parametrize("entry", EQUATIONS.values(), ids=EQUATIONS)
def test_is_described_cited_and_used(entry):
    entry.check()
    assert entry.description
    assert entry.source
    assert all(
        parse_unit(slot.unit) is not None
        for slot in entry.arguments.values()
        if slot.unit not in (None, "any")
    )
    assert any(entry.reference in ruleset.equations for ruleset in CATALOG)


@pytest.mark.parametrize("shared", ["soil_water_partition@1", "summers_dilution@1"])
def test_one_relation_serves_several_rulesets(shared):
    assert sum(shared in ruleset.equations for ruleset in CATALOG) >= 2


def test_an_equation_called_on_arrays_agrees_with_its_formula():
    lengths = np.array([1.0, 32.0, 200.0])
    site = {"aquifer_thickness": 10.0, "infiltration_rate": 0.13, "darcy_velocity": 1.752}
    expected = [call("mixing_depth@1", source_length=length, **site) for length in lengths]
    assert dilution.mixing_depth(lengths, **site) == pytest.approx(expected, rel=1e-14)


def test_an_equation_cannot_hide_a_value():
    hidden = 3

    def leaky(share: Ratio) -> Ratio:
        """Uses a name that the trace would not show."""
        return share * hidden

    with pytest.raises(FormulaError, match="nothing else"):
        equation("Tests")(leaky)


@pytest.fixture
def workbook_rows():
    """EPA's workbook itself has no answer for six chemicals whose properties it lacks."""
    with outside_data("transport/je_v6_multichem.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["alpha"] != "#DIV/0!"]
    assert len(rows) == 112
    return rows


def test_johnson_ettinger_matches_epa_workbook(workbook_rows):
    for row in workbook_rows:
        alpha = call(
            "infinite_source_attenuation@1",
            diffusion_number=float(row["A_param"]),
            peclet_number=float(row["B_param"]),
            flow_ratio=float(row["C_param"]),
        )
        assert alpha == pytest.approx(float(row["alpha"]), rel=1e-12), row["chemical"]


def test_effective_diffusivity_matches_epa_workbook(workbook_rows):
    for row in workbook_rows:
        air, water, pores, wet, henry, expected = (
            float(row[key]) for key in ("Dair", "Dwater", "nSA", "nwSA", "Hs", "DeffA")
        )
        computed = volatilization.effective_diffusivity(air, water, pores - wet, wet, pores, henry)
        assert computed == pytest.approx(expected, rel=1e-12), row["chemical"]


@given(between(1e-6, 1), between(1e-3, 50), between(1e-5, 1))
def test_attenuation_equals_its_printed_form(a, b, c):
    printed = a * math.exp(b) / (math.exp(b) + a + a / c * (math.exp(b) - 1))
    assert vapor_intrusion.infinite_source_attenuation(a, b, c) == pytest.approx(printed, rel=1e-9)


def test_depletion_solves_the_receding_front():
    separation, resistance, rate, interval = 30.0, 20.0, 1e-6, 1e8
    front = solve_ivp(
        lambda _, x: rate / (resistance + x), (0, interval), [0], rtol=1e-10, atol=1e-12
    )
    depth = vapor_intrusion.depleted_thickness(separation, resistance, rate, interval)
    assert depth == pytest.approx(separation * front.y[0, -1], rel=1e-7)
    time = vapor_intrusion.depletion_time(depth, separation, resistance, rate)
    assert time == pytest.approx(interval)


@given(between(1e-6, 300))
def test_decay_equals_the_sum_and_the_integral_that_it_stands_for(exponent):
    tubes = sum(math.exp(-exponent * (tube + 0.5) / 10) for tube in range(10)) / 10
    integral = quad(lambda x: math.exp(-exponent * x), 0, 1)[0]
    assert decay.flow_tube_survival(exponent, 10) == pytest.approx(tubes, rel=1e-10)
    assert decay.integrated_survival(exponent) == pytest.approx(integral, rel=1e-8)
