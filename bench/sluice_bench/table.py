"""The comparison's results, and their Markdown table."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass

# Sluice stops at a gap of 1e-6, and may violate rows by as much.
AGREEMENT = 2e-6


@dataclass(frozen=True)
class Timing:
    """One solver on one instance. Without an optimum it was capped, or else it failed."""

    seconds: float
    peak_bytes: int
    optimum: float | None
    capped: bool = False

    @property
    def failed(self) -> bool:
        return self.optimum is None and not self.capped


def summarize(runs: Sequence[Timing]) -> Timing:
    """The median time and largest memory of repeated runs, or the first that found no optimum."""
    for run in runs:
        if run.optimum is None:
            return run
    seconds = statistics.median(run.seconds for run in runs)
    return Timing(seconds, max(run.peak_bytes for run in runs), runs[0].optimum)


@dataclass(frozen=True)
class Row:
    instance: str
    ours: Timing
    peers: Sequence[Timing]
    agreement: float = AGREEMENT

    def agrees(self) -> bool:
        optima = [run.optimum for run in (self.ours, *self.peers) if run.optimum is not None]
        return not optima or max(optima) - min(optima) <= self.agreement * max(1, abs(optima[0]))


def markdown(peer_titles: Sequence[str], rows: Sequence[Row], ours: str = "Sluice") -> str:
    header = ["Instance", "Objective", f"{ours} s", "MB"]
    for title in peer_titles:
        header += [f"{title} s", "MB", "Ratio"]
    lines = [header, ["---"] + ["---:"] * (len(header) - 1)]
    for row in rows:
        cells = [row.instance, _objective(row), *_time_and_memory(row.ours)]
        for peer in row.peers:
            cells += [*_time_and_memory(peer), _ratio(row.ours, peer)]
        lines.append(cells)
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _objective(row: Row) -> str:
    if not row.agrees():
        return "DISAGREE"
    return "" if row.ours.optimum is None else f"{row.ours.optimum:.7g}"


def _time_and_memory(run: Timing) -> list[str]:
    if run.failed:
        return ["failed", ""]
    seconds = f">{run.seconds:.0f}" if run.capped else f"{run.seconds:.2f}"
    return [seconds, f"{run.peak_bytes / 2**20:.0f}"]


def _ratio(ours: Timing, peer: Timing) -> str:
    if ours.optimum is None or peer.failed:
        return ""
    return f"{'>' if peer.capped else ''}{peer.seconds / ours.seconds:.1f}x"
