"""The acceptance runs of congested networks."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from .networks import Network
from .processes import SLUICE, measure
from .solvers import json_optimum

SMALL_LINKS = 3000  # up to Chicago Sketch
LARGE_LINKS = 30_000  # up to BerlinCenter
OBJECTIVE_ACCURACY = 1e-10
# In vehicles. A nearly flat link's flow moves by the root of the gap, in the published files too.
FLOW_ACCURACY = 1e-3
MOST_BYTES = 8 * 10**9


def trials(network: Network) -> Iterator[tuple[str, float]]:
    """Each backend and gap that a network is solved with."""
    links = len(network.links())
    if links <= SMALL_LINKS:
        yield from [("openblas", 1e-13), ("java", 1e-13)]
    else:
        yield "openblas", 1e-10 if links <= LARGE_LINKS else 1e-8


def attempt(network: Network, backend: str, gap: float, cap: float) -> tuple[bool, str]:
    """Returns whether the trial passed, and what happened."""
    files = [str(network.links_file), str(network.trips_file)]
    with tempfile.TemporaryDirectory() as folder:
        out = f"{folder}/result"
        options = [*network.flags(), "--gap", str(gap), "--backend", backend, "--json"]
        solved = measure([SLUICE, "assign", *files, *options, "--out", out], cap)
        objective = json_optimum(solved.output)
        if solved.exit_code != 0 or objective is None:
            return False, f"assign: {solved.complaint()}"
        checked = measure([SLUICE, "check", *files, out], cap)
        if checked.exit_code != 0:
            return False, f"check: {checked.complaint()}"
        flow_error = network.flow_error(Path(out) / "flow.tntp")
    passed = solved.peak_bytes < MOST_BYTES
    detail = f"{objective:.15g} in {solved.seconds:.2f} s, {solved.peak_bytes / 2**20:.0f} MB"
    if network.objective is not None:
        error = abs(objective / network.objective - 1)
        passed &= error <= OBJECTIVE_ACCURACY
        detail += f"; objective off by {error:.0e}"
    if flow_error is not None:
        passed &= flow_error <= FLOW_ACCURACY
        detail += f", flows by {flow_error:.0e}"
    return passed, detail
