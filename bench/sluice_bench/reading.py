"""Measures the time and memory to read each format, at one size and at ten times that."""

import argparse
import json
import random
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from .compare import machine
from .processes import SLUICE, build_sluice, measure

CAP = 300.0

Writer = Callable[[Path, int], list[str]]  # Fills a folder, and returns the command that reads it.


def _arcs(count: int) -> Iterator[tuple[int, int, int, float]]:
    """Each as its number, tail, head and a cost. They form a ring with chords."""
    numbers = random.Random(1)
    nodes = count // 4
    for arc in range(count):
        head = (arc + 1) % nodes if arc < nodes else numbers.randrange(nodes)
        yield arc + 1, arc % nodes + 1, head + 1, round(numbers.uniform(1, 9), 2)


def _write(file: Path, header: str, lines: Iterable[str]) -> str:
    with file.open("w", encoding="utf-8") as out:
        out.write(header)
        out.writelines(f"{line}\n" for line in lines)
    return str(file)


def mps(folder: Path, count: int) -> list[str]:
    file = str(folder / "a.mps")
    sizes = ["--nodes", str(count // 128), "--commodities", "16"]
    measure([SLUICE, "generate", "dense", *sizes, file], CAP)
    return ["solve", file]


def dimacs(folder: Path, count: int) -> list[str]:
    lines = (f"a {tail} {head} 0 9 {cost}" for _, tail, head, cost in _arcs(count))
    return ["solve", _write(folder / "a.dmx", f"p min {count // 4} {count}\n", lines)]


def tables(folder: Path, count: int) -> list[str]:
    lines = (
        f"a{n};Ort {t};Ort {h};{str(c).replace('.', ',')};1.200" for n, t, h, c in _arcs(count)
    )
    _write(folder / "arcs.csv", "id;from;to;cost;capacity\n", lines)
    _write(folder / "demands.csv", "from;to;demand\n", ["Ort 1;Ort 2;1"])
    return ["solve", str(folder)]


def tntp(folder: Path, count: int) -> list[str]:
    zones = "<NUMBER OF ZONES> 2\n"
    sizes = f"<NUMBER OF NODES> {count // 4}\n<NUMBER OF LINKS> {count}\n"
    lines = (f"{tail} {head} 900 1 {cost} 0.15 4 ;" for _, tail, head, cost in _arcs(count))
    network = _write(folder / "net.tntp", zones + sizes, lines)
    return ["assign", network, _write(folder / "trips.tntp", zones, ["Origin 1", "2 : 1;"])]


def gmns(folder: Path, count: int) -> list[str]:
    nodes = (f"{node},{node if node < 3 else ''}" for node in range(1, count // 4 + 1))
    _write(folder / "node.csv", "node_id,zone_id\n", nodes)
    header = "link_id,from_node_id,to_node_id,length,free_speed,capacity\n"
    _write(folder / "link.csv", header, (f"{n},{t},{h},{c},50,900" for n, t, h, c in _arcs(count)))
    _write(folder / "demand.csv", "o_zone_id,d_zone_id,volume\n", ["1,2,1"])
    return ["assign", str(folder)]


def libsvm(folder: Path, count: int) -> list[str]:
    lines = (f"{cost} 1:{tail} {2 + head % 999}:1" for _, tail, head, cost in _arcs(count))
    return ["fit", _write(folder / "a.svm", "", lines)]


FORMATS: dict[str, Writer] = {
    "MPS": mps,
    "DIMACS": dimacs,
    "Tables": tables,
    "TNTP": tntp,
    "GMNS": gmns,
    "LIBSVM": libsvm,
}


def cells(writer: Writer, count: int, repeat: int) -> list[str]:
    """The files' size, the median time, and the peak of a process that stops its solve at once."""
    with tempfile.TemporaryDirectory() as folder:
        command = [SLUICE, *writer(Path(folder), count), "--time-limit", "0", "--json"]
        runs = [measure(command, CAP) for _ in range(repeat)]
        size = sum(file.stat().st_size for file in Path(folder).iterdir())
    if not runs[0].output.startswith("{"):
        sys.exit(f"{' '.join(command)}: {runs[0].complaint()}")
    seconds = statistics.median(json.loads(run.output)["seconds"]["read"] for run in runs)
    peak = max(run.peak_bytes for run in runs)
    return [f"{size / 2**20:.0f}", f"{seconds:.2f}", f"{peak / 2**20:.0f}"]


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run reading", description=__doc__)
    parser.add_argument("--size", type=int, default=200_000, help="arcs or rows (default: 200000)")
    parser.add_argument("--repeat", type=int, default=3, help="runs of each (default: 3)")
    arguments = parser.parse_args()
    build_sluice()
    print(
        f"{machine()}\n\n| Format | File MB | Read s | Peak MB | 10x: File MB | Read s | Peak MB |"
    )
    print("| --- |" + " ---: |" * 6)
    for name, writer in FORMATS.items():
        both = [cells(writer, factor * arguments.size, arguments.repeat) for factor in (1, 10)]
        print(f"| {' | '.join([name, *both[0], *both[1]])} |", flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
