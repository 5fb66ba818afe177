"""``vadose evaluate``."""

from typing import Annotated

import typer

from vadose.cli import requests
from vadose.cli.console import say, show_json, show_table
from vadose.engine.evaluate import evaluate_document
from vadose.engine.result import (
    Entry,
    Heading,
    Output,
    ProcedureEntry,
    Quantity,
    ResultWarning,
    StepEntry,
    TracedArgument,
)
from vadose.memory import kept_for_good
from vadose.rules.single_values import format_value

_MOST_ROWS = 500


def evaluate(
    file: requests.RequestFile = None,
    ruleset: requests.RulesetFlag = None,
    calculation: requests.CalculationFlag = None,
    settings: requests.SetFlag = None,
    trace: Annotated[bool, typer.Option("--trace", help="Show every input and step.")] = False,
    as_json: requests.JsonFlag = False,
    server: requests.ServerFlag = None,
) -> None:
    """Run one calculation."""
    request = requests.build_request(file, ruleset, calculation, settings)
    if trace and request.get("trace") is False:
        request["trace"] = True
    with kept_for_good():
        result = requests.answer(request, server, "/v1/evaluate", evaluate_document)
    if as_json:
        show_json(result)
        return
    show_heading(result)
    show_outputs(result["outputs"])
    if trace:
        _show_trace(result["trace"])
    show_warnings(result["warnings"])


def show_heading(result: Heading) -> None:
    ruleset = result["ruleset"]
    status = ruleset["status"].replace("_", " ")
    say(
        f"{ruleset['id']}@{ruleset['version']} ({status}): {result['request']['calculation']}",
        "bold",
    )


def show_warnings(warnings: list[ResultWarning]) -> None:
    for warning in warnings:
        say(f"Warning [{warning['code']}]: {warning['message']}", "yellow")


def show_outputs(outputs: dict[str, Output]) -> None:
    tables = {name: out["value"] for name, out in outputs.items() if isinstance(out["value"], list)}
    singles = [(name, _quantity(output)) for name, output in outputs.items() if name not in tables]
    if singles:
        show_table(None, ("Output", "Value"), singles)
    for name, rows in tables.items():
        if len(rows) > _MOST_ROWS:
            say(f"{name} has {len(rows):,} rows; --json prints them.")
        elif rows:
            units = {key: cell["unit"] for key, cell in rows[0].items()}
            headers = [
                key if unit in (None, "1") else f"{key}\n{unit}" for key, unit in units.items()
            ]
            show_table(name, headers, ([_bare(cell) for cell in row.values()] for row in rows))


def _bare(quantity: Quantity) -> str:
    """Format a table's cell without its unit, which is in the header."""
    return "n/a" if quantity["value"] is None else format_value(quantity["value"], None)


def _quantity(quantity: Quantity | Output | Entry | TracedArgument) -> str:
    if quantity["value"] is None:
        return f"n/a: {quantity.get('reason')}" if "reason" in quantity else "n/a"
    if isinstance(quantity["value"], dict):
        return "\n".join(
            f"{name} = {_quantity(field)}" for name, field in quantity["value"].items()
        )
    return format_value(quantity["value"], quantity["unit"])


def _show_trace(trace: list[Entry]) -> None:
    inputs = (entry for entry in trace if entry["kind"] == "input")
    show_table(
        "Inputs",
        ("Name", "Value", "Origin", "Source or basis"),
        (
            (
                entry["id"],
                _quantity(entry),
                entry["origin"],
                entry.get("source") or entry.get("basis"),
            )
            for entry in inputs
        ),
    )
    steps = (entry for entry in trace if entry["kind"] == "step" or entry["kind"] == "procedure")
    show_table(
        "Steps",
        ("Name", "Value", "Working", "Source"),
        ((entry["id"], _quantity(entry), _working(entry), entry["source"]) for entry in steps),
    )


def _working(step: StepEntry | ProcedureEntry) -> str:
    """Format a step's formula or equation, with each of its arguments on a line below."""
    lines = [step["formula"] or step["equation"] or ""]
    lines += [f"  {name} = {_quantity(argument)}" for name, argument in step["arguments"].items()]
    if "governed_by" in step:
        lines.append(f"  governed by {step.get('governed_by')}")
    return "\n".join(lines)
