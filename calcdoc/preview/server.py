"""Serves the preview's page and its state on loopback. No request ever names a file."""

import json
import secrets
import socket
import sys
import threading
from collections.abc import Callable
from dataclasses import asdict, replace
from hashlib import sha256
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any, Self
from urllib.parse import parse_qs

from calcdoc.sheet import InputError
from calcdoc.shipped import shipped_folder

from .builder import Builder, Snapshot

LOOPBACK = "127.0.0.1"
MOST_PROBLEMS = 50
_POLL = 0.05  # seconds between looks at the files
_LONGEST_WAIT = 25  # seconds that a request waits for a change
_POLICY = (
    "default-src 'none'; script-src 'nonce-{nonce}'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; "
    "font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


class Preview:
    """As a context manager it answers requests; `follow` then keeps what it serves up to date."""

    def __init__(self, builder: Builder, port: int = 0) -> None:
        self._builder = builder
        self._changed = threading.Condition()
        self._snapshot, self._version = Snapshot(building=True), secrets.token_hex(8)
        self._stopped = threading.Event()
        try:
            self._server = _Server(self, port)
        except OSError as error:
            raise InputError(f"cannot listen on port {port}: {error.strerror}; choose another with --port") from None
        self.port: int = self._server.server_address[1]
        self.address = f"http://{LOOPBACK}:{self.port}/"

    def __enter__(self) -> Self:
        threading.Thread(target=self._server.serve_forever, args=(_POLL,), daemon=True).start()
        return self

    def __exit__(self, *failure: object) -> None:
        self._stopped.set()
        self._server.shutdown()
        self._server.server_close()
        with self._changed:
            self._changed.notify_all()

    def follow(self, on_build: Callable[[Snapshot], None] = lambda snapshot: None) -> None:
        """Builds now and after each save, until the preview is closed."""
        due = True
        while not self._stopped.is_set():
            if due:
                self._publish(replace(self._snapshot, building=True))
                self._publish(self._builder.build())
                on_build(self._snapshot)
            self._stopped.wait(_POLL)
            due = self._builder.watch.is_due()

    def _publish(self, snapshot: Snapshot) -> None:
        with self._changed:
            self._snapshot, self._version = snapshot, secrets.token_hex(8)
            self._changed.notify_all()

    def state(self, after: str, shown: str) -> dict[str, Any]:
        """Waits for a version other than `after`. The memoria is left out if its digest is `shown`."""
        with self._changed:
            self._changed.wait_for(lambda: self._version != after or self._stopped.is_set(), _LONGEST_WAIT)
            snapshot, version = self._snapshot, self._version
        digest = sha256(snapshot.html.encode(errors="replace")).hexdigest()
        return {
            "version": version,
            "building": snapshot.building,
            "problems": [asdict(problem) for problem in snapshot.problems[:MOST_PROBLEMS]],
            "problem_count": len(snapshot.problems),
            "digest": digest,
            "html": None if digest == shown else snapshot.html,
        }


class _Server(ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = not hasattr(socket, "SO_EXCLUSIVEADDRUSE")  # on Windows it would share a port in use

    def __init__(self, preview: Preview, port: int) -> None:
        super().__init__((LOOPBACK, port), _Handler)
        self.preview = preview

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a tab that was closed
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    timeout = 2 * _LONGEST_WAIT

    def do_GET(self) -> None:
        preview, (path, _, query) = self.server.preview, self.path.partition("?")
        if not self._is_addressed_to_us():
            self._send(HTTPStatus.FORBIDDEN, "text/plain", f"Open {preview.address}")
        elif path == "/":
            nonce = secrets.token_hex(16)
            self._send(HTTPStatus.OK, "text/html", _page(nonce), _POLICY.format(nonce=nonce))
        elif path == "/state":
            asked = {name: values[0] for name, values in parse_qs(query).items()}
            state = preview.state(asked.get("after", ""), asked.get("shown", ""))
            self._send(HTTPStatus.OK, "application/json", json.dumps(state))
        else:
            self._send(HTTPStatus.NOT_FOUND, "text/plain", "Not found")

    def _is_addressed_to_us(self) -> bool:
        """A web site that points its own name at this machine must not read the memoria."""
        hosts, port = self.headers.get_all("Host", []), self.server.preview.port
        ours = {f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")}
        return len(hosts) == 1 and hosts[0].lower() in ours

    def _send(self, status: HTTPStatus, media_type: str, text: str, policy: str = "default-src 'none'") -> None:
        body = text.encode()
        self.send_response(status)
        self.send_header("Content-Type", f"{media_type}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Content-Security-Policy", policy)
        self.send_header("Cache-Control", "no-store")
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Cross-Origin-Resource-Policy", "same-origin")
        self.send_header("Referrer-Policy", "no-referrer")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal tells of builds, not of requests."""


def _page(nonce: str) -> str:
    folder = shipped_folder("templates") / "preview"
    page, script = ((folder / name).read_text(encoding="utf-8") for name in ("page.html", "page.js"))
    return page.replace("<script></script>", f'<script type="module" nonce="{nonce}">\n{script}</script>')
