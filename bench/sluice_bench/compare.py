"""Times Sluice and its peers on the same files, one after the other, and prints a table."""

import argparse
import os
import platform
import re
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from .instances import Instance, prepare
from .processes import build_sluice, measure
from .solvers import OURS, PEERS, Solver, by_method
from .table import Row, Timing, markdown, summarize

DEFAULT_INSTANCES = ["dense-256-64", "dense-256-256", "ken-18", "pds-20", "pds-40", "pds-100"]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run compare", description=__doc__)
    parser.add_argument(
        "instances",
        nargs="*",
        default=DEFAULT_INSTANCES,
        help=f"names or MPS files (default: {' '.join(DEFAULT_INSTANCES)})",
    )
    parser.add_argument("--data", type=Path, required=True, help="the folder with pds/ and ken/")
    parser.add_argument(
        "--peers", default=",".join(PEERS), help="with commas, or none (default: %(default)s)"
    )
    parser.add_argument(
        "--also", default="", help="Sluice's other methods, or vertex, with commas, as more peers"
    )
    parser.add_argument("--cap", type=float, default=120, help="seconds a run (default: 120)")
    parser.add_argument("--repeat", type=int, default=1, help="runs to take the median of")
    arguments = parser.parse_intermixed_args()
    arguments.peers = [] if arguments.peers == "none" else arguments.peers.split(",")
    for name in arguments.peers:
        if name not in PEERS:
            parser.error(f"{name} is not a peer; choose from {', '.join(PEERS)}")
        if not PEERS[name].installed():
            parser.error(f"{name} is not installed; leave it out with --peers")
    positive_runs(parser, arguments)
    return arguments


def run_once(solver: Solver, instance: Instance, cap: float) -> Timing:
    with tempfile.TemporaryDirectory() as scratch:  # For peers that write logs where they run.
        finished = measure(solver.command(instance.file.resolve()), cap, Path(scratch))
    optimum = solver.optimum(finished.output) if finished.exit_code == 0 else None
    outcome = finished.complaint() if optimum is None else f"{optimum} in {finished.seconds:.2f} s"
    print(f"{instance.name}, {solver.title}: {outcome}", file=sys.stderr)
    return Timing(finished.seconds, finished.peak_bytes, optimum, finished.capped)


def compare(
    instance: Instance, peers: Sequence[Solver], cap: float, repeat: int, ours: Solver = OURS
) -> Row:
    """The solvers take turns, so that a slow spell of the machine hits them alike."""
    runs: dict[Solver, list[Timing]] = {solver: [] for solver in (ours, *peers)}
    for _ in range(repeat):
        for solver, earlier in runs.items():
            if all(run.optimum is not None for run in earlier):
                earlier.append(run_once(solver, instance, cap))
    return Row(instance.name, summarize(runs[ours]), [summarize(runs[peer]) for peer in peers])


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text() if cpuinfo.exists() else "")
    return f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}"


def positive_runs(parser: argparse.ArgumentParser, arguments: argparse.Namespace) -> None:
    if arguments.repeat < 1 or arguments.cap <= 0:
        parser.error("--repeat and --cap must be positive")


def conclude(rows: Sequence[Row], repeat: int) -> int:
    """Prints the line below a table, and returns the exit code: 0 if all objectives agree."""
    runs = "one run" if repeat == 1 else f"median of {repeat} runs"
    print(f"\nWall time and peak resident memory of the whole process, {runs}, on {machine()}.")
    return 0 if all(row.ours.optimum is not None and row.agrees() for row in rows) else 1


def main() -> int:
    arguments = parse_arguments()
    build_sluice()
    peers = [PEERS[name] for name in arguments.peers]
    peers += [by_method(name) for name in arguments.also.split(",") if name]
    instances = [prepare(name, arguments.data) for name in arguments.instances]
    rows = [compare(instance, peers, arguments.cap, arguments.repeat) for instance in instances]

    print(markdown([peer.title for peer in peers], rows))
    for generator in sorted({each.generator for each in instances if each.generator}):
        print(f"\nThe dense instances are from `{generator}`, with seed 1.")
    return conclude(rows, arguments.repeat)


if __name__ == "__main__":
    sys.exit(main())
