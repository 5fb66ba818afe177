"""Evaluate a request, by replaying a recipe if one fits and by interpreting it otherwise."""

from collections.abc import Mapping
from typing import Any

import orjson

from vadose.engine.checked_request import Case
from vadose.engine.outputs import Evaluation
from vadose.engine.replay import repeated_requests
from vadose.engine.result import Result
from vadose.engine.run_state import worded
from vadose.engine.version_stamps import heading_of
from vadose.rules.catalog import Catalog, default_catalog


def evaluate(
    request: Mapping[str, Any] | None = None, /, *, catalog: Catalog | None = None, **fields: Any
) -> Result:
    """Evaluate a request, given as a mapping, as keyword arguments, or as both.

    Raises a `vadose.RequestError` that holds every fault found.
    """
    return evaluate_document({**(request or {}), **fields}, catalog or default_catalog())


def evaluate_document(document: Any, catalog: Catalog) -> Result:
    """Read and evaluate a request that has been decoded from JSON."""
    return evaluate_case(document, Case.read(document, catalog))


def evaluate_case(document: Any, case: Case) -> Result:
    """Evaluate a case that was read from `document`, which the result repeats."""
    kind = repeated_requests.kind_of(case)
    if found := repeated_requests.find(kind, case):
        recipe, slots = found
        result: Result = heading_of(document, case.ruleset)  # type: ignore[assignment]
        result["outputs"] = recipe.outputs.fill(slots, case.given)
        result["warnings"] = worded(recipe.notices, slots)
        if case.request.trace:
            result["trace"] = recipe.trace.fill(slots, case.given)
        return result
    evaluation = Evaluation(case, case.request.trace)
    evaluation.release()
    repeated_requests.learn(kind, case)
    return evaluation.result(document)


def quick_json(document: Any, case: Case) -> bytes | None:
    """Return the result as JSON if a recorded recipe fits the case, or else None."""
    if not (found := repeated_requests.find(repeated_requests.kind_of(case), case)):
        return None
    recipe, slots = found
    parts = [
        orjson.dumps(heading_of(document, case.ruleset))[:-1],  # leaves the object open
        b',"outputs":',
        recipe.outputs.fill_json(slots, case.given),
        b',"warnings":',
        orjson.dumps(worded(recipe.notices, slots)),
    ]
    if case.request.trace:
        parts += b',"trace":', recipe.trace.fill_json(slots, case.given)
    return b"".join([*parts, b"}"])


def run_document(document: object, catalog: Catalog, with_trace: bool = False) -> Evaluation:
    """Interpret a request and return the finished run, for callers that need more than a result.

    With `with_trace`, the trace is kept even if the request does not ask for it.
    """
    case = Case.read(document, catalog)
    return Evaluation(case, with_trace or case.request.trace)
