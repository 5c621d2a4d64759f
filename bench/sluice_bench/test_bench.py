"""A benchmark that measures or judges wrongly is worse than none."""

import sys
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path
from unittest import mock

from . import networks
from .accept import TRIALS, attempt
from .paths import mcfcg_optimum, with_demands
from .processes import Finished, measure
from .references import Reference, parse
from .solvers import clp_optimum, json_optimum
from .table import Row, Timing, markdown, summarize
from .traffic import tap_b_optimum

SOURCES = """# Data
## pds/ and ken/
| instance | rows | columns | optimum |
|---|---|---|---|
| big-01 | 5 | 70 | -1.23e+04 [A]; -12345 [B] |
## mmcf4/
| instance | dialect | commodities | nodes | arcs | bundles | value |
|---|---|---|---|---|---|---|
| family/four | p | 2 | 3 | 4 | 1 | 6.25 |
## grid/, planar/
| instance | nodes | arcs | commodities | optimal.csv |
|---|---|---|---|---|
| four | 3 | 4 | 5 | 6.5 |

| instance | nodes | arcs | commodities | optimal.csv |
|---|---|---|---|---|
| bus | 3 | 4 | 2 | none given |
## dimacs/
- Optima: one (3/8) 17; two (2/1) 5.
"""


class ReferencesTest(unittest.TestCase):
    def test_reads_every_layout_and_prefers_more_digits(self) -> None:
        expected = {
            "big-01": Reference(Decimal(-12345), 70),
            "four": Reference(Decimal("6.5"), 20, None, 1e-4),
            "bus": Reference(None, 8, None, 1e-4),
            "four.nod": Reference(Decimal("6.25"), 8, "p"),
            "one": Reference(Decimal(17), 8),
            "two": Reference(Decimal(5), 1),
        }
        self.assertEqual(parse(SOURCES), expected)

    def test_allows_rounding_and_the_gap_and_no_more(self) -> None:
        reference = Reference(Decimal("1.000e+6"), 1)
        self.assertTrue(reference.accepts(1_000_500.9, gap=1e-6))
        self.assertFalse(reference.accepts(1_000_501.1, gap=1e-6))


class AcceptTest(unittest.TestCase):
    def passes(self, objective: float, check_exit_code: int) -> bool:
        result = f'{{"status": "optimal", "objective": {objective}}}'
        runs = [
            Finished(0, False, 1, 0, result, ""),
            Finished(check_exit_code, False, 1, 0, "", ""),
        ]
        with mock.patch("sluice_bench.accept.measure", side_effect=runs):
            return attempt(Path("a.mps"), Reference(Decimal(7), 1), TRIALS[0], 60)[0]

    def test_needs_both_the_optimum_and_a_passed_check(self) -> None:
        self.assertTrue(self.passes(7, check_exit_code=0))
        self.assertFalse(self.passes(8, check_exit_code=0))
        self.assertFalse(self.passes(7, check_exit_code=1))


class SolversTest(unittest.TestCase):
    def test_only_a_claim_of_optimality_counts(self) -> None:
        self.assertEqual(clp_optimum("x\nOptimal objective -2.5e+10 - 7 iterations"), -2.5e10)
        self.assertIsNone(clp_optimum("PrimalInfeasible objective 3 - 7 iterations"))
        self.assertEqual(json_optimum('{"status": "optimal", "objective": 4}'), 4)
        self.assertIsNone(json_optimum('{"status": "stalled", "objective": 4}'))
        self.assertIsNone(json_optimum(""))


class PathsTest(unittest.TestCase):
    def test_only_the_peers_claim_of_optimality_counts(self) -> None:
        self.assertEqual(mcfcg_optimum("instance,objective,optimal\na,2.5,1\n"), 2.5)
        self.assertIsNone(mcfcg_optimum("instance,objective,optimal\na,2.5,0\n"))
        self.assertIsNone(mcfcg_optimum(""))

    def test_a_what_if_changes_the_demands_alone(self) -> None:
        changed = with_demands("2\n1\n2\n1 2 3 4\n1 2 5\n2 1 6\n", lambda: 2)
        self.assertEqual(changed, "2 1 2\n1 2 3 4\n1 2 10.0\n2 1 12.0\n")


class TrafficTest(unittest.TestCase):
    def test_finds_networks_with_their_factors_objectives_and_unique_flows(self) -> None:
        sources = "\n## tntp/\nFactors: OldTown 0.5/2.\n| network | x |\n| Old-Town | 7.5 |\n"
        with tempfile.TemporaryDirectory() as data:
            folder = Path(data) / "tntp" / "Old-Town"
            folder.mkdir(parents=True)
            links = f"{networks.END}\n~ head\n1 2 9 1 1 0.15 4;\n2 1 9 1 1 0 4;\n"
            (folder / "old_net.tntp").write_text(links)
            (folder / "old_flow.tntp").write_text("From To Volume\n1 2 5\n2 1 5\n")
            (folder / "ours.tntp").write_text("From To Volume\n1 2 5.25\n2 1 9\n")
            town = networks.find(Path(data), sources)["OldTown"]
            self.assertEqual(town.flags(), ["--toll-factor", "0.5", "--distance-factor", "2.0"])
            self.assertEqual((town.objective, town.flow_error(folder / "ours.tntp")), (7.5, 0.25))

    def test_tap_b_has_an_optimum_only_within_the_gap(self) -> None:
        output = "Iteration 1: gap 0.1, obj 9, time 1\nIteration 2: gap 0.001, obj 8.5, time 2\n"
        self.assertEqual(tap_b_optimum(output, 1e-2), 8.5)
        self.assertIsNone(tap_b_optimum(output, 1e-4))


class TableTest(unittest.TestCase):
    def test_a_capped_peer_gives_a_lower_bound_on_the_ratio(self) -> None:
        ours = summarize([Timing(seconds, 2**20, 10.0) for seconds in (9, 2, 1)])
        row = Row("a", ours, [Timing(5, 2**21, 10.0), Timing(60, 2**21, None, capped=True)])
        self.assertEqual(
            markdown(["P", "Q"], [row]).splitlines()[2],
            "| a | 10 | 2.00 | 1 | 5.00 | 2 | 2.5x | >60 | 2 | >30.0x |",
        )

    def test_different_optima_are_flagged(self) -> None:
        self.assertIn("DISAGREE", markdown(["P"], [Row("a", Timing(1, 0, 1), [Timing(1, 0, 1.1)])]))


class ProcessesTest(unittest.TestCase):
    def test_reports_the_memory_of_the_child(self) -> None:
        finished = measure([sys.executable, "-c", "print(len(b'x' * 2**27))"], 60)
        self.assertEqual((finished.exit_code, finished.output), (0, f"{2**27}\n"))
        self.assertTrue(2**27 < finished.peak_bytes < 2**28)

    def test_stops_a_process_at_the_cap(self) -> None:
        finished = measure(["sleep", "60"], 0.1)
        self.assertTrue(finished.capped)
        self.assertLess(finished.seconds, 30)
