"""Reads the known optima from the SOURCES.md of a data folder."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

NUMBER = r"-?\d+(?:\.\d+)?(?:e[+-]?\d+)?"
INSTANCE_FILES = ["pds/*.mps*", "ken/*.mps*", "mmcf4/*/*.nod", "dimacs/*.dmx"]
PROGRAM_FILES = ["netlib/*.mps*", "netlib-infeas/*.mps", "maros-meszaros/*.QPS"]
PAIR_FILES = ["grid/grid*", "planar/planar*", "intermodal/*.txt.gz"]

# The optima that are listed for pair files are good to this share only.
PAIR_ACCURACY = 1e-4

# Netlib's table leaves out e226's constant. Its readme gives scagr7's true optimum further down.
CORRECTED = {"e226": "-11.638929066", "scagr7": "-2.3313898243E+06"}


@dataclass(frozen=True)
class Reference:
    # A Decimal remembers how many digits were printed.
    optimum: Decimal | None
    # Of the node-arc form.
    variables: int
    dialect: str | None = None
    accuracy: float = 0
    status: str = "optimal"

    def accepts(self, objective: float, gap: float) -> bool:
        """Allows the gap, the accuracy, and half a unit of the last printed digit."""
        if self.optimum is None:
            return True
        size = max(1, abs(float(self.optimum)))
        allowed = last_digit(self.optimum) / 2 + (gap + self.accuracy) * size
        return abs(objective - float(self.optimum)) <= allowed


def last_digit(value: Decimal) -> float:
    return 10.0 ** int(value.as_tuple().exponent)


def parse(sources: str) -> dict[str, Reference]:
    """Maps each instance's file name, without its extensions, to what is known of it."""
    references = {}
    for name, _, columns, optima in rows(sources, "pds/"):
        finest = min(map(Decimal, re.findall(NUMBER, optima)), key=last_digit)
        references[name] = Reference(finest, int(columns))
    for path, dialect, commodities, _, arcs, _, optimum in rows(sources, "mmcf4/"):
        variables = int(commodities) * int(arcs)
        references[_four_file_name(Path(path))] = Reference(Decimal(optimum), variables, dialect)
    for name, _, arcs, commodities, optimum in rows(sources, "grid/"):
        listed = Decimal(optimum) if re.fullmatch(NUMBER, optimum) else None
        references[name] = Reference(listed, int(arcs) * int(commodities), None, PAIR_ACCURACY)
    dimacs = section(sources, "dimacs/")
    for name, arcs, optimum in re.findall(rf"(\w+) \(\d+/(\d+)\) ({NUMBER})", dimacs):
        references[name] = Reference(Decimal(optimum), int(arcs))
    for name, _, columns, optimum in [*rows(sources, "netlib/"), *rows(sources, "maros-meszaros/")]:
        references[name] = Reference(Decimal(CORRECTED.get(name, optimum)), int(columns))
    without = re.search(r"infeasible: ([\w, ]+).*Unbounded: (\w+)", section(sources, "netlib/"))
    for status, names in zip(("infeasible", "unbounded"), without.groups() if without else ()):
        references |= {name.strip(): Reference(None, 0, status=status) for name in names.split(",")}
    return references


def instance_files(data: Path) -> dict[str, Path]:
    files = [
        file
        for pattern in INSTANCE_FILES + PAIR_FILES + PROGRAM_FILES
        for file in sorted(data.glob(pattern))
    ]
    return {
        _four_file_name(file) if file.suffix == ".nod" else file.name.partition(".")[0]: file
        for file in files
    }


def _four_file_name(file: Path) -> str:
    """With its extension, since some are also there as pair files."""
    return f"{file.name.partition('.')[0]}.nod"


def section(sources: str, heading: str) -> str:
    return sources.partition(f"\n## {heading}")[2].partition("\n## ")[0]


def rows(sources: str, heading: str) -> Iterator[list[str]]:
    """The cells of the section's tables, without their headers and rules."""
    for line in section(sources, heading).splitlines():
        if line.startswith("| ") and not line.startswith(("| instance |", "| network |")):
            yield [cell.strip() for cell in line.strip("|").split("|")]
