"""What is loaded on demand is what would have been loaded at once."""

import subprocess
import sys

import pytest
from typer.main import get_command

import vadose
from vadose.cli.app import app
from vadose.cli.commands import assemble
from vadose.rules import catalog as catalog_module
from vadose.rules.catalog import Catalog, default_catalog


def printed_by(program):
    return subprocess.check_output([sys.executable, "-c", program], text=True).split()


def test_importing_the_package_loads_no_library_yet_its_modules_can_be_reached():
    program = """
import sys, vadose
print({"numpy", "pint", "pydantic"}.isdisjoint(sys.modules), set(vadose.__all__) <= {*dir(vadose)})
print(vadose.rules.catalog.Catalog is vadose.Catalog)
"""
    assert printed_by(program) == ["True"] * 3


def test_evaluate_loads_nothing_of_sites_or_the_service():
    program = """
import sys
from vadose.cli.commands import assemble
assemble("evaluate")
print(*sys.modules)
"""
    loaded = set(printed_by(program))
    assert "vadose.engine.evaluate" in loaded
    assert not loaded & {"vadose.site", "vadose.labdata", "vadose.reports", "fastapi", "numpy"}


def test_every_public_name_is_the_function_or_class_of_that_name():
    for name in set(vadose.__all__) - {"__version__"}:
        assert callable(getattr(vadose, name))
        assert getattr(vadose, name).__name__ == name
    with pytest.raises(AttributeError, match="no attribute 'evalute'"):
        _ = vadose.evalute


def test_a_command_assembled_alone_has_the_options_that_it_has_among_all():
    commands = get_command(app).commands
    for name, command in commands.items():
        (alone,) = get_command(assemble(name)).commands.values()
        assert (alone.name, alone.help) == (name, command.help)
        assert [one.opts for one in alone.params] == [one.opts for one in command.params]
    assert list(get_command(assemble("evalute")).commands) == list(commands)


def test_chemicals_are_named_without_compiling_as_the_compiled_ruleset_names_them(monkeypatch):
    compiled = {ruleset.reference: ruleset.chemicals for ruleset in default_catalog()}
    monkeypatch.delattr(catalog_module, "build_ruleset")
    chemicals = [one for table in compiled.values() for one in table.by_name.values()]
    labels = {label.upper() for one in chemicals for label in one.labels} | {"unobtainium"}
    tables = Catalog.load().chemical_tables
    assert {table.reference for table in tables} == set(compiled)
    for table in tables:
        for label in labels:
            found, expected = table.find(label), compiled[table.reference].find(label)
            assert (found and found.labels) == (expected and expected.labels)
