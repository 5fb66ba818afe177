import pytest

import vadose
from tests.support.authoring import LEVEL, small
from tests.support.requests import faults, rows, run, traced, values

TABLES = (
    (
        "parameters:\n",
        """parameters:
  layers:
    type: table
    description: Layers
    columns:
      thickness: {description: Thickness, unit: m, above: 0}
      limit: {description: Limit, unit: m, absent: No limit., source: Tests}
  chemicals:
    type: table
    description: Chemicals
    default: [benzene]
    source: Tests
    columns:
      chemical: {type: chemical, description: Chemical}
""",
    ),
    (
        "    outputs: [soil_level]\n",
        """      - {id: total, description: Total, formula: sum(layers.thickness), source: Tests}
      - {id: tightest, description: Tightest, lowest: [layers.limit], source: Tests}
      - for_each: layers
        steps:
          - {id: share, description: Share, formula: thickness / total, source: Tests}
          - for_each: chemicals
            steps:
              - {id: kd, description: Sorption, equation: sorption_coefficient@1}
              - {id: weighted, description: Weighted, formula: share * kd, source: Tests}
      - {id: grand, description: Sum, formula: sum(layers.chemicals.weighted), source: Tests}
    outputs:
      - total
      - tightest
      - grand
      - name: grid
        description: Grid
        rows: layers.chemicals
        columns: [thickness, chemical, weighted]
""",
    ),
)


@pytest.fixture
def catalog(tmp_path):
    return small(tmp_path, *TABLES)


def test_rows_are_computed_reduced_and_laid_out(catalog):
    layers = [1, {"thickness": "300 cm", "limit": 7}]
    chemicals = ["benzene", {"chemical": "mine", "koc": 100}]
    request = LEVEL | {"output_units": {"grid.thickness": "cm"}}
    result = run(request, catalog, layers=layers, chemicals=chemicals)
    assert values(result)["grand"] == pytest.approx(0.1 + 0.2)
    assert rows(result, "grid")[3] == {
        "thickness": 300,
        "chemical": "mine",
        "weighted": pytest.approx(0.75 * 0.2),
    }
    assert traced(result)["tightest"]["governed_by"] == "layers[1].limit"
    assert traced(result)["tightest"]["passed_over"] == {"layers[0].limit": "No limit."}


def test_a_reduction_of_nothing_does_not_apply(catalog):
    result = run(LEVEL, catalog, layers=[1, 2])
    assert result["outputs"]["tightest"] == {"value": None, "unit": "m", "reason": "No limit."}
    assert traced(result)["layers[0].chemicals[0].chemical"]["origin"] == "default"


def test_each_faulty_cell_is_named(catalog):
    found = faults(LEVEL, catalog, layers=[-1, {"thicknes": 2}], chemicals=["benzine"])
    assert {"/inputs/layers/0", "/inputs/layers/1/thicknes", "/inputs/layers/1/thickness"} <= set(
        found
    )


@pytest.mark.parametrize("layers", [[], 3, {"thickness": 3}, None])
def test_a_table_must_be_a_list_of_rows(catalog, layers):
    assert "/inputs/layers" in faults(LEVEL, catalog, layers=layers)


def test_nested_tables_cannot_multiply_without_limit(catalog):
    with pytest.raises(vadose.LimitError):
        run(LEVEL, catalog, layers=[1] * 1000, chemicals=["benzene"] * 1000)


def test_a_step_without_a_finite_value_is_refused_with_its_arguments(tmp_path):
    catalog = small(tmp_path, ("kd * standard", "kd * standard * foc / foc"))
    assert "foc = 0 %" in faults(LEVEL, catalog, chemical="benzene", foc=0)["/inputs"]


def test_a_check_that_reads_its_own_steps_column_is_refused_in_words(tmp_path):
    share = "formula: thickness / total, source: Tests"
    check = "{when: share > max(layers.share), severity: warning, code: odd, message: Odd.}"
    catalog = small(tmp_path, *TABLES, (share, f"{share}, checks: [{check}]"))
    found = faults(LEVEL, catalog, layers=[{"thickness": 1}, {"thickness": 2}])
    assert "put the check on a later step" in found["/inputs"]
