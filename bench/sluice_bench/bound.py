"""Times `sluice bound` beside Clp solving the same linear relaxation, and prints a table."""

import argparse
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

from .compare import compare, conclude, positive_runs
from .instances import Instance
from .processes import SLUICE, build_sluice
from .relaxations import Relaxation, find
from .solvers import OURS, PEERS, Solver
from .table import Row, markdown

CLP = [
    PEERS["clp"],
    replace(
        PEERS["clp"], title="Clp primal", command=lambda file: ["clp", str(file), "-primalsimplex"]
    ),
]


def ours(relaxation: Relaxation) -> Solver:
    command = [SLUICE, "bound", relaxation.kind, str(relaxation.file.resolve()), "--json"]
    return replace(OURS, command=lambda _: command)


def timed(relaxation: Relaxation, cap: float, repeat: int) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "relaxed.mps")
        # Apart, since a child's peak memory is at least that of the process that starts it.
        with ProcessPoolExecutor(1) as writer:
            writer.submit(relaxation.write_mps, program).result()
        return compare(Instance(relaxation.file.stem, program), CLP, cap, repeat, ours(relaxation))


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run bound", description=__doc__)
    parser.add_argument("instances", nargs="*", default=["rail507", "d201600"], help="names")
    parser.add_argument("--data", type=Path, required=True, help="the folder with gap/ and scp/")
    parser.add_argument("--cap", type=float, default=120, help="seconds a run (default: 120)")
    parser.add_argument("--repeat", type=int, default=1, help="runs to take the median of")
    arguments = parser.parse_intermixed_args()
    positive_runs(parser, arguments)
    known = find(arguments.data)
    for name in arguments.instances:
        if name not in known:
            parser.error(f"{name} is not in gap/ or scp/ of {arguments.data}")
    if not PEERS["clp"].installed():
        parser.error("clp is not installed")
    build_sluice()
    rows = [timed(known[name], arguments.cap, arguments.repeat) for name in arguments.instances]
    print(markdown([peer.title for peer in CLP], rows))
    return conclude(rows, arguments.repeat)


if __name__ == "__main__":
    sys.exit(main())
