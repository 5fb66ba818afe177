"""Say which step, input or row a fault or a warning is about."""

from vadose.engine.passing_over import as_applied
from vadose.engine.run_state import BlockedError, Cells, Frame, Ledger
from vadose.engine.trace_entries import traced_arguments
from vadose.formulas.signatures import ProcedureError
from vadose.rules.format import CHEMICAL
from vadose.rules.plan import Call, Expression, Rule, Step
from vadose.rules.single_values import format_value


def cannot_compute(
    ledger: Ledger, step: Step | Call, frame: Frame, failed: Rule | Call | None
) -> BlockedError:
    """Note that a step has no finite value. Unless a condition failed, quote what did."""
    wired, kept = as_applied(failed, frame) if isinstance(failed, Rule) else (failed, frame)
    traced = traced_arguments(wired.arguments, wired.arguments, kept).values() if wired else ()
    values = ", ".join(
        f"{entry['from']} = {format_value(entry['value'], entry['unit'])}" for entry in traced
    )
    formula = wired.formula.text if isinstance(wired, Expression) else "it"
    message = (
        f"{frame.id_of(step)} has no finite value: {formula} fails with {values or 'these inputs'}."
    )
    return ledger.refuse(frame.pointer, f"{message} Check those values and their units.")


def row_label(frame: Frame) -> str:
    """Name the table row that a warning is about, as in ``samples[2] (Benzene): ``."""
    if not frame.prefix:
        return ""
    row, chemical = frame.prefix.removesuffix("."), frame.given.get(CHEMICAL)
    return f"{row} ({chemical.value}): " if chemical else f"{row}: "


def blamed(call: Call, error: ProcedureError, frame: Frame, values: dict[str, object]) -> str:
    """Return the JSON pointer to the input, table or row that a procedure refused."""
    node, value = call.arguments[error.argument].node, values[error.argument]
    if not isinstance(value, Cells):
        return frame.pointer_to(node) if node.parameter else frame.pointer
    row = value.rows[error.row or 0].pointer
    table = row.rpartition("/")[0]
    return table if error.row is None else row
