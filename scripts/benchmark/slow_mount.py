"""Shows a folder at a mount point, read-only, and delays each request as a network share does.

It is a program of its own, because Debian's python3-fusepy is installed for /usr/bin/python3 only.
Usage: slow_mount.py FOLDER MOUNT_POINT MILLISECONDS
"""
import os
import sys
import time
from pathlib import Path

import fusepy


class DelayedFolder(fusepy.Operations):  # type: ignore[misc]
    """Each request has a thread of its own, so their delays overlap. Closing a file is not delayed."""

    use_ns = True

    def __init__(self, folder: Path, seconds: float) -> None:
        self._folder, self._seconds = folder, seconds

    def _after_delay(self, path: str) -> Path:
        time.sleep(self._seconds)
        return self._folder / path.lstrip("/")

    def getattr(self, path: str, fh: int | None = None) -> dict[str, int]:
        found = self._after_delay(path).lstat()
        return {"st_mode": found.st_mode, "st_nlink": found.st_nlink, "st_size": found.st_size,
                "st_mtime": found.st_mtime_ns, "st_ctime": found.st_ctime_ns}

    def readdir(self, path: str, fh: int) -> list[str]:
        return os.listdir(self._after_delay(path))

    def open(self, path: str, flags: int) -> int:
        return os.open(self._after_delay(path), os.O_RDONLY)

    def read(self, path: str, size: int, offset: int, fh: int) -> bytes:
        time.sleep(self._seconds)
        return os.pread(fh, size, offset)

    def release(self, path: str, fh: int) -> None:
        os.close(fh)


if __name__ == "__main__":
    source, mount_point, milliseconds = sys.argv[1:]
    fusepy.FUSE(DelayedFolder(Path(source), float(milliseconds) / 1000), mount_point, foreground=True, ro=True)
