"""A real server and a real browser, for the app's tests and its benchmark."""

import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
KONKYO = [sys.executable, "-c", "from konkyo.ui.cli import main; main()"]
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def unused_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def serving(home, *options, command=KONKYO):
    """Yields the address of `konkyo ui`, started in a folder of its own."""
    port = unused_port()
    with tempfile.TemporaryDirectory() as folder, (log := Path(folder, "log")).open("wb") as output:
        arguments = [*command, "ui", "--no-browser", "--port", str(port), "--home", str(home), *map(str, options)]
        server = subprocess.Popen(arguments, cwd=folder, stdout=output, stderr=output)
        try:
            deadline = time.monotonic() + 180
            while not _is_listening(port):
                assert server.poll() is None and time.monotonic() < deadline, log.read_text("utf-8")
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.kill()
            server.wait()
        assert "Traceback" not in log.read_text("utf-8"), log.read_text("utf-8")


def _is_listening(port):
    try:
        with closing(HTTPConnection("127.0.0.1", port, timeout=5)) as connection:
            connection.request("GET", "/_stcore/health")
            return connection.getresponse().status == 200
    except OSError:
        return False


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=_QUIET)
