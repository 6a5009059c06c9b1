"""Errors as a page for people and as JSON for programs, in the reader's language."""

from flask import Flask, current_app, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import OperationalError
from werkzeug.exceptions import HTTPException

from forms.fields import explain
from i18n import Code, Problem, _
from server.database import db
from server.web.language import language

_STATUS = {
    Code.UNKNOWN_TOKEN: 401,
    Code.REVOKED: 401,
    Code.FORBIDDEN: 403,
    Code.NOT_YOUR_SITE: 403,
    Code.NOT_FOUND: 404,
    Code.UNKNOWN_SITE: 404,
    Code.TOO_LARGE: 413,
    Code.TOO_MANY_REQUESTS: 429,
    Code.UNAVAILABLE: 503,
}
_BY_STATUS = {
    403: Problem(_("Your role does not allow this."), Code.FORBIDDEN),
    404: Problem(_("There is nothing at this address."), Code.NOT_FOUND),
    413: Problem(_("This is too large to accept."), Code.TOO_LARGE),
    429: Problem(_("Too many attempts. Wait a few minutes."), Code.TOO_MANY_REQUESTS),
    500: Problem(_("Something went wrong on the server. Try again."), Code.UNAVAILABLE),
}
_UNREADABLE = Problem(_("The request cannot be read."))


def init_app(app: Flask) -> None:
    app.register_error_handler(Problem, _answer)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(CSRFError, _stale_form)
    app.register_error_handler(OperationalError, _database_error)


def _answer(problem: Problem, status: int | None = None) -> ResponseReturnValue:
    status = status or _STATUS.get(problem.code, 400)
    if request.path.startswith("/api/"):
        return {"error": {"code": problem.code, "message": problem.text.render(language())}}, status
    return render_template("error.html", message=problem.text), status


def _http_error(error: HTTPException) -> ResponseReturnValue:
    if from_webargs := getattr(error, "data", None):
        return _answer(Problem(explain(from_webargs["messages"]["json"])))
    return _answer(_BY_STATUS.get(error.code or 500, _UNREADABLE), error.code)


def _stale_form(error: CSRFError) -> ResponseReturnValue:
    return _answer(Problem(_("This form has expired. Go back, reload the page and send it again.")))


def _database_error(error: OperationalError) -> ResponseReturnValue:
    current_app.logger.error("The database failed: %s", error.orig)
    db.session.rollback()
    text = _("The database is busy, full or out of reach. Nothing was saved. Try again.")
    if request.path.startswith("/api/"):
        return _answer(Problem(text, Code.UNAVAILABLE))
    # The layout and the reader's own language would need the database too.
    return f"{text.render('id')}\n{text.render('en')}", 503, {"Content-Type": "text/plain"}
