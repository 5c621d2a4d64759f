"""Measures how a solve grows at ten times the size, and what a second thread gives."""

import argparse
import json
import statistics
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import instances, networks
from .compare import machine, positive_runs
from .processes import SLUICE, build_sluice, measure

SEED = "7"


@dataclass(frozen=True)
class Cost:
    """Medians, but for the largest memory. The solve leaves out starting and reading."""

    process_seconds: float
    solve_seconds: float
    megabytes: float
    iterations: int


def generated(folder: Path, family: str, nodes: int, commodities: int) -> tuple[str, list[str]]:
    file = folder / f"{family}-{nodes}-{commodities}.{'txt' if family == 'pairs' else 'mps'}"
    sizes = ["--nodes", str(nodes), "--commodities", str(commodities), "--seed", SEED]
    made = measure([SLUICE, "generate", family, *sizes, str(file)], 600)
    if made.exit_code != 0:
        sys.exit(made.complaint())
    return file.stem, ["solve", str(file)]


def cases(data: Path, folder: Path) -> Iterator[tuple[str, list[str]]]:
    """Names and commands. Each second one has about ten times the size of the one before."""
    for family, nodes, commodities in (
        ("dense", 256, 25),
        ("dense", 256, 250),
        ("grid", 400, 16),
        ("grid", 4000, 16),
        ("pairs", 400, 10_000),
        ("pairs", 400, 100_000),
    ):
        yield generated(folder, family, nodes, commodities)
    for name in ("pds-10", "pds-100"):
        yield name, ["solve", str(instances.prepare(name, data).file)]
    cities = networks.find(data, (data / "SOURCES.md").read_text("utf-8"))
    for name in ("Barcelona", "BerlinCenter"):
        city = cities[name]
        files = [str(city.links_file), str(city.trips_file)]
        yield name, ["assign", *files, *city.flags(), "--gap", "1e-10"]


def costs(command: Sequence[str], cap: float, repeat: int) -> list[Cost]:
    """On one thread and on two, which take turns."""
    runs = [
        measure([SLUICE, *command, "--json", "--threads", threads], cap)
        for _ in range(repeat)
        for threads in ("1", "2")
    ]
    for run in runs:
        if run.exit_code != 0:
            sys.exit(f"{' '.join(command)}: {run.complaint()}")
    return [
        Cost(
            statistics.median(run.seconds for run in alike),
            statistics.median(json.loads(run.output)["seconds"]["solve"] for run in alike),
            max(run.peak_bytes for run in alike) / 2**20,
            json.loads(alike[0].output)["iterations"],
        )
        for alike in (runs[0::2], runs[1::2])
    ]


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run scaling", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder with SOURCES.md")
    parser.add_argument("--cap", type=float, default=300, help="seconds a run (default: 300)")
    parser.add_argument("--repeat", type=int, default=1, help="runs to take the median of")
    arguments = parser.parse_args()
    positive_runs(parser, arguments)
    build_sluice()
    print("| Instance | Iterations | Process s | MB | Solve s | On one thread | Ratio |")
    print("|---|---:|---:|---:|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        for name, command in cases(arguments.data, Path(folder)):
            one, two = costs(command, arguments.cap, arguments.repeat)
            print(
                f"| {name} | {two.iterations} | {two.process_seconds:.2f} | {two.megabytes:.0f}"
                f" | {two.solve_seconds:.2f} | {one.solve_seconds:.2f}"
                f" | {one.solve_seconds / two.solve_seconds:.1f}x |",
                flush=True,
            )
    print(f"\nOn {machine()}.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
