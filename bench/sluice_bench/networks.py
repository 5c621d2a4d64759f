"""The congested networks of a data folder, and what is known of their equilibria."""

import gzip
import re
from dataclasses import dataclass
from pathlib import Path

from .references import NUMBER, rows, section

END = "<END OF METADATA>"


@dataclass(frozen=True)
class Network:
    name: str
    links_file: Path
    trips_file: Path
    toll_factor: float = 0
    distance_factor: float = 0
    objective: float | None = None

    def flags(self) -> list[str]:
        factors = {"--toll-factor": self.toll_factor, "--distance-factor": self.distance_factor}
        return [word for flag, value in factors.items() if value for word in (flag, str(value))]

    def links(self) -> list[list[float]]:
        return table(text_of(self.links_file).partition(END)[2])

    def write_plain(self, folder: Path) -> None:
        """Writes net.tntp and trips.tntp, with the factors in the metadata."""
        factors = f"<TOLL FACTOR> {self.toll_factor}\n<DISTANCE FACTOR> {self.distance_factor}\n"
        (folder / "net.tntp").write_text(text_of(self.links_file).replace(END, factors + END))
        (folder / "trips.tntp").write_text(text_of(self.trips_file))

    def flow_error(self, flow_file: Path) -> float | None:
        """The largest difference to the published flows, on links whose time rises strictly."""
        published = sorted(self.links_file.parent.glob("*_flow.tntp"))
        if not published:
            return None
        both = zip(
            self.links(), table(text_of(published[0])), table(text_of(flow_file)), strict=True
        )
        return max(abs(theirs[2] - ours[2]) for link, theirs, ours in both if min(link[4:7]) > 0)


def text_of(file: Path) -> str:
    data = file.read_bytes()
    return (gzip.decompress(data) if file.suffix == ".gz" else data).decode()


def table(text: str) -> list[list[float]]:
    """The lines that start with a number."""
    lines = (line.replace(";", " ").split() for line in text.splitlines())
    return [list(map(float, line)) for line in lines if line and line[0].isdigit()]


def find(data: Path, sources: str) -> dict[str, Network]:
    """Where tntp/ and tntp-lp/ have the same network, the first is taken."""
    notes = section(sources, "tntp/")
    objectives = {_key(row[0]): row[-1] for row in rows(sources, "tntp/")}
    for objective, name in re.findall(rf"gives ({NUMBER}) on tntp-lp/(\w+)", notes):
        objectives[name] = objective
    factors = {name: pair for name, *pair in re.findall(rf"(\w+) ({NUMBER})/({NUMBER})", notes)}
    networks: dict[str, Network] = {}
    for file in [*sorted(data.glob("tntp/*/*_net.tntp*")), *sorted(data.glob("tntp-lp/*_net.*"))]:
        name = _key(
            file.name.partition("_")[0] if file.parent.name == "tntp-lp" else file.parent.name
        )
        toll, distance = map(float, factors.get(name, (0, 0)))
        known = float(objectives[name]) if re.fullmatch(NUMBER, objectives.get(name, "")) else None
        trips = file.with_name(file.name.replace("_net.", "_trips."))
        networks.setdefault(name, Network(name, file, trips, toll, distance, known))
    return networks


def _key(name: str) -> str:
    return name.replace("-", "")
