"""The acceptance runs of Lagrangian bounds, against Clp's optimum of the linear relaxation."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .processes import SLUICE, measure
from .relaxations import Relaxation
from .solvers import PEERS

BUNDLE_ACCURACY = 1e-6
SUBGRADIENT_ACCURACY = {"gap": 1e-3, "scp": 1e-2}
AGGREGATE_BYTES = 500_000  # up to scpd1; one model of a larger instance takes minutes
PRINTED = 1e-9  # Clp prints ten digits.


def attempts(relaxation: Relaxation, cap: float) -> Iterator[tuple[str, str, tuple[bool, str]]]:
    """Each method and backend, whether its trial passed, and what happened."""
    optimum = relaxed_optimum(relaxation, cap)
    if optimum is None:
        yield "clp", "", (False, "Clp is not installed, or found no optimum")
        return
    trials = [("bundle", "openblas"), ("bundle", "java"), ("cutting-plane", "openblas")]
    if relaxation.file.stat().st_size <= AGGREGATE_BYTES:
        trials.append(("aggregate", "openblas"))
    trials += [(method, "auto") for method in ("subgradient", "incremental", "randomized")]
    for method, backend in trials:
        options = ["--method", method, "--backend", backend, "--json", "--quiet"]
        run = measure([SLUICE, "bound", relaxation.kind, str(relaxation.file), *options], cap)
        proves = method in ("bundle", "aggregate", "cutting-plane")
        if run.exit_code not in ((0,) if proves else (0, 4)):
            yield method, backend, (False, run.complaint())
            continue
        below = 1 - json.loads(run.output)["lowerBound"] / optimum
        allowed = BUNDLE_ACCURACY if proves else SUBGRADIENT_ACCURACY[relaxation.kind]
        detail = f"{below:.0e} below {optimum} in {run.seconds:.2f} s"
        yield method, backend, (-PRINTED <= below <= allowed, detail)


def relaxed_optimum(relaxation: Relaxation, cap: float) -> float | None:
    clp = PEERS["clp"]
    if not clp.installed():
        return None
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "relaxed.mps")
        relaxation.write_mps(program)
        return clp.optimum(measure(clp.command(program), cap).output)
