"""MPD on a local socket, with a null output."""
import re
import subprocess
import sys
import time
from pathlib import Path

from .timing import Figure, process


class Mpd:
    def __init__(self, folder: Path, library: Path) -> None:
        folder.mkdir(exist_ok=True)
        self._folder, self._library, self._socket = folder, library, folder / "socket"
        self._server: subprocess.Popen[bytes] | None = None

    def first_scan(self) -> Figure:
        """Without a database MPD scans as it starts."""
        self.stop()
        for name in ("database", "socket"):
            (self._folder / name).unlink(missing_ok=True)
        settings = self._folder / "mpd.conf"
        settings.write_text(
            f'music_directory "{self._library}"\ndb_file "{self._folder}/database"\nlog_file "/dev/null"\n'
            f'bind_to_address "{self._socket}"\nzeroconf_enabled "no"\nmax_output_buffer_size "262144"\n'
            'audio_output {\ntype "null"\nname "null"\n}\n')
        start = time.perf_counter()
        self._server = subprocess.Popen(["mpd", "--no-daemon", settings], stderr=subprocess.DEVNULL)
        while not self._socket.exists() or "Updating DB" in self.ask("status"):
            if self._server.poll() is not None:
                sys.exit("MPD did not start")
            time.sleep(0.2)
        return self._with_memory(time.perf_counter() - start)

    def time(self, *command: str) -> Figure:
        return self._with_memory(process("mpc", f"--host={self._socket}", *command).seconds)

    def ask(self, *command: str) -> str:
        return subprocess.check_output(["mpc", f"--host={self._socket}", *command], text=True)

    def stop(self) -> None:
        if self._server:
            self._server.terminate()
            self._server.wait()

    def _with_memory(self, seconds: float) -> Figure:
        assert self._server
        status = Path(f"/proc/{self._server.pid}/status")
        peak = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
        return Figure(seconds, int(peak[1]) if peak else 0)
