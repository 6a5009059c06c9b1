"""The address at which phones reach this server."""

from urllib.parse import urlsplit

from flask import has_request_context, request

from server.config import config

DEFAULT_PORT = 8000


def public_url() -> str:
    local = request.url_root if has_request_context() else f"http://127.0.0.1:{DEFAULT_PORT}"
    return config().public_url or local.rstrip("/")


def phones_can_install(url: str) -> bool:
    """Browsers give an offline start only over HTTPS or on loopback."""
    parts = urlsplit(url)
    return parts.scheme == "https" or parts.hostname in ("localhost", "127.0.0.1", "::1")
