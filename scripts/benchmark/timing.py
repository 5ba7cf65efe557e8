"""Measures whole processes, and prints the figures."""
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    seconds: float
    peak_kb: int = 0


def process(*command: object) -> Figure:
    """Runs a command, which must succeed, and drops its output."""
    start = time.perf_counter()
    child = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"failed with status {child.returncode}: {' '.join(map(str, command))}")
    return Figure(seconds, usage.ru_maxrss)


def medians(runs: int, contenders: dict[str, Callable[[], Figure]]) -> dict[str, Figure]:
    """The contenders take turns, so that a slow minute of the machine hits them all."""
    rounds = [[run() for run in contenders.values()] for _ in range(runs)]
    return {name: _median(figures) for name, figures in zip(contenders, zip(*rounds))}


def _median(figures: Sequence[Figure]) -> Figure:
    return Figure(statistics.median(figure.seconds for figure in figures), max(figure.peak_kb for figure in figures))


def report(title: str, figures: dict[str, Figure]) -> None:
    """Prints each figure, with its time as a multiple of the first one's."""
    print(f"\n{title}")
    first = next(iter(figures.values()))
    for name, figure in figures.items():
        memory = f"{figure.peak_kb // 1024:6} MB" if figure.peak_kb else ""
        print(f"  {name:28}{figure.seconds:9.3f} s {figure.seconds / first.seconds:8.2f} x {memory}", flush=True)


def installed(*programs: str) -> bool:
    missing = [program for program in programs if not shutil.which(program)]
    if missing:
        print(f"\nLeft out, because it is not installed: {', '.join(missing)}")
    return not missing
