import shutil

import click

from i18n import Problem, _
from server import serving
from server.accounts.invitations import invite
from server.agency.models import agency
from server.app import create_app
from server.config import Config
from server.database import writing
from server.demo import people
from server.demo.story import fill
from server.terminal import report

# Not the real server's port: a browser keeps each address's queue apart.
DEMO_PORT = 8080


@click.command()
@serving.address_options(DEMO_PORT)
@click.option("--reset", is_flag=True, help="Throw the demo's data away and start it anew.")
def demo(host: str, port: int, reset: bool, as_json: bool) -> None:
    """Run a demonstration with invented people and counts. No SMS leaves it."""
    listener = serving.listen(host, port)
    given = Config.from_environment()
    url = given.public_url or serving.local_url(listener)
    app = create_app(_demo_config(given, url, reset))
    with app.app_context(), writing():
        if not agency().demo:
            fill()
        logins = people.logins()
        invited = invite(people.visitor())

    desk = f"{url}/desk/"
    lines = [
        _("Demo: the people and figures are invented."),
        _("Desk: {url}", url=desk),
        *(f"  {username:6} {password}" for username, password in logins.items()),
        _("Field app: {url} (code {code})", url=invited.url, code=invited.code),
        *serving.address_warnings(url),
    ]
    report(as_json, {"desk": desk, "logins": logins, **vars(invited)}, lines)
    serving.run(app, listener)


def _demo_config(given: Config, url: str, reset: bool) -> Config:
    """A folder of its own, and none of the real installation's database, secret or gateways."""
    settings = Config(given.data / "demo", {"PUBLIC_URL": url})
    marker = settings.data / "this-is-a-demo"
    if not marker.exists() and any(settings.data.glob("*")):
        raise Problem(_("{path} holds something other than a demo.", path=settings.data))
    if reset and marker.exists():
        shutil.rmtree(settings.data)
    given.make_data_folder()
    settings.make_data_folder()
    marker.touch()
    return settings
