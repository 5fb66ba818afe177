"""Carry what does not depend on the chemical from one run to the next, in a table of levels."""

from collections.abc import Container

from vadose.engine.run_state import Frame
from vadose.engine.trace_entries import Working
from vadose.rules.format import CHEMICAL
from vadose.rules.plan import Input, Node, Plan, Step


class SharedValues:
    """The values that runs of one plan have in common, when they differ only in their chemical.

    A value that might warn is never shared, since each run must give its own warnings. Nor is one
    that the request gives: in ppbv, it depends on the chemical's molecular weight.
    """

    def __init__(self, plan: Plan, given: Container[str]) -> None:
        self.values: dict[Node, object] = {}
        self.workings: dict[str, Working] = {}
        """How each step of the latest run, or an earlier one if it is shared, got its value."""
        self._shared_workings = self.workings.copy()
        self._awaited: set[Node] = set()
        for node in plan.nodes:
            may_be_shared = node.scope is plan.scope and node.id not in given and _is_quiet(node)
            if may_be_shared and self._awaited.issuperset(node.needs()):
                self._awaited.add(node)

    def start(self, frame: Frame) -> None:
        """Give a new run the values that are known."""
        frame.update(self.values)
        self.workings = self._shared_workings.copy()

    def keep(self, frame: Frame) -> None:
        """Take from a run that succeeded the shared values that it was the first to need."""
        if not (first_needed := self._awaited.intersection(frame)):
            return
        self._awaited -= first_needed
        lasting = frame.copy()  # the run's own is emptied when it is released
        for node in first_needed:
            self.values[node] = frame[node]
            if working := self.workings.get(node.id):
                step, _, value, rule = working
                self._shared_workings[node.id] = step, lasting, value, rule


def _is_quiet(node: Node) -> bool:
    """Tell whether a node is a single value that neither warns nor reads the chemical table."""
    if node.id == CHEMICAL or node.kind == "table":
        return False
    return not node.checks if type(node) is Step else type(node) is Input and not node.chemical
