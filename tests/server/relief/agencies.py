"""The agencies' clerks at the desk, and what they and the public see."""

import io
import re

from openpyxl import load_workbook
from sqlalchemy import select

from server.accounts.logins import person_with_username
from server.accounts.models import Partner
from server.accounts.people import add_person
from server.database import db, writing
from server.stock.models import Voucher
from server.stock.published import public_shelter
from server.web.access import Role
from tests.office import PASSWORD, Desk, count, wib, words


class Agency:
    """Signed in as its clerk (BPBD's is the administrator), with one warehouse."""

    def __init__(self, office, name):
        self.office, self.name = office, name
        self.desk, self.username = office.desk(), "admin"
        if name != "BPBD":
            self.desk.post("/desk/partners/new", name=name)
            self.desk = self.new_clerk()
        self.warehouse = self.add_warehouse(f"Gudang {name}")

    def new_clerk(self):
        with self.office.app.app_context(), writing():
            clerk = add_person(f"Clerk of {self.name}", Role.AGENCY, language="en")
            clerk.partner = db.session.scalar(select(Partner).filter_by(name=self.name))
            clerk.username = clerk.session_key = self.username = f"clerk{clerk.id}"
            clerk.password_hash = person_with_username("admin").password_hash
        desk = Desk(self.office.app)
        desk.post("/desk/login", username=self.username, password=PASSWORD)
        return desk

    def add_warehouse(self, name, shelter=""):
        return self.desk.post("/desk/stock/new", name=name, shelter=shelter).request.path

    def receive(self, warehouse=None, **quantities):
        return self.saved(f"{warehouse or self.warehouse}/receive", **goods(**quantities))

    def dispatch(self, site="GRG01", warehouse=None, **quantities):
        path = f"{warehouse or self.warehouse}/dispatch?site={site}"
        return self.saved(path, **goods(**quantities))

    def pledge(self, site="GRG01", **quantities):
        self.saved(f"/desk/board/shelters/{site}/pledge", **goods(**quantities))

    def deliver(self, site="GRG01", **quantities):
        self.saved(f"{self.dispatch(site, **quantities)}/receipt", **goods(**quantities))

    def saved(self, path, **fields):
        """Gives the path of the page that follows."""
        page = self.desk.post(path, **fields)
        assert page.status_code == 200, words(page.text)
        return page.request.path

    def board(self, item, page="/desk/board"):
        """Need, delivered, shortage, on its way, pledged, not pledged, and then free stock."""
        html = self.desk.get(page).text
        row = re.search(rf'<tr data-item="{item}">.*?</th>(.*?)</tr>', html, re.DOTALL)
        return row and words(row[1])


def goods(**quantities):
    return {f"item-{item}": str(quantity) for item, quantity in quantities.items()}


def record(seq, kind, at="14:00", site="GRG01", **data):
    return count(seq, data, at, site) | {"kind": kind, "at": wib(at)}


def last_number(office):
    return max(office.all(Voucher), key=lambda voucher: voucher.id).number


def public(office, code="GRG01"):
    with office.app.app_context():
        return public_shelter(code)


def approve_all(desk):
    page = desk.get("/desk/approvals").text.split("Latest decisions")[0]
    return desk.post("/desk/approvals/approve", entry=re.findall(r'"entry" value="(\d+)"', page))


def workbook(content):
    """Each sheet's rows, by its name."""
    book = load_workbook(io.BytesIO(content))
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book}
