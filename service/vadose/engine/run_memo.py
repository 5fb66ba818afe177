"""Answer a request from an earlier run that differed only in switches which it never read.

A site estimates each well once for each pathway. The requests differ in a true-or-false input that
matters to few wells, so most of the second runs would repeat the first.
"""

import pickle
from typing import Any, NamedTuple, cast

from vadose.engine.checked_request import Case
from vadose.engine.evaluate import evaluate_case
from vadose.engine.outputs import UNUSED, Evaluation, unused_message
from vadose.engine.procedure_memo import key_of
from vadose.engine.request import Request
from vadose.engine.result import Result
from vadose.engine.version_stamps import heading_of
from vadose.rules.ruleset import Ruleset


class _EarlierRun(NamedTuple):
    switches_read: dict[str, bool | None]
    """Each as it was given, or None if it was left out."""
    unused: set[str]
    answer: bytes
    """Pickled, so that each result gets a copy of its own."""


class RunMemo:
    """Evaluates requests under one ruleset, whichever they name."""

    def __init__(self, ruleset: Ruleset) -> None:
        self.ruleset = ruleset
        self._runs: dict[bytes, _EarlierRun] = {}

    def evaluate(self, document: dict[str, Any]) -> Result:
        request = Request.read(document)
        plan = self.ruleset.plan(request.calculation)
        if request.trace or not (plan.has_procedures and plan.switches):
            return evaluate_case(document, Case(self.ruleset, request, request.inputs))
        others = dict(request.inputs)
        switches = {
            name: others.pop(name) for name in plan.switches if type(others.get(name)) is bool
        }
        key = key_of([request.calculation, request.outputs, request.output_units, others])
        run = self._runs.get(key)
        if run is None or any(switches.get(name) != was for name, was in run.switches_read.items()):
            run = self._runs[key] = self._run(request, switches)
        answer = pickle.loads(run.answer)
        if unused := run.unused | (switches.keys() - run.switches_read.keys()):
            answer["warnings"].append({"code": UNUSED, "message": unused_message(unused)})
        return cast(Result, heading_of(document, self.ruleset) | answer)

    def _run(self, request: Request, switches: dict[str, bool]) -> _EarlierRun:
        evaluation = Evaluation(Case(self.ruleset, request, request.inputs), with_trace=False)
        read = {node.id for node in evaluation.frame.keys() | evaluation.frame.asked_about}
        evaluation.release()
        answer = evaluation.answer()
        if evaluation.unused:
            answer["warnings"].pop()
        return _EarlierRun(
            {name: switches.get(name) for name in evaluation.plan.switches if name in read},
            evaluation.unused - (switches.keys() - read),
            pickle.dumps(answer),
        )
