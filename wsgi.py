"""The WSGI application: `gunicorn wsgi:app`. Each process also runs an SMS worker."""

from i18n import _
from server.config import Config
from server.serving import first_admin_url, real_app
from server.sms.worker import start_worker
from server.terminal import say

settings = Config.from_environment()
app = application = real_app(settings)
start_worker(app)

with app.app_context():
    if setup := first_admin_url(settings.public_url or ""):
        say(_("Make the first administrator here: {url}", url=setup), err=True)
