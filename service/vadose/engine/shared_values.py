"""Start each run of a table of levels with the values that it need not work out for itself."""

from collections.abc import Container

from vadose.engine.input_origins import tabled
from vadose.engine.run_state import Frame
from vadose.engine.trace_entries import Working
from vadose.rules.chemical_table import ChemicalTable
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
        self._properties: list[Input] = []
        for node in plan.nodes:
            if node.scope is not plan.scope or node.id in given:
                continue
            if type(node) is Input and node.chemical:
                self._properties.append(node)
            elif _is_quiet(node) and self._awaited.issuperset(node.needs()):
                self._awaited.add(node)

    def start(self, frame: Frame, chemicals: ChemicalTable) -> None:
        """Give a new run the values that are known, and its chemical's row of the table."""
        frame.update(self.values)
        listed = chemicals.by_name[frame.given[CHEMICAL].value]
        for node in self._properties:
            if (value := tabled(node, listed)) is not None:
                frame[node] = value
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
    """Tell whether a node is a single value that never warns."""
    if node.id == CHEMICAL or node.kind == "table":
        return False
    return not node.checks if type(node) is Step else type(node) is Input
