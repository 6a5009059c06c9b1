"""An invented corner of a regency, and the tools that other agencies read its map with."""

import io
import json
import shutil
import subprocess
import threading
from contextlib import contextmanager

from lxml import html
from PIL import Image
from werkzeug.serving import make_server

ODD_NAME = '=1+1 <b>&"x"'


def square(west, south, size=0.1):
    east, north = round(west + size, 6), round(south + size, 6)
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def feature(*rings, **properties):
    geometry = {"type": "Polygon", "coordinates": list(rings)}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def geojson(*features, **more):
    return json.dumps({"type": "FeatureCollection", "features": features, **more}).encode()


# Tengah is an enclave in Kadokan, and is listed first. Sites stand at -7.6, 110.8, in Tengah.
_ENCLAVE = square(110.79, -7.61, 0.02)
VILLAGES = geojson(
    feature(_ENCLAVE, desa="Tengah", kecamatan="Grogol", kode="33.11.09.2001"),
    feature(square(110.75, -7.65), _ENCLAVE, desa="Kadokan", kecamatan="Grogol"),
    feature(square(110.85, -7.65), desa=ODD_NAME, kecamatan="Mojolaban"),
)
FLOOD_ZONES = geojson(feature(square(110.9, -7.6, 0.05), nama="Bantaran", kelas="Tinggi"))


def upload(desk, kind, content):
    """Gives the preview."""
    return desk.post(f"/desk/imports/{kind}", file=(io.BytesIO(content), "data kantor"))


def press_import(desk, preview, **choices):
    """Send the preview's form as a browser does."""
    form = html.fromstring(preview.text).get_element_by_id("choices")
    fields = dict(form.form_values()) | choices
    return desk.client.post(form.action, data=fields, follow_redirects=True)


def imported(desk, kind, content, /, **choices):
    """Upload, choose and confirm. Gives the last page."""
    preview = upload(desk, kind, content)
    if choices:
        preview = press_import(desk, preview, again="yes", **choices)
    return press_import(desk, preview)


def picture(content):
    return Image.open(io.BytesIO(content))


def gdal(program, *arguments):
    assert shutil.which(program), f"{program} is missing: sudo apt-get install gdal-bin"
    done = subprocess.run([program, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert "ERROR" not in done.stderr
    return done.stdout


@contextmanager
def served(app, monkeypatch):
    """The application's address on loopback."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = make_server("127.0.0.1", 0, app, threaded=True)
    thread = threading.Thread(target=server.serve_forever, args=[0.01])
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.shutdown()
        thread.join()
