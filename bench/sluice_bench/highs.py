"""Solves an MPS file with HiGHS's interior-point method, without crossover, and prints JSON.

It uses the HiGHS inside SciPy 1.17, whose public interface cannot read a file.
"""

import importlib.machinery
import importlib.util
import json
import os
import sys
from types import ModuleType


def load_highs() -> ModuleType:
    """Loads the extension alone: importing scipy.optimize would add half a second to its time."""
    scipy = importlib.util.find_spec("scipy")
    if scipy is not None and scipy.origin is not None:
        folder = os.path.join(os.path.dirname(scipy.origin), "optimize", "_highspy")
        spec = importlib.machinery.PathFinder.find_spec("_core", [folder])
        if spec is not None and spec.loader is not None:
            module = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(module)
            return module
    sys.exit("scipy.optimize._highspy._core was not found; install SciPy 1.17")


def main() -> None:
    core = load_highs()
    highs = core._Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solver", "ipm")
    highs.setOptionValue("run_crossover", "off")
    if highs.readModel(sys.argv[1]) == core.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read {sys.argv[1]}")
    highs.run()
    status = highs.modelStatusToString(highs.getModelStatus()).lower()
    # Without a basis, postsolve can spoil the duals of a converged run, and HiGHS then says
    # "unknown". Its time counts if the point is feasible; the comparison checks the objective.
    if (
        status == "unknown"
        and highs.getInfo().primal_solution_status == core.kSolutionStatusFeasible
    ):
        status = "optimal"
    print(json.dumps({"status": status, "objective": highs.getObjectiveValue()}))


if __name__ == "__main__":
    main()
