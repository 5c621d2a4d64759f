"""How each solver is started, and how its optimum is read from what it prints."""

import importlib.util
import json
import re
import shutil
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .processes import SLUICE


@dataclass(frozen=True)
class Solver:
    title: str
    command: Callable[[Path], list[str]]
    # The objective in the solver's output, or None unless it claims optimality.
    optimum: Callable[[str], float | None]
    installed: Callable[[], bool]


def json_optimum(output: str) -> float | None:
    try:
        result = json.loads(output)
    except json.JSONDecodeError:
        return None
    return float(result["objective"]) if result["status"] == "optimal" else None


def clp_optimum(output: str) -> float | None:
    found = re.search(r"^Optimal objective (\S+)", output, re.MULTILINE)
    return float(found[1]) if found else None


OURS = Solver(
    "Sluice", lambda file: [SLUICE, "solve", str(file), "--json"], json_optimum, lambda: True
)


def by_method(name: str) -> Solver:
    """Sluice with a --method, or with --vertex."""
    options = ["--vertex"] if name == "vertex" else ["--method", name]
    return Solver(name, lambda file: [*OURS.command(file), *options], json_optimum, lambda: True)


PEERS = {
    "clp": Solver(
        "Clp dual",
        lambda file: ["clp", str(file), "-dualsimplex"],
        clp_optimum,
        lambda: shutil.which("clp") is not None,
    ),
    "highs": Solver(
        "HiGHS IPM",
        lambda file: [sys.executable, str(Path(__file__).with_name("highs.py")), str(file)],
        json_optimum,
        lambda: importlib.util.find_spec("scipy") is not None,
    ),
}
