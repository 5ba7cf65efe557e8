"""Scans through a mount that delays each request, with the number of readers left to ml and with fixed numbers."""
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from .ml import Ml
from .setting import Setting
from .timing import Figure, medians, report

MILLISECONDS = 4
JOBS = (2, 8, 16, 32, 64, 128)
SECONDS_TO_MOUNT = 20


class CannotMount(Exception):
    pass


def share(setting: Setting) -> None:
    """scans of a fortieth of the size through a slow mount, against fixed --jobs (Linux, python3-fusepy)"""
    tracks = setting.tracks // 480 * 12
    library, point = setting.ml(tracks).library, setting.work / "share"
    point.mkdir(exist_ok=True)
    ml = Ml(setting.work / "home-share", point, tracks)

    def newly_mounted(run: Callable[..., Figure], *options: str) -> Figure:
        """The system caches what it has read from a mount, so each run gets a new one."""
        with _mounted(library, point):
            return run(*options)

    try:
        with _mounted(library, point):
            ml.scanned()
        for title, run in (("First scan", ml.first_scan), ("Rescan", partial(ml.time, "scan"))):
            report(f"{title}, {tracks:,} tracks, {MILLISECONDS} ms a request", medians(min(3, setting.runs), {
                "no flag": partial(newly_mounted, run),
                **{f"--jobs {jobs}": partial(newly_mounted, run, "--jobs", str(jobs)) for jobs in JOBS}}))
    except CannotMount as cause:
        print(f"\nLeft out, because a slow mount cannot be made ({cause}): share")


@contextmanager
def _mounted(folder: Path, point: Path) -> Iterator[None]:
    command = ["/usr/bin/python3", str(Path(__file__).with_name("slow_mount.py")), str(folder), str(point), str(MILLISECONDS)]
    with tempfile.TemporaryFile("w+") as errors:
        try:
            # In a session of its own it does not get Ctrl-C, and is ended only here.
            server = subprocess.Popen(command, stderr=errors, start_new_session=True)
        except OSError as cause:
            raise CannotMount(cause) from cause
        try:
            deadline = time.monotonic() + SECONDS_TO_MOUNT
            while not point.is_mount():
                if server.poll() is not None or time.monotonic() > deadline:
                    errors.seek(0)
                    raise CannotMount(errors.read().strip().rpartition("\n")[2] or "it did not start")
                time.sleep(0.02)
            yield
        finally:
            # FUSE unmounts when it gets this signal.
            server.terminate()
            server.wait()
