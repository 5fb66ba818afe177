"""Whatever can move a result moves the digest, and no released digest has moved."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import vadose
from tests.support.authoring import LEVEL, small
from tests.support.requests import CATALOG, ROOT
from vadose.audit.lock import lock_of
from vadose.units.recorded_sizes import recorded_sizes, redefined_units
from vadose.units.vocabulary import definitions

PACKAGE = Path(vadose.__file__).parent
RELEASED_LOCK = json.loads((ROOT / "tests/released/1.0.0/lock.json").read_text())

PLUGIN = """\
import math
from pathlib import Path
from typing import NamedTuple
from vadose.equations.quantities import Ratio
from vadose.equations.registry import procedure
{top}
class Scaled(NamedTuple):
    value: Ratio
@procedure("Made up", name=__name__)
def scaled(x: Ratio) -> Scaled:
    {inside}
    return Scaled(x * {factor})
"""
HELPERS = "BASE: float = «2|3»\ndef factor():\n    return BASE\n"

# Each case is a plug-in before and after an edit, written «before|after».
MOVING = {
    "an annotated constant": {"top": "K: float = «2|3»"},
    "one behind another": {"top": "J: float = «2|3»\nK = J"},
    "a tuple": {"top": "J, K = 1, «2|3»"},
    "an augmented assignment": {"top": "K = 1\nK += «2|3»"},
    "an earlier assignment": {"top": "K = «2|3»\nK = K * 2"},
    "the order": {"top": "K = 1\n«K += 5\nK = 2|K = 2\nK += 5»"},
    "a condition": {"top": "if math.pi:\n    K = «2|3»"},
    "a loop": {"top": "for K in range(«2|3»):\n    pass"},
    "a table with an item set": {"top": "T = {0: «2|3»}\nT[1] = 1", "factor": "T[0]"},
    "a table updated": {"top": "T = {}\nT.update(k=«2|3»)", "factor": "T['k']"},
    "a global": {"top": "K = 1\ndef set_up():\n    global K\n    K = «2|3»\nset_up()"},
    "a class": {"top": "J: int = «2|3»\nclass C:\n    k = J", "factor": "C.k"},
    "a class's attribute": {"top": "class C:\n    k = «2|3»\nC.j = 1", "factor": "C.k"},
    "a default": {"top": "J: int = «2|3»\ndef f(k=J):\n    return k", "factor": "f()"},
    "a decorator": {
        "top": "def by(k):\n    return lambda f: lambda: k\n@by(«2|3»)\ndef f(): pass",
        "factor": "f()",
    },
    "a renamed import": {"top": "from math import «e|tau» as K"},
    "an imported constant": {"top": "from .helpers import BASE as K", "helpers": HELPERS},
    "an imported helper": {"top": "from .helpers import factor\nK = factor()", "helpers": HELPERS},
    "an imported module": {"top": "from . import helpers\nK = helpers.BASE", "helpers": HELPERS},
    "a dotted import": {"top": "import OWN.helpers\nK = OWN.helpers.BASE", "helpers": HELPERS},
    "a star import": {"top": "from .helpers import *\nK = BASE", "helpers": HELPERS},
    "a late import": {"inside": "from .helpers import BASE as K", "helpers": HELPERS},
    "a data file": {
        "inside": "K = float((Path(__file__).parent / 'data' / 'k.txt').read_text())",
        "data": "«2|3»",
    },
}
STILL = {
    "a comment": {"top": "K: float = 2  # «two|a pair»"},
    "a constant that is not used": {"top": "K: float = 2\nJ: float = «2|3»"},
    "a helper that is not used": {"top": "from .helpers import K", "helpers": HELPERS + "K = 2"},
    "a helper's docstring": {
        "top": "from .helpers import f\nK = f()",
        "helpers": "def f():\n    '«Two|A pair».'\n    return 2",
    },
}
INSPECT = """\
import importlib, json, sys
from vadose.equations import EQUATIONS
found = {}
for name in sys.argv[1:]:
    importlib.import_module(f"{name}.science")
    entry = EQUATIONS[f"{name}.science@1"]
    found[name] = entry.fingerprint, entry.function(1.0).value
print(json.dumps(found))
"""


def python(code, *arguments, path):
    environment = os.environ | {"PYTHONPATH": str(path)}
    command = [sys.executable, "-c", code, *arguments]
    return json.loads(subprocess.check_output(command, env=environment))


def side(text, index):
    start, _, rest = text.partition("«")
    choice, _, end = rest.partition("»")
    return start + choice.split("|")[index] + end if choice else text


@pytest.fixture(scope="module")
def plugins(tmp_path_factory):
    """By case, the fingerprint and the result before its edit, and those after."""
    cases, sides = MOVING | STILL, []
    names = {case: f"plugin_{number}" for number, case in enumerate(cases)}
    for index in (0, 1):
        folder = tmp_path_factory.mktemp("plugins")
        for case, name in names.items():
            parts = {"top": "", "inside": "", "factor": "K", "helpers": "", "data": ""}
            parts |= {key: side(text, index) for key, text in cases[case].items()}
            (folder / name / "data").mkdir(parents=True)
            (folder / name / "__init__.py").touch()
            (folder / name / "science.py").write_text(PLUGIN.format(**parts).replace("OWN", name))
            (folder / name / "helpers.py").write_text(parts["helpers"])
            (folder / name / "data/k.txt").write_text(parts["data"])
        sides.append(python(INSPECT, *names.values(), path=folder))
    return {case: [found[name] for found in sides] for case, name in names.items()}


@pytest.mark.parametrize("case", MOVING)
def test_an_edit_that_moves_a_result_moves_the_fingerprint(plugins, case):
    (fingerprint, result), (new_fingerprint, new_result) = plugins[case]
    assert result != new_result
    assert fingerprint != new_fingerprint


@pytest.mark.parametrize("case", STILL)
def test_other_edits_leave_it_alone(plugins, case):
    before, after = plugins[case]
    assert before == after


def test_a_plugin_that_was_covered_whole_keeps_its_fingerprint_of_release_1_0_0(tmp_path):
    (tmp_path / "plain").mkdir()
    source = PLUGIN.format(top="J, K = 1, 2", inside="", factor="math.sqrt(J + K)")
    (tmp_path / "plain/science.py").write_text(source)
    assert python(INSPECT, "plain", path=tmp_path)["plain"][0] == (
        "sha256:6d8ebe9f8fd145658e0ea08df654031fe50481570c34a3506883bd7bd4c0b461"
    )


def test_no_released_digest_or_fingerprint_has_moved():
    current = lock_of(CATALOG)
    for section, entries in RELEASED_LOCK.items():
        assert {name: current[section][name] for name in entries} == entries


REPLAY = """\
import json, sys
from pathlib import Path
import vadose
from vadose.equations import EQUATIONS
from vadose.rules.catalog import load_rulesets
catalog = vadose.Catalog(load_rulesets([Path(sys.argv[1])]))
print(json.dumps({
    "digest": catalog.get("small").digest,
    "verified": vadose.verify(json.loads(sys.argv[2]), catalog=catalog)["verified"],
    "fingerprint": EQUATIONS["confidence_limits@1"].fingerprint,
}))
"""


@pytest.fixture
def edited(tmp_path):
    """Replay a result in a copy of Vadose with one edit, and say what has moved."""

    def replay(file, old, new):
        catalog = small(tmp_path / "rulesets")
        result = vadose.evaluate(LEVEL | {"inputs": {"chemical": "benzene"}}, catalog=catalog)
        copy = shutil.copytree(PACKAGE, tmp_path / "copy/vadose")
        text = (copy / file).read_text(encoding="utf-8")
        assert old in text
        (copy / file).write_text(text.replace(old, new, 1), encoding="utf-8")
        found = python(REPLAY, tmp_path / "rulesets", json.dumps(result), path=copy.parent)
        released = RELEASED_LOCK["equations"]["confidence_limits@1"]
        return {
            "digest moved": found["digest"] != result["ruleset"]["digest"],
            "refused": not found["verified"],
            "fingerprint moved": found["fingerprint"] != released,
        }

    return replay


def test_a_redefined_unit_moves_the_digest_and_is_refused_on_replay(edited):
    moved = edited("units/definitions.txt", "yr = 365 *", "yr = 365.25 *")
    assert moved == {"digest moved": True, "refused": True, "fingerprint moved": False}


def test_a_changed_molar_volume_moves_the_digest(edited):
    assert edited("units/conversion.py", '"24.45"', '"24.04"')["digest moved"]


def test_a_new_unit_moves_nothing(edited):
    moved = edited("units/definitions.txt", "\nacre =", "\nfurlong = 660 * ft\nacre =")
    assert not any(moved.values())


def test_a_released_procedure_is_covered_too(edited):
    file = "equations/statistics/confidence_limits.py"
    assert edited(file, "import math\n", "import numpy as math\n")["fingerprint moved"]


def test_every_unit_has_its_size_on_record():
    assert redefined_units() == {}
    assert set(definitions()) <= {name for name, _, _ in recorded_sizes()}
