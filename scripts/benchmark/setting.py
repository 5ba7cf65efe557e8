"""What the parts of one run share."""
import shutil
from dataclasses import dataclass
from pathlib import Path

from . import library
from .ml import Ml


@dataclass(frozen=True)
class Setting:
    work: Path
    libraries: Path
    tracks: int
    runs: int

    def ml(self, tracks: int) -> Ml:
        """Returns ml with a catalog of a library of this size, which is made the first time."""
        tracks -= tracks % library.TRACKS_AN_ALBUM
        root = self.libraries / f"library-{tracks}"
        if not root.exists():
            unfinished = root.with_suffix(".unfinished")
            shutil.rmtree(unfinished, ignore_errors=True)
            library.generate(unfinished, tracks)
            unfinished.rename(root)
        return Ml(self.work / f"home-{tracks}", root, tracks).scanned()
