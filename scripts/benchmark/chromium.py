"""Headless Chromium with a new profile, driven through its debugging pipe. It opens no port and asks no server."""
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

FLAGS = ("--headless", "--remote-debugging-pipe", "--window-size=1280,900", "--no-first-run", "--disable-extensions",
         "--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND")
# Chromium reads its commands from descriptor 3 and answers on 4.
WITH_PIPES = 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null'


class Tab:
    def __init__(self, commands: IO[bytes], answers: IO[bytes], log: Path) -> None:
        self._commands, self._answers, self._log = commands, answers, log
        self._unread, self._last_id = b"", 0
        self._session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)

    def call(self, method: str, **params: object) -> Any:
        """Sends a command of the DevTools protocol, and returns its result."""
        self._last_id += 1
        self._commands.write(json.dumps({"id": self._last_id, "method": method, "params": params, **self._session}).encode() + b"\0")
        self._commands.flush()
        while (answer := self._next_message()).get("id") != self._last_id:
            pass
        return answer["result"] if "result" in answer else sys.exit(f"Chromium refused {method}: {answer['error']}")

    def evaluate(self, expression: str) -> Any:
        """Waits for the value if it is a promise."""
        answer = self.call("Runtime.evaluate", expression=expression, awaitPromise=True, returnByValue=True)
        if "exceptionDetails" in answer:
            sys.exit(f"the page failed: {answer['result'].get('description')}")
        return answer["result"].get("value")

    def _next_message(self) -> Any:
        while b"\0" not in self._unread:
            more = os.read(self._answers.fileno(), 1 << 20)
            self._unread += more or sys.exit(f"Chromium ended:\n{self._log.read_text(errors='replace')[-2000:]}")
        message, self._unread = self._unread.split(b"\0", 1)
        return json.loads(message)


@contextmanager
def new_tab(work: Path) -> Iterator[Tab]:
    # Chromium refuses to run as root with its sandbox.
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    folder = Path(tempfile.mkdtemp(prefix="chromium-", dir=work))
    command = ["sh", "-c", WITH_PIPES, "sh", *FLAGS, *as_root, f"--user-data-dir={folder / 'profile'}"]
    # Leaving this block closes the pipe, which ends Chromium.
    with (folder / "log").open("wb") as log, subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log) as child:
        assert child.stdin and child.stdout
        yield Tab(child.stdin, child.stdout, folder / "log")
