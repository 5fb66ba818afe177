"""Keep recipes for the kinds of request that keep coming, as when someone types in a form."""

from dataclasses import dataclass, field

from vadose.engine.checked_request import Case
from vadose.engine.replay.recording import Recipe, record

MISSES_BEFORE_RECORDING = 3
_MOST_KINDS = 128
_MOST_PATHS = 6
_LONGEST_TRACE = 1000


@dataclass
class _Kind:
    """The recipes for requests that differ only in their numbers, one for each path taken."""

    recipes: list[Recipe] = field(default_factory=list)
    misses: int = 0
    recordings: int = 0


_kinds: dict[object, _Kind] = {}


def forget() -> None:
    """Drop every recipe, so that each kind of request is new again."""
    _kinds.clear()


def kind_of(case: Case) -> object:
    """Return the key of the case's kind, or None if such a case is never replayed."""
    request, signature = case.request, case.signature()
    if signature is None or request.output_units:
        return None
    outputs = None if request.outputs is None else tuple(request.outputs)
    return case.ruleset.digest, request.calculation, request.trace, outputs, signature


def find(key: object, case: Case) -> tuple[Recipe, list[float]] | None:
    """Find a recipe that fits the case, and return it with the case's value for each slot."""
    kind = _kinds.get(key)
    if kind is None:
        return None
    for recipe in kind.recipes:
        if (slots := recipe.slots_for(case.given)) is not None:
            return recipe, slots
    return None


def learn(key: object, case: Case) -> None:
    """Count a case that was interpreted successfully, and record a recipe if its kind recurs."""
    if key is None:
        return
    if key not in _kinds and len(_kinds) >= _MOST_KINDS:
        forget()
    kind = _kinds.setdefault(key, _Kind())
    kind.misses += 1
    if kind.misses >= MISSES_BEFORE_RECORDING and kind.recordings < _MOST_PATHS:
        kind.misses, kind.recordings = 0, kind.recordings + 1
        recipe = record(
            Case(case.ruleset, case.request, case.inputs), case.numbers(), case.request.trace
        )
        if (
            recipe
            and not (recipe.refuses or recipe.tape.spoiled)
            and len(recipe.trace.data) <= _LONGEST_TRACE
        ):
            kind.recipes.append(recipe)
