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
    against: Path | None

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

    def earlier(self, tracks: int) -> Ml | None:
        """Returns the other installation of ml with a catalog of the same library, if one was named."""
        if not self.against:
            return None
        ours = self.ml(tracks)
        return Ml(self.work / f"other-home-{tracks}", ours.library, ours.tracks, self.against).scanned()
