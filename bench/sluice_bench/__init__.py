"""Whole-process benchmarks and acceptance runs of the command line; see bench/run."""
