"""Compression, limits and safety headers."""

import gzip
import zlib
from typing import Any

import flask
from flask import Flask, Response, request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

MOST_API_BYTES = 2 * 2**20
MOST_UPLOAD_BYTES = 32 * 2**20
_WORTH_COMPRESSING = 400
_COMPRESSIBLE = ("json", "xml", "html", "csv")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; "
        "form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Request(flask.Request):
    """Reads gzipped bodies, without letting a small one swell past the limit."""

    def get_data(self, *arguments: Any, **options: Any) -> Any:
        body = super().get_data(*arguments, **options)
        if self.headers.get("Content-Encoding", "").lower() != "gzip" or not body:
            return body
        inflater = zlib.decompressobj(wbits=16 + zlib.MAX_WBITS)
        try:
            plain = inflater.decompress(body, MOST_API_BYTES + 1)
        except zlib.error as error:
            raise BadRequest from error
        if len(plain) > MOST_API_BYTES:
            raise RequestEntityTooLarge
        if not inflater.eof:
            raise BadRequest
        return plain


def init_app(app: Flask) -> None:
    app.request_class = Request
    app.config["MAX_CONTENT_LENGTH"] = MOST_UPLOAD_BYTES
    app.before_request(_limit_request)
    app.after_request(_finish_response)


def _limit_request() -> None:
    if request.path.startswith("/api/"):
        request.max_content_length = MOST_API_BYTES
    # PostgreSQL raises an error where SQLite would simply find nothing.
    if "\x00" in request.path or any("\x00" in value for value in request.args.values()):
        raise BadRequest


def _finish_response(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    if (response.mimetype or "").endswith(_COMPRESSIBLE) and not response.direct_passthrough:
        response.vary.add("Accept-Encoding")
        if request.accept_encodings["gzip"] and len(response.get_data()) > _WORTH_COMPRESSING:
            response.set_data(gzip.compress(response.get_data(), compresslevel=6))
            response.content_encoding = "gzip"
    return response
