"""Runs a command and measures the whole process."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SLUICE = str(ROOT / "sluice")


@dataclass(frozen=True)
class Finished:
    """A process that has ended. `capped` means that it was killed at the time cap."""

    exit_code: int
    capped: bool
    seconds: float
    peak_bytes: int
    output: str
    errors: str

    def complaint(self) -> str:
        """Says in one line how the process ended."""
        if self.capped:
            return f"stopped after {self.seconds:.0f} s"
        # The result if there is one; otherwise the last message, without its stack trace.
        lines = (self.output or self.errors).splitlines()
        lines = [line for line in lines if line and not line.startswith("\t")]
        said = self.output if self.output.startswith("{") else "".join(lines[-1:])
        return f"exit code {self.exit_code}: {' '.join(said.split())}"


def measure(command: Sequence[str], cap_seconds: float, folder: Path | None = None) -> Finished:
    """Runs a command, in `folder` if one is given."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors, cwd=folder
        )
        # Not Popen.kill, which may reap the process and so lose its resource usage.
        timer = threading.Timer(cap_seconds, os.kill, (process.pid, signal.SIGKILL))
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        finally:
            timer.cancel()
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        return Finished(
            exit_code=process.returncode,
            capped=process.returncode == -signal.SIGKILL and seconds >= cap_seconds,
            seconds=seconds,
            peak_bytes=usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024),
            output=output.read(),
            errors=errors.read(),
        )


def build_sluice() -> None:
    """Lets the launcher build now, so that no measured run does."""
    if subprocess.run([SLUICE, "info"], stdout=sys.stderr, check=False).returncode != 0:
        sys.exit("./sluice info failed")
