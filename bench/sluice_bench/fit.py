"""Times `sluice fit` beside scikit-learn at equal accuracy, or compares their objectives."""

import argparse
import json
import statistics
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .compare import machine
from .processes import SLUICE, build_sluice, measure

ACCURACY = 1e-8  # Relative, in the objective.
CASES = ["planted-100", "planted-1000", "a9a"]


@dataclass(frozen=True)
class Case:
    file: Path
    loss: str
    l1: float
    l2: float = 0
    intercept: bool = False


@dataclass(frozen=True)
class Runner:
    python: str
    cap: float

    def result(self, command: list[str]) -> dict[str, Any]:
        run = measure(command, self.cap)
        if run.exit_code != 0:
            sys.exit(f"{' '.join(command)}: {run.complaint()}")
        return dict(json.loads(run.output))

    def learn(self, job: str, *arguments: object) -> dict[str, Any]:
        script = str(Path(__file__).with_name("learn.py"))
        return self.result([self.python, script, job, json.dumps(arguments)])

    def theirs(self, case: Case, optimum: float) -> dict[str, Any]:
        enough = optimum * (1 + ACCURACY)
        return self.learn(
            "fit", str(case.file), case.loss, case.l1, case.l2, case.intercept, enough
        )

    def ours(self, case: Case, gap: float) -> dict[str, Any]:
        options = [
            "--loss",
            case.loss,
            "--l1",
            str(case.l1),
            "--l2",
            str(case.l2),
            "--gap",
            str(gap),
        ]
        options += ["--intercept"] if case.intercept else []
        return self.result([SLUICE, "fit", str(case.file), *options, "--json", "--quiet"])


def timed(name: str, data: Path, runner: Runner, repeat: int) -> str:
    with tempfile.TemporaryDirectory() as folder:
        if name.startswith("planted"):
            case = Case(Path(folder, name), "squared", 1 / 1000)
            optimum = runner.learn("plant", str(case.file), 4000, 1000, int(name[8:]))["optimum"]
        else:
            case = Case(data / "libsvm" / name, "logistic", 1e-4)
            optimum = runner.ours(case, 1e-11)["lowerBound"]
        turns = [
            (runner.ours(case, ACCURACY * optimum), runner.theirs(case, optimum))
            for _ in range(repeat)
        ]
    if any(abs(run["objective"] / optimum - 1) > ACCURACY for turn in turns for run in turn):
        sys.exit(f"{name}: not all of {turns} are at the optimum {optimum}")
    ours = statistics.median(turn[0]["seconds"]["solve"] for turn in turns)
    theirs = statistics.median(turn[1]["seconds"] for turn in turns)
    version = turns[0][1]["version"]
    return (
        f"| {name} | {optimum:.7g} | {ours:.3f} | {theirs:.3f} ({version}) | {theirs / ours:.1f}x |"
    )


def agreements(data: Path, runner: Runner) -> bool:
    """scikit-learn must reach our objective, and never pass our bound."""
    passed = True
    for name in ("heart_scale", "housing_scale", "breast-cancer", "a9a", "a9a.t"):
        file = data / "libsvm" / name
        cases = [Case(file, "squared", 1e-2), Case(file, "squared", 1e-3, 1e-2, intercept=True)]
        if name != "housing_scale":
            cases += [Case(file, "logistic", 1e-3), Case(file, "logistic", 0, 1e-3, intercept=True)]
        for case in cases:
            ours = runner.ours(case, 1e-9)
            theirs = runner.theirs(case, ours["objective"])["objective"]
            agrees = ours["lowerBound"] * (1 - 1e-12) <= theirs <= ours["objective"] * (1 + 1e-6)
            verdict = "ok" if agrees else "MISS"
            terms = f"{case.loss} l1={case.l1} l2={case.l2}"
            print(
                f"{verdict:4} {name:14} {terms}: {ours['objective']} and {theirs}",
                flush=True,
            )
            passed &= agrees
    return passed


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run fit", description=__doc__)
    parser.add_argument("cases", nargs="*", default=CASES, help=f"default: {' '.join(CASES)}")
    parser.add_argument("--data", type=Path, required=True, help="the folder with libsvm/")
    parser.add_argument("--python", default=sys.executable, help="one that has scikit-learn")
    parser.add_argument("--agree", action="store_true", help="compare objectives on all of libsvm/")
    parser.add_argument("--cap", type=float, default=600, help="seconds a run (default: 600)")
    parser.add_argument("--repeat", type=int, default=1, help="runs to take the median of")
    arguments = parser.parse_intermixed_args()
    build_sluice()
    runner = Runner(arguments.python, arguments.cap)
    if arguments.agree:
        return 0 if agreements(arguments.data, runner) else 1
    print("| Case | Objective | Sluice s | scikit-learn s | Ratio |\n|---|---:|---:|---:|---:|")
    for name in arguments.cases:
        print(timed(name, arguments.data, runner, arguments.repeat), flush=True)
    print(f"\nSolve times without reading, on {machine()}.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
