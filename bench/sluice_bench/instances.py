"""Turns an instance's name into a plain MPS file.

The solvers differ in which compressions they read, so all get the same expanded copy.
"""

import bz2
import gzip
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .processes import ROOT, SLUICE

CACHE = ROOT / "target" / "instances"


@dataclass(frozen=True)
class Instance:
    name: str
    file: Path
    # What made the file, if it was generated.
    generator: str | None = None


def prepare(name: str, data: Path) -> Instance:
    """Accepts dense-NODES-COMMODITIES, the name of an MPS file below `data`, or a path."""
    CACHE.mkdir(parents=True, exist_ok=True)
    if dense := re.fullmatch(r"dense-(\d+)-(\d+)", name):
        return _generate(name, dense[1], dense[2], data.resolve().parent / "tools/make_dense.py")
    found = [Path(name)] if Path(name).is_file() else sorted(data.glob(f"*/{name}.mps*"))
    if not found:
        sys.exit(f"{name} is not a file, and there is no {data}/*/{name}.mps")
    return Instance(found[0].name.partition(".mps")[0], _expanded(found[0]))


def _expanded(source: Path) -> Path:
    if source.suffix not in (".gz", ".bz2"):
        return source
    plain = CACHE / source.stem
    with gzip.open(source) if source.suffix == ".gz" else bz2.open(source) as packed:
        with plain.open("wb") as out:
            shutil.copyfileobj(packed, out)
    return plain


def _generate(name: str, nodes: str, commodities: str, script: Path) -> Instance:
    # The two generators give different instances, so each has its own file in the cache.
    generator = script.name if script.is_file() else "sluice generate"
    file = CACHE / f"{name}.{generator.replace(' ', '-')}.mps"
    if not file.exists():
        with tempfile.TemporaryDirectory(dir=CACHE) as folder:
            stem = f"{folder}/instance"
            if script.is_file():
                command = [sys.executable, str(script), nodes, commodities, "1", stem]
            else:
                command = [SLUICE, "generate", "dense", "--nodes", nodes]
                command += ["--commodities", commodities, "--seed", "1", f"{stem}.mps"]
            subprocess.run(command, stdout=sys.stderr, check=True)
            Path(f"{stem}.mps").rename(file)
    return Instance(name, file, generator)
