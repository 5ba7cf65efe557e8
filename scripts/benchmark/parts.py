"""The comparisons. Each prints its own table."""
import itertools
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from . import concert
from .floors import Floors
from .formats import formats
from .library import TRACKS_AN_ALBUM
from .ml import Ml
from .mpd import Mpd
from .setting import Setting
from .share import share
from .timing import Figure, installed, medians, process, report
from .webpage import page


def floors(setting: Setting) -> None:
    """a first scan, a rescan and a one-shot find, against their floors"""
    ml, floor = setting.ml(setting.tracks), Floors(setting.work / "floors")
    report("First scan", medians(setting.runs, {
        "floor: open each, read 4 KB": partial(floor.open_each, ml.library), "ml": ml.first_scan}))
    report("Rescan, nothing changed", medians(setting.runs, {
        "floor: find with sizes": partial(process, "find", ml.library, "-printf", "%s"), "ml": partial(ml.time, "scan")}))
    report("One-shot find --option AUD", medians(setting.runs * 3, {
        "floor: read MapDB's records": partial(floor.read_records, setting.tracks // TRACKS_AN_ALBUM),
        "ml from the clone": partial(ml.time, "find", "--option", "AUD"),
        "ml installed": partial(ml.installed_in(setting.work / "prefix").time, "find", "--option", "AUD")}))


def release(setting: Setting) -> None:
    """a first scan, a rescan and a one-shot find, against the ml that --against names"""
    other = setting.earlier(setting.tracks)
    if not other:
        print("\nLeft out, because --against names no other ml: release")
        return
    both = {"the other ml": other, "ml": setting.ml(setting.tracks).installed_in(setting.work / "prefix")}
    report("First scan", medians(setting.runs, {name: ml.first_scan for name, ml in both.items()}))
    for line, runs in (("scan", setting.runs), ("find --option AUD", setting.runs * 9)):
        report(line, medians(runs, {name: partial(ml.time, *line.split()) for name, ml in both.items()}))


def mpd(setting: Setting) -> None:
    """scans and console queries, against MPD"""
    if not installed("mpd", "mpc"):
        return
    ml = setting.ml(setting.tracks)
    server = Mpd(setting.work / "mpd", ml.library)
    try:
        report("First scan", medians(min(3, setting.runs), {"ml": ml.first_scan, "MPD": server.first_scan}))
        print("  MPD's", " ".join(server.ask("stats").splitlines()[2].split()).lower())
        report("Rescan, nothing changed", medians(setting.runs, {
            "ml": partial(ml.time, "scan"), "MPD": partial(server.time, "update", "--wait")}))
        for line, search in (("find --option AUD", ("filename", "[AUD]")), ("find track:thunder", ("title", "thunder"))):
            with ml.console() as enter:
                first = enter(line)
                figures = medians(setting.runs * 3, {"ml": partial(enter, line), "MPD": partial(server.time, "search", *search)})
            report(f"In the console: {line}", {**figures, "ml, a console's first query": first})
    finally:
        server.stop()


def beets(setting: Setting) -> None:
    """a library of a hundredth of the size, against beets"""
    if not installed("beet"):
        return
    ml, folder = setting.ml(setting.tracks // 100), setting.work / "beets"
    folder.mkdir()
    (folder / "config.yaml").write_text(f"directory: {ml.library}\n")
    beet = partial(process, "env", f"BEETSDIR={folder}", "sh", "-c", 'exec beet "$@" 2>/dev/null', "beet")

    def first_scan() -> Figure:
        (folder / "library.db").unlink(missing_ok=True)
        return beet("import", "--noautotag", "--nocopy", "--nowrite", "--noresume", "--quiet", ml.library)

    size = f"{setting.tracks // 100:,} tracks"
    report(f"First scan, {size}", medians(setting.runs, {"ml": ml.first_scan, "beets": first_scan}))
    report(f"Rescan, {size}", medians(setting.runs, {"ml": partial(ml.time, "scan"), "beets": partial(beet, "update", "--nomove")}))


def growth(setting: Setting) -> None:
    """set in a small and a large catalog, and the catalog's size over rebuilds"""
    small, large, grades = setting.ml(setting.tracks // 100), setting.ml(setting.tracks), itertools.count()
    with small.console() as in_small, large.console() as in_large:
        def change(enter: Callable[[str], Figure]) -> Figure:
            figure = enter(f"set album.option[TAKE]={next(grades)}")
            enter("undo")
            return figure

        for enter in (in_small, in_large):
            enter("find --limit 1 --json")
        report("In the console: set on one album", medians(setting.runs * 3, {
            f"{setting.tracks // 100:,} tracks": partial(change, in_small), f"{setting.tracks:,} tracks": partial(change, in_large)}))
    sizes = []
    for _ in range(setting.runs):
        subprocess.run(["find", large.library, "-name", "01 *", "-exec", "touch", "{}", "+"], check=True)
        large.time("scan", "--rebuild")
        sizes.append(f"{large.catalog_bytes() / 2**20:.1f}")
    print(f"\nCatalog after each rebuild with every album touched, in MB: {', '.join(sizes)}")


def calls(setting: Setting) -> None:
    """system calls and bytes read for each file (Linux)"""
    if not installed("strace"):
        return
    ml, log = setting.ml(setting.tracks // 10), setting.work / "strace"
    ml.forget()
    for title in ("First scan", "Rescan, nothing changed"):
        subprocess.run(["strace", "-ff", "-y", "-s", "0", "-o", log, *ml.command, "scan", ml.library], check=True, stdout=subprocess.DEVNULL)
        lines = []
        for part in setting.work.glob("strace.*"):
            lines += [line for line in part.read_text(errors="replace").splitlines() if str(ml.library) in line]
            part.unlink()
        read = sum(int(line.rsplit("= ", 1)[1]) for line in lines if re.match(r"p?read\w*\(.*= \d+$", line))
        opened = sum(bool(re.match(r'open.*\.(flac|mp3)"', line)) for line in lines)
        tracks = setting.tracks // 10
        print(f"\n{title}, for each track: {len(lines) / tracks:.1f} system calls, {read / tracks:,.0f} bytes read, "
              f"{opened / tracks:.2f} audio files opened")


def verify(setting: Setting) -> None:
    """verify, against flac -t on one core and on all, on a four-minute FLAC file for each 5,000 tracks (660 MB)"""
    if not installed("flac", "ffmpeg"):
        return
    count = max(2, setting.tracks // 5000)
    root = setting.libraries / f"concert-{count}"
    files = concert.files(root, count)
    ml = Ml(setting.work / "home-concert", root, count).scanned()
    found = [row["status"] for row in json.loads(subprocess.check_output([*ml.command, "verify", "--json"]))]
    if found != ["ok"] * count:
        sys.exit(f"expected {count} files that are ok, found {found}")
    _at_equal_cores(setting, f"Verify {count} FLAC files", "flac --test --silent", files, ml, "verify")


def gain(setting: Setting) -> None:
    """gain, against loudgain on one core and on all, on a four-minute FLAC file for each 5,000 tracks"""
    if not installed("flac", "ffmpeg", "loudgain"):
        return
    count = max(2, setting.tracks // 5000)
    root = setting.libraries / f"concert-{count}"
    files = concert.files(root, count)
    ml = Ml(setting.work / "home-gain", root, count).scanned()
    measure = ("gain", "--where", "online:yes")
    ours = [row["lufs"] for row in json.loads(subprocess.check_output([*ml.command, *measure, "--json"]))]
    theirs = float(subprocess.check_output(["loudgain", "-q", "-O", files[0]]).splitlines()[1].split(b"\t")[1].split()[0])
    if len(ours) != count or any(abs(lufs - theirs) > 0.1 for lufs in ours):
        sys.exit(f"expected {count} files of {theirs} LUFS, found {ours}")
    _at_equal_cores(setting, f"Gain of {count} FLAC files", "loudgain -q -a -O", files, ml, *measure)


def _at_equal_cores(setting: Setting, title: str, rival: str, files: list[Path], ml: Ml, *words: str) -> None:
    """The rival uses one core, so it runs once for each core, with an equal share of the files."""
    for cores in sorted({1, os.cpu_count() or 1}):
        one_core = ["taskset", "-c", str(min(os.sched_getaffinity(0)))] if cores == 1 and shutil.which("taskset") else []
        script = f'printf "%s\\0" "$@" | xargs -0 -P {cores} -n {-(-len(files) // cores)} {rival}'
        report(f"{title}, {cores} at once", medians(setting.runs, {
            rival.split()[0]: partial(process, *one_core, "sh", "-c", script, "sh", *files),
            "ml": partial(process, *one_core, *ml.command, *words, "--jobs", cores)}))


def cold(setting: Setting) -> None:
    """scans after emptying the whole machine's file cache (Linux, as root)"""
    switch = Path("/proc/sys/vm/drop_caches")
    if not os.access(switch, os.W_OK):
        print(f"\nLeft out, because {switch} cannot be written: cold")
        return
    ml = setting.ml(setting.tracks)

    def from_disk(run: Callable[..., Figure], *words: str) -> Figure:
        os.sync()
        switch.write_text("3")
        return run(*words)

    report("Cold cache, one run each", {
        "first scan": from_disk(ml.first_scan),
        "first scan --jobs 16": from_disk(ml.first_scan, "--jobs", "16"),
        "rescan": from_disk(ml.time, "scan")})


def scale(setting: Setting) -> None:
    """ten times the tracks (13 GB of disk), in the usual 512 MB heap"""
    both = {f"{tracks:,} tracks": setting.ml(tracks) for tracks in (setting.tracks, setting.tracks * 10)}
    report("First scan", medians(min(3, setting.runs), {size: ml.first_scan for size, ml in both.items()}))
    for line in ("scan", "find --option AUD", "find track:thunder", "export text", "export json --tracks"):
        report(line, medians(min(3, setting.runs), {size: partial(ml.time, *line.split()) for size, ml in both.items()}))


ALL: dict[str, Callable[[Setting], None]] = {
    part.__name__: part for part in (floors, release, formats, mpd, beets, growth, calls, verify, gain, share, page, cold, scale)}
USUAL = ("floors", "formats", "mpd", "beets", "growth", "calls", "verify", "gain", "share", "page")
