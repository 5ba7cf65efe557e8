"""The least that any Java program must do for the same work. Each floor gets ml's JVM options and an archive."""
import os
import subprocess
from pathlib import Path

from .ml import TOP
from .timing import Figure, process


class Floors:
    def __init__(self, folder: Path) -> None:
        classes, self._folder = folder / "classes", folder
        classes.mkdir(parents=True)
        libraries = f"{TOP}/app/target/ml/lib/*"
        sources = (TOP / "app/src/test/java/musiclist/floor").glob("*.java")
        subprocess.run([_tool("javac"), "-proc:none", "-cp", libraries, "-d", classes, *sources], check=True)
        subprocess.run([_tool("jar"), "cf", folder / "floors.jar", "-C", classes, "."], check=True)
        self._java = [_tool("java"), "-Xlog:disable", "-Xmx512m", "-XX:+UseSerialGC", "-XX:MaxTenuringThreshold=0",
                      "-XX:-UsePerfData",
                      "-XX:TieredStopAtLevel=1", *_large_pages(),
                      "-cp", f"{folder}/floors.jar:{libraries}"]

    def open_each(self, library: Path) -> Figure:
        return self._time("OpenEach", library)

    def read_records(self, count: int) -> Figure:
        table = self._folder / "records.mapdb"
        if not table.exists():
            process(*self._java, "musiclist.floor.ReadRecords", table, count)
        return self._time("ReadRecords", table, count)

    def _time(self, name: str, *words: object) -> Figure:
        archive = self._folder / f"{name}.jsa"
        if not archive.exists():
            process(*self._java, f"-XX:ArchiveClassesAtExit={archive}", f"musiclist.floor.{name}", *words)
        return process(*self._java, f"-XX:SharedArchiveFile={archive}", f"musiclist.floor.{name}", *words)


def _large_pages() -> list[str]:
    setting = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    return ["-XX:+UseTransparentHugePages"] if setting.exists() and "[madvise]" in setting.read_text() else []


def _tool(name: str) -> str:
    home = os.environ.get("JAVA_HOME")
    return f"{home}/bin/{name}" if home else name
