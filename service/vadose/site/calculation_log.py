"""Run a ruleset's calculations for a site, and keep each result."""

from collections.abc import Mapping
from typing import Any

from vadose.deadline import check_time
from vadose.engine.result import Result
from vadose.engine.run_memo import RunMemo
from vadose.errors import InputError, LimitError, OutOfTimeError, RequestError
from vadose.rules.ruleset import Ruleset
from vadose.rules.single_values import chosen_option
from vadose.site.inputs import accepted_inputs, rules_of


class NotEvaluatedError(Exception):
    """A calculation refused what came from the file. The message says why."""


class Calculations:
    """Runs one ruleset with one set of site inputs, and adds each result to `results`."""

    def __init__(
        self, ruleset: Ruleset, site_inputs: dict[str, Any], tracing: bool, results: list[Result]
    ) -> None:
        self.ruleset, self.site_inputs, self.tracing = ruleset, site_inputs, tracing
        self.rules = rules_of(ruleset)
        self.results = results
        self._memo = RunMemo(ruleset)
        self._parameters = accepted_inputs(ruleset)

    def option(self, name: str) -> str | None:
        """Give the value that an option has for this site, from the request or by default."""
        parameter = self._parameters.get(name)
        if parameter is None or not parameter.options:
            return None
        return chosen_option(self.site_inputs, name, parameter)

    def has_any_of(self, options: Mapping[str, str]) -> bool:
        return any(self.option(name) == value for name, value in options.items())

    def has_all_of(self, options: Mapping[str, str]) -> bool:
        return all(self.option(name) == value for name, value in options.items())

    def run(self, calculation: str, outputs: tuple[str, ...] = (), /, **own: Any) -> int:
        """Run a calculation and give its index. A fault in the site's own inputs is raised."""
        check_time()
        accepted = self.ruleset.plan(calculation).inputs
        shared = {name: value for name, value in self.site_inputs.items() if name in accepted}
        request: dict[str, Any] = {
            "ruleset": self.ruleset.document.id,
            "calculation": calculation,
            "inputs": shared | own,
        }
        if outputs and not self.tracing:  # a large file gets only what the evaluation reads
            request["outputs"] = [
                name for name in outputs if name in self.ruleset.plan(calculation).outputs
            ]
        try:
            self.results.append(self._memo.evaluate(request | {"trace": self.tracing}))
        except (InputError, LimitError) as refusal:
            if isinstance(refusal, OutOfTimeError) or self._blames_the_site(
                refusal, calculation, own
            ):
                raise
            raise NotEvaluatedError(" ".join(fault.message for fault in refusal.faults)) from None
        return len(self.results) - 1

    def output(self, index: int, name: str) -> Any:
        return self.results[index]["outputs"].get(name, {"value": None, "unit": None})

    def _blames_the_site(
        self, refusal: RequestError, calculation: str, own: dict[str, Any]
    ) -> bool:
        accepted = self.ruleset.plan(calculation).inputs
        blamed = {
            fault.pointer.removeprefix("/inputs/").partition("/")[0] for fault in refusal.faults
        }
        return any(
            name in self.site_inputs
            or (name in accepted and not accepted[name].depends_on_chemical)
            for name in blamed - own.keys()
        )
