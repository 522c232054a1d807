"""The server: Flask behind waitress, on the loopback address."""

import logging
import secrets
import socket
import threading
from contextlib import suppress
from pathlib import Path

from flask import Flask
from waitress import create_server, wasyncore

from auditor.app import screens, web
from auditor.app.auditing import warm_up
from auditor.app.guard import guarded, guarded_channel
from auditor.app.workspace import Workspace
from auditor.errors import AuditorError
from auditor.readers import limits

_LOOPBACK = "127.0.0.1"
# The browser holds text that is not yet saved by port, so a restart should find the same one.
_USUAL_PORT = 8765
_THREADS = 8


class Server:
    def __init__(self, folder: Path, port: int | None) -> None:
        self.workspace = Workspace(folder)
        listener, token = _listener(port), secrets.token_hex(16)
        port = listener.getsockname()[1]
        first = f"r/{web.quoted(self.workspace.first)}/" if self.workspace.first else ""
        self.address = f"http://{_LOOPBACK}:{port}/{token}/{first}"
        self.quitting = threading.Event()
        self._sockets: dict[int, object] = {}
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._server = create_server(
            guarded(_application(self.workspace, self.quitting), token, port),
            map=self._sockets,
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=limits.ARCHIVE_BYTES,
            ident="auditor",
        )
        self._server.channel_class = guarded_channel(token, port)

    def run(self) -> None:
        """Until Ctrl-C, or Quit on a page."""
        threading.Thread(target=warm_up, daemon=True).start()
        (serving := threading.Thread(target=self._server.run, daemon=True)).start()
        with suppress(KeyboardInterrupt):
            # On Windows, only a wait with a limit lets Ctrl-C through.
            while serving.is_alive() and not self.quitting.wait(0.2):
                pass
        self.workspace.stop()
        # Requests that have begun are answered first.
        self._server.task_dispatcher.shutdown()
        self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._sockets))
        serving.join(2)


def _listener(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((_LOOPBACK, _USUAL_PORT))
    try:
        return socket.create_server((_LOOPBACK, port or 0))
    except OSError as fault:
        raise AuditorError(f"Port {port} is taken, or not allowed.", "Leave out --port, or give another.") from fault


def _application(workspace: Workspace, quitting: threading.Event) -> Flask:
    application = Flask(__name__, static_folder=None)
    application.config.update(
        WORKSPACE=workspace,
        QUIT=quitting.set,
        MAX_CONTENT_LENGTH=limits.ARCHIVE_BYTES,
        MAX_FORM_PARTS=limits.MEMBERS,
        MAX_FORM_MEMORY_SIZE=10 * limits.MB,
    )
    web.install(application)
    for blueprint in screens.BLUEPRINTS:
        application.register_blueprint(blueprint)
    return application
