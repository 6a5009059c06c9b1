"""Long lists, a page at a time."""

from typing import Any

from flask import request, url_for
from flask_sqlalchemy.pagination import Pagination
from sqlalchemy import ColumnElement, Select, SQLColumnExpression, or_, true

from server.database import db

PER_PAGE = 50


def paged(query: Select[Any]) -> Pagination:
    page = min(max(request.args.get("page", 1, type=int), 1), 10**6)
    return db.paginate(query, page=page, per_page=PER_PAGE, error_out=False)


def matches_search(*columns: SQLColumnExpression[Any]) -> ColumnElement[bool]:
    """The condition for what was typed into the page's search box."""
    if sought := request.args.get("q", "").strip():
        return or_(*(column.icontains(sought, autoescape=True) for column in columns))
    return true()


def url_with(**changes: object) -> str:
    """This page's address with other query arguments."""
    kept = {name: value for name, value in request.args.items() if not name.startswith("_")}
    arguments: dict[str, Any] = kept | changes | (request.view_args or {})
    arguments.pop("endpoint", None)
    return url_for(request.endpoint or "public.home", **arguments)
