from io import BytesIO

from flask import Blueprint, request, send_file
from flask.typing import ResponseReturnValue
from werkzeug.utils import secure_filename

from server.sheets.printing import print_sheet
from server.web.access import DESK_USERS, allow
from server.web.language import language

pages = Blueprint("sheets", __name__, url_prefix="/desk/sheets")


@pages.get("/<name>.pdf")
@allow(DESK_USERS)
def sheet(name: str) -> ResponseReturnValue:
    code = request.args.get("site")
    pdf = print_sheet(name, code, language())
    filename = secure_filename(f"{name}-{code}.pdf" if code else f"{name}.pdf")
    return send_file(BytesIO(pdf), download_name=filename)
