"""Times path generation: beside mcfcg, and a what-if run beside a cold one."""

import argparse
import csv
import random
import sys
import tempfile
from collections.abc import Callable, Sequence
from itertools import islice
from pathlib import Path

from .compare import compare, conclude, positive_runs
from .instances import Instance
from .processes import SLUICE, build_sluice, measure
from .references import instance_files
from .solvers import OURS, Solver, json_optimum
from .table import Row, markdown

DEFAULT_INSTANCES = ["grid10", "grid12", "grid15", "planar1000"]

# mcfcg stops at a gap of 1e-4, and may violate capacities by as much.
PEER_AGREEMENT = 2e-4

CHANGE = 0.01


def mcfcg_optimum(output: str) -> float | None:
    rows = list(csv.DictReader(output.splitlines()))
    return float(rows[-1]["objective"]) if rows and rows[-1].get("optimal") == "1" else None


def mcfcg(binary: Path, formulation: str) -> Solver:
    return Solver(
        f"mcfcg {formulation}",
        lambda file: [str(binary), str(file), "--formulation", formulation],
        mcfcg_optimum,
        binary.is_file,
    )


def with_demands(text: str, factor: Callable[[], float]) -> str:
    """Returns a pair file in which each demand is multiplied by a factor of its own."""
    tokens = iter(text.split())
    nodes, arcs, commodities = islice(tokens, 3)
    lines = [f"{nodes} {arcs} {commodities}"]
    lines += [" ".join(islice(tokens, 4)) for _ in range(int(arcs))]
    for _ in range(int(commodities)):
        origin, destination, demand = islice(tokens, 3)
        lines.append(f"{origin} {destination} {float(demand) * factor()!r}")
    return "\n".join(lines) + "\n"


def what_ifs(instance: Instance, cap: float, repeat: int) -> list[Row]:
    """Rows in which a run from the unchanged instance's result is ours, and a cold run the peer."""
    generator = random.Random(1)
    changes: dict[str, Callable[[], float]] = {
        "each demand 1% up or down": lambda: 1 + generator.choice((-CHANGE, CHANGE)),
        "all demands 1% up": lambda: 1 + CHANGE,
    }
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        start = f"{folder}/start"
        first = measure([SLUICE, "solve", str(instance.file), "--out", start], cap)
        if first.exit_code != 0:
            sys.exit(f"{instance.name}: {first.complaint()}")
        warm = Solver(
            "What-if", lambda file: [*OURS.command(file), "--start", start], json_optimum, bool
        )
        for title, factor in changes.items():
            changed = Instance(f"{instance.name}, {title}", Path(folder) / "changed.txt")
            changed.file.write_text(with_demands(instance.file.read_text(), factor))
            rows.append(compare(changed, [OURS], cap, repeat, warm))
    return rows


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run paths", description=__doc__)
    parser.add_argument(
        "instances",
        nargs="*",
        default=DEFAULT_INSTANCES,
        help=f"names or plain pair files (default: {' '.join(DEFAULT_INSTANCES)})",
    )
    parser.add_argument("--data", type=Path, required=True, help="has planar/ and grid/")
    job = parser.add_mutually_exclusive_group(required=True)
    job.add_argument("--mcfcg", type=Path, help="compare with this mcfcg_cli binary")
    job.add_argument("--what-if", action="store_true", help="compare with a cold run")
    parser.add_argument("--formulations", default="path,tree", help="mcfcg's (default: both)")
    parser.add_argument("--cap", type=float, default=600, help="seconds a run (default: 600)")
    parser.add_argument("--repeat", type=int, default=1, help="runs to take the median of")
    arguments = parser.parse_intermixed_args()
    if arguments.mcfcg and not arguments.mcfcg.is_file():
        parser.error(f"there is no {arguments.mcfcg}")
    positive_runs(parser, arguments)
    return arguments


def find(names: Sequence[str], data: Path) -> list[Instance]:
    files = instance_files(data)
    for name in names:
        if name not in files and not Path(name).is_file():
            sys.exit(f"{name} is not a file, nor an instance in {data}")
    return [Instance(Path(name).name, files.get(name, Path(name))) for name in names]


def main() -> int:
    arguments = parse_arguments()
    instances = find(arguments.instances, arguments.data)
    build_sluice()
    if arguments.what_if:
        rows = [row for one in instances for row in what_ifs(one, arguments.cap, arguments.repeat)]
        print(markdown(["Cold"], rows, "What-if"))
    else:
        peers = [
            mcfcg(arguments.mcfcg.resolve(), name) for name in arguments.formulations.split(",")
        ]
        timed = [compare(one, peers, arguments.cap, arguments.repeat) for one in instances]
        rows = [Row(row.instance, row.ours, row.peers, PEER_AGREEMENT) for row in timed]
        print(markdown([peer.title for peer in peers], rows))
    return conclude(rows, arguments.repeat)


if __name__ == "__main__":
    sys.exit(main())
