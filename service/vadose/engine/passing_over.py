"""Leave out of a step's formula the values that do not apply."""

from functools import lru_cache

from vadose.engine.run_state import Cells, Frame, absence_of
from vadose.formulas.signatures import NotApplicable
from vadose.rules.plan import Expression, Rule


def passing_over(expression: Expression, frame: Frame) -> object:
    """Compute what is left of the formula. If nothing is, return the combined reasons."""
    rest, kept = _remainder(expression, frame)
    if rest is None:
        return _combined(tuple(reasons(expression, frame).values()))
    return rest.compute(kept)


def as_applied(rule: Rule, frame: Frame) -> tuple[Expression | None, Frame]:
    """Give the expression that a rule came down to, and the frame with the values that it read."""
    expression = rule.expression
    if rule.passes_over and any(absence_of(frame[node]) for node in expression.nodes):
        return _remainder(expression, frame)
    return expression, frame


def reasons(expression: Expression, frame: Frame) -> dict[str, str]:
    """Say, by its id, why each argument or cell that is passed over does not apply."""
    found = {}
    for node in expression.nodes:
        value = frame[node]
        if type(value) is NotApplicable:
            found[frame.id_of(node)] = value.reason
        elif type(value) is Cells:
            for row, cell in zip(value.rows, value.values, strict=True):
                if type(cell) is NotApplicable:
                    found[row.id_of(value.node)] = cell.reason
    return found


@lru_cache(maxsize=1024)
def _combined(reasons: tuple[str, ...]) -> NotApplicable:
    return NotApplicable(" ".join(dict.fromkeys(reasons)))


def _remainder(expression: Expression, frame: Frame) -> tuple[Expression | None, Frame]:
    """Drop from the expression the arguments that do not apply, and from its columns the cells."""
    absent, kept = [], frame
    for name, argument in expression.arguments.items():
        value = frame[argument.node]
        if type(value) is NotApplicable:
            absent.append(name)
        elif type(value) is Cells and value.absence:
            if cells := _present(value):
                kept = kept.copy()
                kept[argument.node] = cells
            else:
                absent.append(name)
    return expression.without(*absent), kept


def _present(cells: Cells) -> Cells | None:
    places = [place for place, cell in enumerate(cells.values) if type(cell) is not NotApplicable]
    rows, values = ([listed[place] for place in places] for listed in (cells.rows, cells.values))
    return Cells(cells.node, rows, values) if places else None
