"""Complete the OpenAPI document with what FastAPI cannot see for itself."""

from base64 import b64encode
from threading import Lock
from typing import Any, cast

from fastapi import FastAPI
from pydantic import TypeAdapter
from starlette.concurrency import run_in_threadpool
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from vadose.api.transport import REQUEST_MODELS
from vadose.engine.evaluate import evaluate_document
from vadose.errors import Problem
from vadose.rules.catalog import Catalog
from vadose.rules.describing.catalog_entries import typical_request
from vadose.rules.format import CHEMICAL
from vadose.studies.sweep import sweep_document


def complete_openapi(app: FastAPI, catalog: Catalog) -> None:
    generate, building = app.openapi, Lock()

    def openapi() -> dict[str, Any]:
        with building:
            if app.openapi_schema is None:
                document = generate()
                _add_schemas(document)
                _add_examples(document, catalog)
            return generate()

    app.openapi = openapi  # type: ignore[method-assign]
    _build_in_a_thread(app)


def _build_in_a_thread(app: FastAPI) -> None:
    """The examples need every ruleset, and health checks must not wait for those to load."""
    route = next(r for r in app.routes if isinstance(r, Route) and r.path == app.openapi_url)
    answer = route.app

    async def once_built(scope: Scope, receive: Receive, send: Send) -> None:
        await run_in_threadpool(app.openapi)
        await answer(scope, receive, send)

    route.app = once_built


def _add_schemas(document: dict[str, Any]) -> None:
    _, schemas = TypeAdapter.json_schemas(
        [(model, "validation", TypeAdapter(model)) for model in (*REQUEST_MODELS, Problem)],
        ref_template="#/components/schemas/{model}",
    )
    document["components"]["schemas"] = schemas["$defs"] | document["components"]["schemas"]


def _site_examples(catalog: Catalog) -> dict[str, object]:
    file = b"Location,Matrix,Analyte,Result,Unit\nMW-1,groundwater,benzene,12,ug/L\n"
    files = [{"name": "results.csv", "content": b64encode(file).decode()}]
    screening = (id for id in catalog.ids if catalog.get(id).document.site_evaluation)
    return {id: {"ruleset": id, "files": files} for id in screening}


def _level_examples(catalog: Catalog) -> dict[str, object]:
    return {
        ruleset.document.id: {
            "ruleset": ruleset.document.id,
            "inputs": {},
            "chemicals": [ruleset.plan(tables.default).definition.example[CHEMICAL]],
        }
        for ruleset in map(catalog.get, catalog.ids)
        if (tables := ruleset.document.level_tables)
        and CHEMICAL in ruleset.plan(tables.default).definition.example
    }


def _study_examples(catalog: Catalog) -> dict[str, Any]:
    """Make an example of each study, on the input that most moves a small calculation."""
    ruleset = catalog.get(catalog.ids[0])
    plan = min(
        (plan for plan in ruleset.plans.values() if not plan.has_procedures),
        key=lambda plan: len(plan.nodes),
    )
    request = typical_request(ruleset, plan)
    tornado = request | {"mode": "one_at_a_time"}
    effect = sweep_document(tornado, catalog)["ranking"][0]
    name = effect["input"]
    low, high = sorted(cast(list[float], [effect["input_at_lowest"], effect["input_at_highest"]]))
    spread = {"distribution": "uniform", "minimum": low, "maximum": high}
    return {
        "BatchRequest": {name: request | {"cases": [{name: low}, {name: high}]}},
        "SweepRequest": {
            "Every input": tornado,
            name: request | {"vary": [{"input": name, "from": low, "to": high, "points": 5}]},
        },
        "UncertaintyRequest": {
            name: request | {"distributions": {name: spread}, "draws": 1000, "seed": 1}
        },
        "SolveRequest": {
            name: request | {"input": name, "target": float(f"{effect['lowest']:.3g}")}
        },
    }


def _add_examples(document: dict[str, Any], catalog: Catalog) -> None:
    """Add example bodies and parameters, taken from the loaded rulesets so that each works."""
    requests = {
        f"{ruleset.document.id}: {plan.name}": typical_request(ruleset, plan)
        for ruleset in map(catalog.get, catalog.ids)
        for plan in ruleset.plans.values()
    }
    name, first = next(iter(requests.items()))
    reference = f"{first['ruleset']}@{first['version']}"
    bodies: dict[str, dict[str, Any]] = {
        "Request": requests,
        "Result": {name: evaluate_document(first | {"trace": False}, catalog)},
        "CompareRequest": {name: first | {"against": first["version"]}},
        **_study_examples(catalog),
        "TypesetRequest": {
            "Sorption": {"formula": "foc * koc", "values": {"foc": 0.002, "koc": 58.9}}
        },
        "LevelsRequest": _level_examples(catalog),
        "SiteUpload": _site_examples(catalog),
        "RecordRequest": {name: first | {"site": "Example site"}},
    }
    screening = next(ruleset.document for ruleset in catalog if ruleset.document.site_evaluation)
    tabled = next((one.document for one in catalog if one.document.level_tables), screening)
    parameters = {
        "/v1/rulesets": {
            "id": first["ruleset"],
            "version": first["version"],
            "name": first["calculation"],
        },
        "/v1/rulesets/{id}/{version}/site-inputs": {
            "id": screening.id,
            "version": screening.version,
        },
        "/v1/rulesets/{id}/{version}/level-tables": {"id": tabled.id, "version": tabled.version},
        "/v1/equations": {"name": "summers_dilution"},
        "/v1/diff": {"before": reference, "after": reference},
    }
    for path, operations in document["paths"].items():
        named = parameters.get(path) or parameters.get("/".join(path.split("/")[:3]), {})
        for operation in operations.values():
            body = operation.get("requestBody", {}).get("content", {}).get("application/json", {})
            schema = body.get("schema", {})
            model = schema.get("anyOf", [schema])[0].get("$ref", "").rpartition("/")[2]
            if examples := bodies.get(model):
                body["examples"] = {label: {"value": value} for label, value in examples.items()}
            for parameter in operation.get("parameters", []):
                if parameter["name"] in named:
                    parameter["example"] = named[parameter["name"]]
