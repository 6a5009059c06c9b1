"""A stand-in for BMKG's web servers, on loopback."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from server.tsunami.feeds import FEEDS


class Bmkg:
    def __init__(self):
        # Text by path. Any other path is an error.
        self.pages, self.asked = {}, []
        stand_in = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                stand_in.asked.append(self.path)
                page = stand_in.pages.get(self.path)
                self.send_response(503 if page is None else 200)
                self.end_headers()
                self.wfile.write((page or "").encode())

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    @property
    def variables(self):
        return {f"BMKG_{name.upper()}_URL": f"{self.url}/{name}" for name in FEEDS}

    def close(self):
        self._server.shutdown()
        self._server.server_close()
