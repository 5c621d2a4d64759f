"""Solves the public instances, compares with their known optima, and checks each stored result."""

import argparse
import json
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from . import accept_bound, accept_traffic, networks, relaxations
from .processes import SLUICE, build_sluice, measure
from .references import Reference, instance_files, parse
from .solvers import json_optimum

PAIR_FACTOR = 2000  # 1e-8 up to planar1000 and grid15; pure Java up to grid12


@dataclass(frozen=True)
class Trial:
    """A way to solve, and the largest instance that it is tried on."""

    backend: str
    gap: float
    most_variables: float

    def limit(self, reference: Reference) -> float:
        """Path generation never forms the variables, and takes far larger instances."""
        return self.most_variables * (PAIR_FACTOR if reference.accuracy else 1)


DEFAULT_GAP = 1e-6
TRIALS = [
    Trial("openblas", DEFAULT_GAP, float("inf")),
    Trial("openblas", 1e-8, 110_000),  # up to pds-20
    Trial("java", DEFAULT_GAP, 30_000),  # up to pds-06
]


def attempt(file: Path, reference: Reference, trial: Trial, cap: float) -> tuple[bool, str]:
    """Returns whether the trial passed, and what happened."""
    dialect = ["--dialect", reference.dialect] if reference.dialect else []
    gap = [] if trial.gap == DEFAULT_GAP else ["--gap", str(trial.gap)]
    with tempfile.TemporaryDirectory() as folder:
        out = f"{folder}/result"
        options = [*dialect, *gap, "--backend", trial.backend, "--json", "--out", out]
        solved = measure([SLUICE, "solve", str(file), *options], cap)
        objective = json_optimum(solved.output)
        if (
            not solved.output.startswith("{")
            or json.loads(solved.output)["status"] != reference.status
        ):
            return False, f"solve: {solved.complaint()}"
        if objective is not None and not reference.accepts(objective, trial.gap):
            return False, f"{objective!r}, but the optimum is {reference.optimum}"
        checked = measure([SLUICE, "check", str(file), out], cap)
        if checked.exit_code != 0:
            return False, f"check: {checked.complaint()}"
    found = reference.status if objective is None else f"{objective:.11g}"
    return True, f"{found} in {solved.seconds:.2f} s"


def report(name: str, backend: str, gap: float, passed: bool, detail: str) -> bool:
    print(f"{'ok' if passed else 'MISS':4} {name:12} {backend:8} {gap:g}  {detail}", flush=True)
    return passed


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run accept", description=__doc__)
    parser.add_argument("instances", nargs="*", help="names such as pds-02 (default: all)")
    parser.add_argument("--data", type=Path, required=True, help="the folder with SOURCES.md")
    parser.add_argument("--cap", type=float, default=600, help="seconds a run (default: 600)")
    arguments = parser.parse_intermixed_args()
    sources = arguments.data / "SOURCES.md"
    if not sources.is_file():
        parser.error(f"there is no {sources}")
    notes = sources.read_text(encoding="utf-8")
    references = parse(notes)
    files = instance_files(arguments.data)
    congested = networks.find(arguments.data, notes)
    integer = relaxations.find(arguments.data)
    names = arguments.instances or sorted({*files, *references, *congested, *integer})
    if not names:
        parser.error(f"{arguments.data} holds no instances")
    linear = [name for name in names if name not in congested and name not in integer]
    for name in linear:
        if name not in files or name not in references:
            parser.error(f"{name} needs a file in {arguments.data} and an optimum in {sources}")

    build_sluice()
    outcomes = []
    for name in sorted(linear, key=lambda each: references[each].variables):
        for trial in TRIALS:
            if references[name].variables <= trial.limit(references[name]):
                outcome = attempt(files[name], references[name], trial, arguments.cap)
                outcomes.append(report(name, trial.backend, trial.gap, *outcome))
    for network in (congested[name] for name in names if name in congested):
        for backend, gap in accept_traffic.trials(network):
            outcome = accept_traffic.attempt(network, backend, gap, arguments.cap)
            outcomes.append(report(network.name, backend, gap, *outcome))
    for name in (name for name in names if name in integer):
        for method, backend, outcome in accept_bound.attempts(integer[name], arguments.cap):
            outcomes.append(report(f"{name} {method}", backend, DEFAULT_GAP, *outcome))
    print(f"{sum(outcomes)} of {len(outcomes)} runs passed")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
