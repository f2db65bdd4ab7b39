"""The one Java process of this Python process."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import IO, Any

from . import _java
from ._errors import JavaError
from ._progress import Bar

# Windows delivers Ctrl-C only between waits.
_POLL_SECONDS = 0.1
_GRACE_SECONDS = 5


class _Worker:
    """A running ``clipogd serve``. It ends by itself if this process is killed."""

    def __init__(self) -> None:
        self.folder = os.getcwd()
        line, environment = _java.command(["serve", "--client", str(os.getpid())])
        # In a group of its own, so that Ctrl-C cancels a request and spares the worker.
        self._process = subprocess.Popen(
            line,
            env=environment,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._pipes = [pipe for pipe in (self._process.stdin, self._process.stdout, self._process.stderr) if pipe]
        self._replies: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._notes: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._readers = [_follow(self._pipes[1], self._replies.put), _follow(self._pipes[2], self._notes.put)]
        self._last_id = 0

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: dict[str, object]) -> dict[str, Any]:
        self._last_id += 1
        try:
            self._send({**request, "id": self._last_id})
            reply = self._await(self._last_id)
        except KeyboardInterrupt:
            # Its reply is passed over by the next call.
            with contextlib.suppress(OSError):
                self._send({"command": "cancel", "id": self._last_id})
            raise
        except (OSError, EOFError):
            self.close()
            ended = f"Java ended with status {self._process.returncode}. The next call starts it anew."
            raise JavaError(f"{ended} {self._take_notes()}".strip()) from None
        print(self._take_notes(), end="", file=sys.stderr)
        return reply

    def _send(self, request: dict[str, object]) -> None:
        rest = memoryview(json.dumps(request, allow_nan=False).encode() + b"\n")
        try:
            while rest:
                rest = rest[self._pipes[0].write(rest):]
        except KeyboardInterrupt:
            # Half a line would spoil the next request.
            self._process.kill()
            self._process.wait()
            raise

    def _await(self, request_id: int) -> dict[str, Any]:
        with contextlib.closing(Bar()) as bar:
            while True:
                try:
                    line = self._replies.get(timeout=_POLL_SECONDS)
                except queue.Empty:
                    continue
                if line is None:
                    raise EOFError
                if not line.startswith(b'{"id":'):
                    self._notes.put(line)
                    continue
                reply: dict[str, Any] = json.loads(line)
                if reply["id"] == request_id and "progress" in reply:
                    bar.show(reply["progress"]["fraction"], reply["progress"]["seconds_left"])
                elif reply["id"] in (request_id, None):
                    return reply

    def _take_notes(self) -> str:
        lines = [self._notes.get() for _ in range(self._notes.qsize())]
        return "".join(line.decode(errors="replace") + "\n" for line in lines if line)

    def close(self) -> None:
        # Asked first, so that it can remove its temporary files and save a checkpoint.
        self._process.terminate()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(_GRACE_SECONDS)
        self._process.kill()
        self._process.wait()
        for reader in self._readers:
            reader.join(1)
        for pipe in self._pipes:
            pipe.close()

    def disown(self) -> None:
        """In a forked child, let go of the parent's worker without touching it."""
        self._process.returncode = 0
        for pipe in self._pipes:
            pipe.close()


def _follow(pipe: IO[bytes], take: Callable[[bytes | None], None]) -> threading.Thread:
    """Hand over each line, and then None. A buffered file's lock could be left held by a fork."""

    def read() -> None:
        parts: list[bytes] = []
        with contextlib.suppress(OSError, ValueError):
            while block := pipe.read(1 << 16):
                *ends, rest = block.split(b"\n")
                for end in ends:
                    take(b"".join([*parts, end]))
                    parts.clear()
                parts.append(rest)
        take(None)

    thread = threading.Thread(target=read, name="clipogd-reader", daemon=True)
    thread.start()
    return thread


_lock = threading.Lock()
_worker: _Worker | None = None


def ask(request: dict[str, object]) -> dict[str, Any]:
    """Send a request, and wait for its reply."""
    global _worker
    with _lock:
        # Java cannot change its folder, from which the paths in a request start.
        if _worker is None or not _worker.is_alive() or _worker.folder != os.getcwd():
            shutdown()
            _worker = _Worker()
        return _worker.ask(request)


def shutdown() -> None:
    """End the Java process, and any call under way. The next call starts another."""
    global _worker
    ending, _worker = _worker, None
    if ending is not None:
        ending.close()


def _start_afresh() -> None:
    global _lock, _worker
    if _worker is not None:
        _worker.disown()
    _lock, _worker = threading.Lock(), None


atexit.register(shutdown)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)
