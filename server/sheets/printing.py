"""A sheet as a PDF, on the agency's letterhead."""

from collections.abc import Callable
from io import BytesIO
from typing import Any

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, SimpleDocTemplate

from i18n import Code, Problem, _, joined
from server import clock
from server.agency.models import agency
from server.sheets.catalogue import SHEETS
from server.sheets.paper import MARGIN, WIDTH, Paper
from server.sites.registry import get_site

_LEFT, _RIGHT = (A4[0] - WIDTH) / 2, (A4[0] + WIDTH) / 2


def print_sheet(name: str, site_code: str | None, language: str) -> bytes:
    if name not in SHEETS:
        text = _("There is no sheet '{name}'. There are: {known}.", name=name, known=joined(SHEETS))
        raise Problem(text, Code.NOT_FOUND)
    site = get_site(site_code) if site_code else None
    return print_pages(lambda paper: SHEETS[name](paper, site), language)


def print_pages(compose: Callable[[Paper], list[Flowable]], language: str) -> bytes:
    paper = Paper(language, clock.now().astimezone(agency().zone))
    content = compose(paper)

    def frame(canvas: Canvas, _document: Any) -> None:
        _letterhead(canvas)
        _footer(canvas, paper)

    output = BytesIO()
    SimpleDocTemplate(
        output,
        pagesize=A4,
        leftMargin=MARGIN,
        rightMargin=MARGIN,
        topMargin=28 * mm,
        bottomMargin=16 * mm,
        title=paper.title,
        author=agency().name,
        creator="Kentongan",
        lang=language,
    ).build(content, onFirstPage=frame, onLaterPages=frame)
    return output.getvalue()


def _letterhead(canvas: Canvas) -> None:
    top = A4[1] - 16 * mm
    _centred(canvas, agency().name, "Helvetica-Bold", 14, top)
    _centred(canvas, agency().address, "Helvetica", 9, top - 5 * mm)
    for width, drop in ((1.6, 8 * mm), (0.5, 9 * mm)):
        canvas.setLineWidth(width)
        canvas.line(_LEFT, top - drop, _RIGHT, top - drop)


def _footer(canvas: Canvas, paper: Paper) -> None:
    canvas.setFont("Helvetica", 8)
    canvas.drawString(_LEFT, 11 * mm, paper.write(_("Printed {moment}", moment=paper.now)))
    canvas.drawRightString(
        _RIGHT, 11 * mm, paper.write(_("Page {page}", page=canvas.getPageNumber()))
    )
    if agency().demo:
        demo = paper.write(_("Demo: the people and figures are invented."))
        _centred(canvas, demo, "Helvetica-Bold", 8, 11 * mm)


def _centred(canvas: Canvas, text: str, font: str, size: float, height: float) -> None:
    """A long line shrinks to fit."""
    canvas.setFont(font, size * min(1, WIDTH / max(stringWidth(text, font, size), 1)))
    canvas.drawCentredString(A4[0] / 2, height, text)
