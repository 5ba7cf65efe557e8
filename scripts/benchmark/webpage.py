"""Times the web page as a visitor meets it."""
import sys
import time
from functools import partial
from pathlib import Path

from .chromium import new_tab
from .library import TRACKS_AN_ALBUM
from .setting import Setting
from .timing import Figure, installed, medians, report

WORD = "thunder"
# Chromium goes on starting for a while after it has opened its first tab.
SETTLING_SECONDS = 2
LOADED = """new Promise(done => document.readyState === "complete" ? done() : addEventListener("load", () => done()))"""
PAINTED = "new Promise(done => requestAnimationFrame(() => setTimeout(done)))"
ANSWER = """[document.getElementById("found").textContent,
             document.querySelector(".album:not([hidden])").checkVisibility({contentVisibilityAuto: true})]"""


def page(setting: Setting) -> None:
    """the web page with tracks in Chromium, from opening it until a typed search is answered"""
    if not installed("chromium"):
        return
    ml, albums = setting.ml(setting.tracks), setting.tracks // TRACKS_AN_ALBUM
    expected = f"{_albums_with_word(ml.library):,} of {albums:,} albums"
    contenders = {}
    for name, writer in (("the other ml", setting.earlier(setting.tracks)), ("ml", ml)):
        if writer:
            file = setting.work / f"{name}.html"
            writer.time("export", "html", "--tracks", "--output", file)
            contenders[f"{name}, {file.stat().st_size / 2**20:.1f} MB"] = partial(_open_and_search, file, expected)
    report(f"Web page of {albums:,} albums: open it, type {WORD}, see the albums", medians(setting.runs, contenders))


def _albums_with_word(library: Path) -> int:
    """The generated library names its folders and files as their tags do."""
    return len({file.parent for file in library.glob("*/*/*") if WORD in str(file.relative_to(library)).lower()})


def _open_and_search(file: Path, expected: str) -> Figure:
    with new_tab(file.parent) as tab:
        time.sleep(SETTLING_SECONDS)
        start = time.perf_counter()
        tab.call("Page.navigate", url=file.as_uri())
        tab.evaluate(LOADED)
        tab.evaluate('document.getElementById("search").focus()')
        tab.call("Input.insertText", text=WORD)
        tab.evaluate(PAINTED)
        seconds = time.perf_counter() - start
        if (answer := tab.evaluate(ANSWER)) != [expected, True]:
            sys.exit(f"expected {expected} and a first row that is visible, found {answer}")
    return Figure(seconds)
