"""Fetching from BMKG's web servers."""

from time import monotonic
from urllib.parse import urlsplit

import requests

from i18n import Code, Problem, _
from server.tsunami.bulletins import MAX_BYTES, documents

_TIMEOUT_SECONDS = 15
_HEADERS = {"User-Agent": "Kentongan", "Cache-Control": "no-cache"}


def fetch(url: str) -> bytes:
    deadline, content = monotonic() + _TIMEOUT_SECONDS, b""
    try:
        with requests.get(url, headers=_HEADERS, timeout=_TIMEOUT_SECONDS, stream=True) as reply:
            if reply.status_code != 200:
                status = str(reply.status_code)
                raise Problem(_("It answers with error {status}.", status=status), Code.UNAVAILABLE)
            for chunk in reply.iter_content(16_384):
                content += chunk
                if len(content) > MAX_BYTES or monotonic() > deadline:
                    raise Problem(_("Its answer does not end."), Code.UNAVAILABLE)
    except requests.RequestException as error:
        raise Problem(_("It cannot be reached."), Code.UNAVAILABLE) from error
    return content


def links_in(listing: bytes, url: str) -> list[str]:
    """The warnings in an RSS list. A link to another site is not followed."""
    channels = documents.parse(listing.decode("utf-8-sig", "replace")).first("rss").all("channel")
    if not channels:
        raise Problem(_("Its answer is not a list of warnings."), Code.UNAVAILABLE)
    home = "{0.scheme}://{0.netloc}/".format(urlsplit(url))
    links = [item["link"] for item in channels[0].all("item")]
    if not all(link.startswith(home) for link in links):
        raise Problem(_("Its list points to another site."), Code.UNAVAILABLE)
    return links
