"""Times sparse Cholesky, analysis and factorization together, beside CHOLMOD on the same BLAS."""

import argparse
import itertools
import math
import os
import random
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from .processes import ROOT, SLUICE
from .references import instance_files

PROGRAM = ROOT / "bindings/target/cmake/sluice_beside_cholmod"
BLAS = ROOT / "bindings/target/openblas/libopenblas.so.0"
GRIDS = [(300, 300), (700, 700), (35, 35, 35), (55, 55, 55)]
MOST_ERROR = 1e-6

Triangle = dict[tuple[int, int], float]


def grid(sides: tuple[int, ...]) -> Triangle:
    """The Laplacian with fixed values around it."""
    entries: Triangle = {}
    strides = [math.prod(sides[:axis]) for axis in range(len(sides))]
    for node in range(math.prod(sides)):
        entries[node, node] = 2 * len(sides)
        for side, stride in zip(sides, strides):
            if node // stride % side + 1 < side:
                entries[node + stride, node] = -1
    return entries


def normal_matrix(instance: Path, folder: Path) -> Triangle:
    """I + A T A', for a random diagonal T."""
    plain = folder / "plain.mps"
    subprocess.run([SLUICE, "convert", instance, plain], check=True)
    head, _, rest = plain.read_text(encoding="utf-8").partition("\nCOLUMNS\n")
    kinds = (line.split() for line in head.partition("\nROWS\n")[2].splitlines())
    rows = {name: row for row, name in enumerate(name for kind, name in kinds if kind != "N")}
    entries: Triangle = defaultdict(float, {(row, row): 1.0 for row in rows.values()})
    lines = (line.split() for line in rest.partition("\nRHS\n")[0].splitlines())
    weights = random.Random(1)
    for _, group in itertools.groupby(lines, lambda fields: fields[0]):
        column = sorted((rows[name], float(value)) for _, name, value in group if name in rows)
        weight = 10 ** weights.uniform(-2, 2)
        for (i, first), (j, second) in itertools.combinations_with_replacement(column, 2):
            entries[j, i] += weight * first * second
    return entries


def write(entries: Triangle, file: Path) -> None:
    order = max(entries)[0] + 1
    with file.open("w", encoding="ascii") as out:
        out.write("%%MatrixMarket matrix coordinate real symmetric\n")
        out.write(f"{order} {order} {len(entries)}\n")
        out.writelines(f"{i + 1} {j + 1} {value!r}\n" for (i, j), value in entries.items())


def run(file: Path, solver: str, blas_threads: int) -> tuple[float, float]:
    """Seconds and nonzeros. CHOLMOD's own threads would compete with those of the BLAS."""
    settings = {"LD_PRELOAD": str(BLAS), "LD_LIBRARY_PATH": str(BLAS.parent)}
    settings |= {"OPENBLAS_NUM_THREADS": str(blas_threads), "OMP_THREAD_LIMIT": "1"}
    output = subprocess.check_output([PROGRAM, file, solver], env={**os.environ, **settings})
    seconds, nonzeros, error = map(float, output.split())
    if not error <= MOST_ERROR:
        sys.exit(f"a solve by {solver} is off by {error}")
    return seconds, nonzeros


def row(name: str, entries: Triangle, folder: Path) -> str:
    file = folder / "matrix.mtx"
    write(entries, file)
    cells = [name]
    for threads in (1, 2):
        ours, our_nonzeros = run(file, str(threads), 1)
        theirs, their_nonzeros = run(file, "cholmod", threads)
        cells += [f"{ours:.3f}", f"{theirs:.3f}", f"{theirs / ours:.2f}x"]
    return f"| {' | '.join(cells)} | {our_nonzeros / their_nonzeros:.2f} |"


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run cholmod", description=__doc__)
    parser.add_argument("instances", nargs="*", default=["pds-20"], help="default: pds-20")
    parser.add_argument("--data", type=Path, required=True, help="the folder with pds/")
    arguments = parser.parse_intermixed_args()
    files = instance_files(arguments.data)
    for name in arguments.instances:
        if name not in files:
            parser.error(f"there is no {name} in {arguments.data}")
    print("| Matrix | 1 thread: Sluice s | CHOLMOD s | Ratio ", end="")
    print("| 2 threads: Sluice s | CHOLMOD s | Ratio | Our nonzeros over theirs |")
    print("|---|" + "---:|" * 7)
    with tempfile.TemporaryDirectory() as folder:
        for sides in GRIDS:
            print(row("Grid " + " x ".join(map(str, sides)), grid(sides), Path(folder)), flush=True)
        for name in arguments.instances:
            print(row(name, normal_matrix(files[name], Path(folder)), Path(folder)), flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
