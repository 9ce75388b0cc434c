"""Starts Streamlit with the settings that Konkyo promises, whatever the user's own Streamlit settings say."""

import os
import socket
from pathlib import Path

from ...ontology.errors import KonkyoError

DEFAULT_PORT = 8501
_SETTINGS = {
    "browser.gatherUsageStats": False,
    "server.showEmailPrompt": False,
    "server.fileWatcherType": "none",
    "server.baseUrlPath": "",
    "client.toolbarMode": "minimal",
    "client.showErrorLinks": False,
    "runner.magicEnabled": False,
    "theme.base": "light",
    "theme.primaryColor": "#1f4e79",
    "theme.baseFontSize": 15,
}


def free_port(host: str, wanted: int | None) -> int:
    """The one asked for, or else the first that is free from the default up."""
    for port in [wanted] if wanted else range(DEFAULT_PORT, DEFAULT_PORT + 100):
        try:
            socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
        except OSError:
            continue
        return port
    raise KonkyoError(
        f"{host} のポート {wanted or DEFAULT_PORT} を使えません。--port で別の番号を指定してください。",
        f"Cannot listen on {host}, port {wanted or DEFAULT_PORT}: choose another with --port.",
    )


def serve(home: Path, host: str, port: int, opens_browser: bool) -> None:
    from streamlit.web import bootstrap

    os.environ["KONKYO_HOME"] = str(home)
    # With its address given, Streamlit does not ask the network for one.
    place = {"server.address": host, "server.port": port, "server.headless": not opens_browser}
    place["browser.serverAddress"] = "127.0.0.1" if host in ("0.0.0.0", "::") else host
    flags = {name.replace(".", "_"): value for name, value in (_SETTINGS | place).items()}
    bootstrap.load_config_options(flags)
    bootstrap.run(str(Path(__file__).with_name("app.py")), False, [], flags)
