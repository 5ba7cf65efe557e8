"""A first scan of one library for each format that ffmpeg can write."""
import os
import shutil
import subprocess
from pathlib import Path

from . import concert
from .library import TRACKS_AN_ALBUM
from .ml import Ml
from .setting import Setting
from .timing import installed, medians, report

# A format's extension, and the options with which ffmpeg writes it
FORMATS = {
    "FLAC": ("flac", ""),
    "MP3": ("mp3", "-b:a 192k"),
    "AAC in M4A": ("m4a", "-c:a aac -aac_coder fast -b:a 256k"),
    "ALAC in M4A": ("m4a", "-c:a alac"),
    "Ogg Vorbis": ("ogg", "-c:a libvorbis -q:a 5"),
    "Opus": ("opus", "-b:a 128k -compression_level 0"),
    "FLAC in Ogg": ("oga", "-c:a flac"),
    "Speex": ("spx", "-ar 32000 -compression_level 1"),
    "WMA": ("wma", ""),
    "WAV": ("wav", ""),
    "AIFF": ("aiff", "-write_id3v2 1"),
    "Wave64": ("w64", ""),
    "CAF": ("caf", ""),
    "Sun AU": ("au", ""),
    "WavPack": ("wv", ""),
    "TTA": ("tta", ""),
    "Matroska": ("mka", "-c:a flac"),
    "MP2": ("mp2", ""),
}
# No header states the length of these, so ml counts their frames. They get a smaller library.
COUNTED_FORMATS = {
    "FLAC": FORMATS["FLAC"],
    "AAC in ADTS": ("aac", "-aac_coder fast"),
    "AAC in LATM": ("latm", "-aac_coder fast"),
    "AC-3": ("ac3", ""),
    "DTS": ("dts", "-strict experimental"),
}


def formats(setting: Setting) -> None:
    """a first scan of a quarter of the tracks in each format, against FLAC"""
    if not installed("ffmpeg"):
        return
    _compare(setting, FORMATS, setting.tracks // 4 // TRACKS_AN_ALBUM)
    _compare(setting, COUNTED_FORMATS, setting.tracks // 100 // TRACKS_AN_ALBUM)


def _compare(setting: Setting, chosen: dict[str, tuple[str, str]], albums: int) -> None:
    scans = {}
    for name, (extension, options) in chosen.items():
        root = setting.libraries / f"{name}-{albums}"
        if not root.exists():
            _generate(root, albums, extension, options)
        scans[name] = Ml(setting.work / "home-formats", root, albums * TRACKS_AN_ALBUM)
        scans[name].forget()
        scans[name].scanned()
    report(f"First scan, {albums * TRACKS_AN_ALBUM:,} tracks",
           medians(setting.runs, {name: ml.first_scan for name, ml in scans.items()}))


def _generate(root: Path, albums: int, extension: str, options: str) -> None:
    """Every track is a hard link to one four-minute file, so that a library takes the room of one file."""
    unfinished = root.with_suffix(".unfinished")
    shutil.rmtree(unfinished, ignore_errors=True)
    unfinished.mkdir(parents=True)
    song = unfinished / f"song.{extension}"
    tags = [word for tag in ("title=Song", "artist=Band", "album=Show", "date=1977", "genre=Folk") for word in ("-metadata", tag)]
    subprocess.run(["ffmpeg", "-v", "error", "-filter_complex", concert.SOUND, "-ac", "2", *options.split(), *tags, song], check=True)
    for number in range(albums):
        album = unfinished / f"Band {number // 10}/1977-05-{number % 10 + 1:02}, Show {number}"
        album.mkdir(parents=True)
        for track in range(1, TRACKS_AN_ALBUM + 1):
            os.link(song, album / f"{track:02} Song.{extension}")
    song.unlink()
    unfinished.rename(root)
