"""Times a small solve beside a bare JVM that only loads JavaCPP and OpenBLAS."""

import os
import re
import statistics
import subprocess
import sys
from pathlib import Path

from .compare import machine
from .processes import ROOT, SLUICE, build_sluice, measure

ROUNDS = 21
FOLDER = ROOT / "target" / "startup"
SOURCE = """
public class Bare {
  public static void main(String[] args) throws Exception {
    org.bytedeco.javacpp.Loader.load(Class.forName("org.bytedeco.openblas.global." + args[0]));
  }
}
"""


def tool(name: str) -> str:
    home = os.environ.get("JAVA_HOME")
    return str(Path(home, "bin", name)) if home else name


def bare_class_path() -> str:
    """The jars that the command line has of JavaCPP and OpenBLAS, and OpenBLAS's Java classes."""
    jars = ROOT / "target" / "launcher" / "lib"
    natives = next(jars.glob("openblas-*"))
    version = re.findall(r"\d[\d.]*-\d[\d.]*\d", natives.name)[0]
    FOLDER.mkdir(exist_ok=True)
    fetch = ["mvn", "-B", "-q", "-N", "dependency:copy", f"-DoutputDirectory={FOLDER}"]
    fetch.append(f"-Dartifact=org.bytedeco:openblas:{version}")
    subprocess.run(fetch, cwd=ROOT, stdout=sys.stderr, check=True)
    parts = [FOLDER, FOLDER / f"openblas-{version}.jar", natives, *jars.glob("javacpp-*")]
    path = os.pathsep.join(map(str, parts))
    (FOLDER / "Bare.java").write_text(SOURCE)
    subprocess.run([tool("javac"), "-cp", path, str(FOLDER / "Bare.java")], check=True)
    return path


def main() -> int:
    build_sluice()
    cache = f"-Dorg.bytedeco.javacpp.cachedir={FOLDER / 'natives'}"
    bare = [tool("java"), cache, "-cp", bare_class_path(), "Bare"]
    examples = ROOT / "examples"
    commands = {
        "A bare JVM that loads OpenBLAS": [*bare, "openblas"],
        "The same without LAPACK's wrappers": [*bare, "openblas_nolapack"],
        "`solve examples/valley`": [SLUICE, "solve", str(examples / "valley")],
        "`solve examples/freight.mps`": [SLUICE, "solve", str(examples / "freight.mps")],
        "`assign examples/harbour`": [SLUICE, "assign", str(examples / "harbour")],
    }
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            run = measure(command, 60)
            if run.exit_code != 0:
                sys.exit(f"{name}: {run.complaint()}")
            times[name].append(run.seconds)
    medians = {name: statistics.median(seconds) for name, seconds in times.items()}
    first = next(iter(medians.values()))
    print(f"{machine()}\n\n| Process | Seconds | Over the first |\n| --- | ---: | ---: |")
    for name, seconds in medians.items():
        print(f"| {name} | {seconds:.3f} | {seconds / first:.2f} |")
    return 0


if __name__ == "__main__":
    sys.exit(main())
