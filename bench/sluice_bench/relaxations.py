"""Generalized assignment and set covering instances, and their linear relaxations as MPS files."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

Column = tuple[float, list[tuple[int, float]]]  # Its cost, and its entries by row.
Row = tuple[str, float]  # Its type in MPS, and its right side.


@dataclass(frozen=True)
class Relaxation:
    kind: str
    file: Path

    def write_mps(self, target: Path) -> None:
        numbers = [float(word) for word in self.file.read_text(encoding="ascii").split()]
        if self.kind == "gap":
            rows, columns = assignment(numbers)
        else:
            rows, columns = covering(numbers, by_column=self.file.name.startswith("rail"))
        target.write_text("".join(f"{line}\n" for line in mps(rows, columns)), encoding="ascii")


def find(data: Path) -> dict[str, Relaxation]:
    files = sorted(file for kind in ("gap", "scp") for file in (data / kind).glob("*"))
    return {
        file.stem: Relaxation(file.parent.name, file)
        for file in files
        if re.fullmatch(r"[a-z]+\d+", file.stem)
    }


def assignment(numbers: list[float]) -> tuple[list[Row], list[Column]]:
    agents, jobs = int(numbers[0]), int(numbers[1])
    size = agents * jobs
    rows = [("L", limit) for limit in numbers[-agents:]] + [("E", 1.0)] * jobs
    return rows, [
        (numbers[2 + at], [(at // jobs, numbers[2 + size + at]), (agents + at % jobs, 1.0)])
        for at in range(size)
    ]


def covering(numbers: list[float], by_column: bool) -> tuple[list[Row], list[Column]]:
    rest = iter(numbers)
    rows, count = int(next(rest)), int(next(rest))

    def listed() -> list[int]:
        return [int(next(rest)) - 1 for _ in range(int(next(rest)))]

    columns: list[Column] = [
        (next(rest), [(row, 1.0) for row in listed()] if by_column else []) for _ in range(count)
    ]
    for row in range(0 if by_column else rows):
        for column in listed():
            columns[column][1].append((row, 1.0))
    return [("G", 1.0)] * rows, columns


def mps(rows: list[Row], columns: list[Column]) -> Iterator[str]:
    """No cost here is negative, so no variable needs its upper bound of 1."""
    yield from ["NAME          RELAXED", "ROWS", " N  COST"]
    yield from (f" {kind}  R{i}" for i, (kind, _) in enumerate(rows))
    yield "COLUMNS"
    for j, (cost, entries) in enumerate(columns):
        yield f"    C{j:<7}  COST      {cost:12g}"
        yield from (f"    C{j:<7}  R{i:<7}  {value:12g}" for i, value in entries)
    yield "RHS"
    yield from (f"    RHS       R{i:<7}  {side:12g}" for i, (_, side) in enumerate(rows))
    yield "ENDATA"
