"""Times traffic assignment: beside tap-b, beside the baselines, or a what-if beside a cold run."""

import argparse
import os
import re
import sys
import tempfile
from pathlib import Path

from . import networks
from .compare import compare, conclude, positive_runs
from .instances import Instance
from .processes import SLUICE, build_sluice, measure
from .solvers import Solver, json_optimum
from .table import Row, markdown

DEFAULT_NETWORKS = ["Barcelona", "Winnipeg", "ChicagoSketch", "BerlinCenter", "Austin"]
THREADS = str(os.cpu_count())
BASELINES = {
    "Gradient projection": ["--method", "gradient-projection"],
    "Biconjugate Frank-Wolfe": ["--method", "frank-wolfe"],
    "Plain Frank-Wolfe": ["--method", "frank-wolfe", "--plain"],
}


def sluice(title: str, gap: float, *flags: str) -> Solver:
    def command(folder: Path) -> list[str]:
        files = [str(folder / "net.tntp"), str(folder / "trips.tntp")]
        return [SLUICE, "assign", *files, "--gap", str(gap), "--json", *flags]

    return Solver(title, command, json_optimum, bool)


def tap_b_optimum(output: str, gap: float) -> float | None:
    iterations = re.findall(r"^Iteration \d+: gap (\S+), obj (\S+),", output, re.MULTILINE)
    return float(iterations[-1][1]) if iterations and float(iterations[-1][0]) <= gap else None


def tap_b(binary: Path, gap: float) -> Solver:
    def command(folder: Path) -> list[str]:
        settings = {
            "FILE PATH": f"{folder}/",
            "NETWORK FILE": "net.tntp",
            "TRIPS FILE": "trips.tntp",
            "FLOWS FILE": folder / "flows.txt",
            "CONVERGENCE GAP": gap,
            "NUMBER OF THREADS": THREADS,
        }
        file = folder / "parameters.txt"
        file.write_text("".join(f"<{key}> {value}\n" for key, value in settings.items()))
        return [str(binary), str(file)]

    return Solver("tap-b", command, lambda output: tap_b_optimum(output, gap), binary.is_file)


def contestants(arguments: argparse.Namespace, folder: Path) -> tuple[Solver, list[Solver]]:
    gap = arguments.gap
    plain = sluice("Sluice", gap)
    if arguments.tap_b:
        return plain, [tap_b(arguments.tap_b.resolve(), gap)]
    if arguments.baselines:
        return plain, [sluice(title, gap, *flags) for title, flags in BASELINES.items()]
    start = str(folder / "start")
    first = measure([*plain.command(folder), "--out", start, "--without", "paths,skims"], 3600)
    if first.exit_code != 0:
        sys.exit(first.complaint())
    change = ["--demand-scale", "1.01"]
    return sluice("What-if", gap, *change, "--start", start), [sluice("Cold", gap, *change)]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run traffic", description=__doc__)
    parser.add_argument(
        "networks",
        nargs="*",
        default=DEFAULT_NETWORKS,
        help=f"(default: {' '.join(DEFAULT_NETWORKS)})",
    )
    parser.add_argument("--data", type=Path, required=True, help="has tntp/ and SOURCES.md")
    job = parser.add_mutually_exclusive_group(required=True)
    job.add_argument("--tap-b", type=Path, help="compare with this tap binary")
    job.add_argument("--baselines", action="store_true", help="compare with Sluice's other methods")
    job.add_argument("--what-if", action="store_true", help="raise all demands by 1%%")
    parser.add_argument("--gap", type=float, default=1e-10, help="(default: %(default)s)")
    parser.add_argument("--cap", type=float, default=600, help="seconds a run (default: 600)")
    parser.add_argument("--repeat", type=int, default=1, help="runs to take the median of")
    arguments = parser.parse_intermixed_args()
    for file in (arguments.tap_b, arguments.data / "SOURCES.md"):
        if file and not file.is_file():
            parser.error(f"there is no {file}")
    positive_runs(parser, arguments)
    return arguments


def main() -> int:
    arguments = parse_arguments()
    known = networks.find(arguments.data, (arguments.data / "SOURCES.md").read_text("utf-8"))
    for name in arguments.networks:
        if name not in known:
            sys.exit(f"{name} is not one of {', '.join(known)}")
    build_sluice()
    rows = []
    for name in arguments.networks:
        with tempfile.TemporaryDirectory() as folder:
            known[name].write_plain(Path(folder))
            ours, peers = contestants(arguments, Path(folder))
            row = compare(
                Instance(name, Path(folder)), peers, arguments.cap, arguments.repeat, ours
            )
        # The gap is relative to the total cost, which is a few times the objective.
        rows.append(Row(name, row.ours, row.peers, 10 * arguments.gap))
    print(markdown([peer.title for peer in peers], rows, ours.title))
    return conclude(rows, arguments.repeat)


if __name__ == "__main__":
    sys.exit(main())
