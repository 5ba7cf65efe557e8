"""ml with a catalog of its own, run as a user runs it."""
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .timing import Figure, process

TOP = Path(__file__).resolve().parents[2]
LAUNCHER = TOP / "scripts/ml"


class Ml:
    def __init__(self, home: Path, library: Path, tracks: int, launcher: Path = LAUNCHER) -> None:
        self.home, self.library, self.tracks = home, library, tracks
        self.command = ["env", f"ML_HOME={home}", str(launcher)]

    def scanned(self) -> "Ml":
        """Builds ml if need be, warms the cache, and proves that the scan being timed is a right one."""
        counts = json.loads(subprocess.check_output([*self.command, "scan", self.library, "--json"]))
        if (counts["tracks"], counts["problems"]) != (self.tracks, 0):
            sys.exit(f"expected {self.tracks} tracks and no problem, found {counts}")
        return self

    def installed_in(self, prefix: Path) -> "Ml":
        """Returns a copy in a scratch folder. Unlike a clone, it does not look for changed sources."""
        subprocess.run([TOP / "scripts/install", "--prefix", prefix], check=True, stdout=subprocess.DEVNULL)
        return Ml(self.home, self.library, self.tracks, prefix / "bin/ml")

    def forget(self) -> None:
        shutil.rmtree(self.home, ignore_errors=True)

    def first_scan(self, *options: str) -> Figure:
        self.forget()
        return self.time("scan", self.library, *options)

    def time(self, *words: object) -> Figure:
        return process(*self.command, *words)

    def catalog_bytes(self) -> int:
        return sum(file.stat().st_size for file in (self.home / "catalog").iterdir())

    @contextmanager
    def console(self) -> Iterator[Callable[[str], Figure]]:
        """Keeps one process open, and times a line until its last row has been read."""
        with subprocess.Popen(self.command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as child:
            def enter(line: str) -> Figure:
                assert child.stdin and child.stdout
                start = time.perf_counter()
                child.stdin.write(f"{line}\nversion\n".encode())
                tail = b"\n"
                while not (tail.endswith(b"\n") and tail.splitlines()[-1].startswith(b"ml ")):
                    more = os.read(child.stdout.fileno(), 1 << 20)
                    tail = (tail + more)[-80:] if more else sys.exit(f"ml ended at: {line}")
                return Figure(time.perf_counter() - start)

            enter("")
            yield enter
