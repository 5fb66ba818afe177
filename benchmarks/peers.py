"""Alaska's chain in zen-engine and OpenFisca, traced. Runs in the peers' own environment."""

import json
import re
import sys
from itertools import pairwise
from time import process_time

import numpy as np
import zen
from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables
from timing import best_seconds

CHAIN = {
    "velocity": "hydraulic_conductivity * hydraulic_gradient",
    "plume": "(0.0112 * source_length ** 2) ** 0.5 + aquifer_thickness * (1 - 2.718281828459045 ** "
    "(-source_length * infiltration_rate / (velocity * aquifer_thickness)))",
    "depth": "min([plume, aquifer_thickness])",
    "dilution": "1 + velocity * depth / (infiltration_rate * source_length)",
    "factor": "dilution * attenuation_factor",
    "sorption": "foc * koc",
    "water": "moisture_content / 100 * bulk_density",
    "porosity": "1 - bulk_density / particle_density",
    "air": "porosity - water",
    "capacity": "sorption + (water + air * henry) / bulk_density",
    "saturation": "solubility * capacity",
    "level": "water_standard * factor * capacity",
}


def zen_call(inputs):
    def written(formula):
        for name in compile(formula, "", "eval").co_names:
            formula = re.sub(rf"\b{name}\b", f"$.{name}", formula) if name in CHAIN else formula
        return formula.replace("**", "^")

    expressions = [
        {"id": name, "key": name, "value": written(formula)} for name, formula in CHAIN.items()
    ]
    nodes = [
        {"id": kind, "name": kind, "type": f"{kind}Node"}
        for kind in ("input", "expression", "output")
    ]
    nodes[1]["content"] = {"expressions": expressions}
    edges = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda: decision.evaluate(inputs, {"trace": True})["result"]["level"]


def openfisca_call(inputs):
    site = entities.build_entity("site", "sites", "Site", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([site])

    def formula_of(text):
        code = compile(text, "", "eval")
        names = [name for name in code.co_names if name != "min"]
        return lambda sites, period: eval(
            code, {"min": np.minimum.reduce}, {name: sites(name, period) for name in names}
        )

    for name in (*inputs, *CHAIN):
        fields = {"value_type": float, "entity": site, "definition_period": periods.DateUnit.YEAR}
        fields |= {"formula": formula_of(CHAIN[name])} if name in CHAIN else {}
        system.add_variable(type(name, (variables.Variable,), fields))

    def call():
        situation = {"sites": {"one": {name: {"2006": value} for name, value in inputs.items()}}}
        simulation = simulations.SimulationBuilder().build_from_entities(system, situation)
        simulation.trace = True
        simulation.calculate("saturation", "2006")
        return float(simulation.calculate("level", "2006")[0])

    return call


if __name__ == "__main__":
    # The first line holds the inputs. Each further line asks for one round of timing.
    given = json.loads(input())
    calls = {"zen-engine": zen_call(given), "OpenFisca": openfisca_call(given)}
    print(json.dumps({name: call() for name, call in calls.items()}), flush=True)
    for _ in sys.stdin:
        seconds = best_seconds(*calls.values(), calls=50, rounds=1, timer=process_time)
        print(json.dumps(seconds), flush=True)
