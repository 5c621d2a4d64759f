"""Measures how long each method runs on after a time limit, and after Ctrl-C."""

import argparse
import json
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from . import instances
from .compare import machine
from .processes import SLUICE, build_sluice, measure

PROMISE = 1.0  # Seconds.
CAP = 120.0

Case = tuple[str, str, list[str]]  # A method, its instance's name, and the command.


def cases(data: Path, scratch: Path, methods: dict[str, list[str]]) -> Iterator[Case]:
    """Each method on the largest public instances that it takes."""

    def each(key: str, name: str, *command: object, but: tuple[str, ...] = ()) -> Iterator[Case]:
        for method in methods[key]:
            if method not in ("auto", *but):
                yield method, name, [*map(str, command), "--method", method]

    def find(pattern: str) -> Path:
        return next(data.glob(pattern))

    linear = ("paths", "coordinate-ascent")
    for name in ("pds-100", "ken-18"):
        yield from each("solve", name, "solve", instances.prepare(name, data).file, but=linear)
    for name in ("planar2500", "grid15"):
        yield "paths", name, ["solve", str(find(f"*/{name}*"))]
    yield "bundle", "grid15", ["solve", str(find("*/grid15*")), "--method", "bundle"]
    yield "coordinate-ascent", "quadratic grid", [
        "solve",
        _quadratic(scratch),
        "--method",
        linear[1],
    ]
    trips = find("*/Philadelphia_trips*")
    yield from each("assign", "Philadelphia", "assign", find("*/Philadelphia_net*"), trips)
    yield from each("bound", "rail582", "bound", "scp", find("scp/rail582*"))
    fit = ("fit", find("libsvm/a9a"), "--loss", "logistic", "--l1", 1e-7, "--gap", 1e-15)
    yield from each("fit", "a9a", *fit)


def _quadratic(scratch: Path) -> str:
    """A generated flow with a square added to each column's cost."""
    file = scratch / "quadratic.mps"
    command = [SLUICE, "generate", "grid", "--nodes", "4096", "--commodities", "32", str(file)]
    subprocess.run(command, check=True)
    head = file.read_text().removesuffix("ENDATA\n")
    columns = head.partition("\nCOLUMNS\n")[2].partition("\nRHS")[0].splitlines()
    names = dict.fromkeys(line.split()[0] for line in columns)
    file.write_text(f"{head}QUADOBJ\n{''.join(f' {n} {n} 1{chr(10)}' for n in names)}ENDATA\n")
    return str(file)


def after_limit(command: list[str], limit: float) -> float:
    run = measure([SLUICE, *command, "--json", "--quiet", "--time-limit", str(limit)], CAP)
    if not run.output.startswith("{"):
        sys.exit(f"{' '.join(command)}: {run.complaint()}")
    return max(0.0, float(json.loads(run.output)["seconds"]["solve"]) - limit)


def after_signal(command: list[str], delay: float) -> float:
    """Until the result is printed. The line of sizes tells that the solve begins."""
    pipe = subprocess.PIPE
    with subprocess.Popen([SLUICE, *command, "--json"], stdout=pipe, stderr=pipe, text=True) as run:
        assert run.stdout and run.stderr
        next(line for line in run.stderr if not line.startswith("sluice: "))
        time.sleep(delay)
        run.send_signal(signal.SIGINT)
        sent = time.perf_counter()
        if not run.stdout.readline().startswith("{"):
            sys.exit(f"{' '.join(command)}: no result after the signal")
        return time.perf_counter() - sent


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run stopping", description=__doc__)
    parser.add_argument("only", nargs="*", help="names of methods or instances (default: all)")
    parser.add_argument("--data", type=Path, required=True, help="the folder with SOURCES.md")
    parser.add_argument("--limit", type=float, default=0.3, help="seconds (default: 0.3)")
    parser.add_argument("--signal", type=float, default=2, help="seconds (default: 2)")
    arguments = parser.parse_intermixed_args()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job inherits "ignore".
    build_sluice()
    methods = json.loads(measure([SLUICE, "info", "--json"], CAP).output)["methods"]
    print(f"{machine()}\n\n| Method | Instance | After the limit s | After Ctrl-C s |")
    print("| --- | --- | ---: | ---: |")
    worst = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        for method, name, command in cases(arguments.data, Path(scratch), methods):
            if not arguments.only or {method, name} & set(arguments.only):
                delays = after_limit(command, arguments.limit), after_signal(
                    command, arguments.signal
                )
                print(f"| {method} | {name} | {delays[0]:.2f} | {delays[1]:.2f} |", flush=True)
                worst = max(worst, *delays)
    return 0 if worst <= PROMISE else 1


if __name__ == "__main__":
    sys.exit(main())
