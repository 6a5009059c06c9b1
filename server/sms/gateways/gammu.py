"""A USB modem behind Gammu SMSD, through the daemon's own SQL tables. It must run with TZ=UTC."""

import re
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from sqlalchemy import URL, Connection, Engine, NullPool, Row, create_engine, text
from sqlalchemy.exc import SQLAlchemyError

from i18n import Text, _
from server import clock
from server.sms.gateways import udh
from server.sms.gateways.gateway import (
    TIMEOUT_SECONDS,
    Arrival,
    Cursor,
    Gateway,
    GatewayError,
    Option,
    Parcel,
    Part,
    Progress,
    Stage,
    refusal,
)
from server.sms.plain_text import segments

_SCHEMAS = (17, 18)
# The daemon touches its row in `phones` every StatusFrequency, 60 seconds by default.
_SILENT_AFTER_SECONDS = 180
# Worst first: a message fares as its worst part does.
_STAGES = {
    "Error": Stage.FAILED,
    "SendingError": Stage.FAILED,
    "DeliveryFailed": Stage.UNDELIVERED,
    "SendingOK": Stage.SENT,
    "SendingOKNoReport": Stage.SENT,
    "DeliveryPending": Stage.SENT,
    "DeliveryUnknown": Stage.SENT,
    "DeliveryOK": Stage.DELIVERED,
}
# Column names are quoted, as PostgreSQL's schema has them in mixed case.
_UNREAD = text("""SELECT * FROM inbox WHERE "Processed" = 'false' OR "ID" > :last ORDER BY "ID" """)
_MARK_READ = text("""UPDATE inbox SET "Processed" = 'true' WHERE "ID" = :id""")
_FATES = text("""
    SELECT NULL FROM outbox WHERE "CreatorID" = :id
    UNION ALL SELECT "Status" FROM sentitems WHERE "CreatorID" = :id""")
_FIRST_PART = text("""
    INSERT INTO outbox ("DestinationNumber", "TextDecoded", "UDH", "MultiPart", "CreatorID",
                        "Priority", "RelativeValidity", "DeliveryReport")
    VALUES (:recipient, :text, :header, :multipart, :id, :priority, :validity, 'yes')""")
_LATER_PART = text("""
    INSERT INTO outbox_multipart ("ID", "SequencePosition", "TextDecoded", "UDH")
    SELECT "ID", :position, :text, :header FROM outbox WHERE "CreatorID" = :id""")
_RECALL = (
    text("""DELETE FROM outbox_multipart
            WHERE "ID" IN (SELECT "ID" FROM outbox WHERE "CreatorID" = :id)"""),
    text("""DELETE FROM outbox WHERE "CreatorID" = :id"""),
)


class Gammu(Gateway):
    name = "gammu"
    label = _("USB modem (Gammu SMSD)")
    about = _("A modem with a local SIM. Sends and receives with no internet.")
    options: ClassVar = {
        "database": Option(
            _("Gammu's database"),
            _("The path of its SQLite file, or a postgresql:// address."),
            secret=True,
        )
    }

    def send(self, parcel: Parcel) -> str:
        # The daemon cuts a long row silently, so the text is split here.
        pieces, reference = segments(parcel.text), secrets.randbelow(256)
        whole = {
            "id": parcel.id,
            "recipient": parcel.recipient,
            "multipart": "true" if len(pieces) > 1 else "false",
            "priority": int(parcel.urgent),
            # In steps of five minutes, up to twelve hours.
            "validity": min(parcel.valid_seconds // 300, 143),
        }
        with self._tables() as tables:
            if tables.execute(_FATES, whole).first():
                return parcel.id
            for position, piece in enumerate(pieces, 1):
                header = udh.write_part(Part(reference, len(pieces), position)).hex().upper()
                part = {"position": position, "text": piece, "header": header * (len(pieces) > 1)}
                tables.execute(_FIRST_PART if position == 1 else _LATER_PART, whole | part)
        return parcel.id

    def progress(self, gateway_id: str) -> Progress:
        with self._tables() as tables:
            fates = tables.scalars(_FATES, {"id": gateway_id}).all()
        if not fates:
            return Progress(gateway_id, Stage.FORGOTTEN, "sentitems")
        if None in fates:
            return Progress(gateway_id, Stage.QUEUED)
        worst = next((status for status in _STAGES if status in fates), "Error")
        return Progress(gateway_id, _STAGES[worst], worst)

    def check(self) -> Text:
        with self._tables() as tables:
            version = tables.scalar(text('SELECT "Version" FROM gammu'))
            modem = tables.execute(text('SELECT * FROM phones ORDER BY "UpdatedInDB" DESC')).first()
        if version not in _SCHEMAS:
            old = _("Gammu's tables are of version {version}, not 17 or 18.", version=version)
            raise GatewayError(old)
        silence = modem and (clock.now() - _time(modem.UpdatedInDB)).total_seconds()
        if not modem or (silence or 0) > _SILENT_AFTER_SECONDS:
            raise GatewayError(_("gammu-smsd is not running, or has lost its modem."))
        if modem.Signal < 0:
            return _("The modem is connected.")
        return _("Signal {percent}%.", percent=modem.Signal)

    def collect(self, cursor: Cursor, take: Callable[[Arrival], object]) -> Cursor:
        """Rows above the cursor are read though marked, as after a restore they are news again."""
        with self._tables() as tables:
            last = tables.scalar(text('SELECT max("ID") FROM inbox')) or 0
            rows = tables.execute(_UNREAD, {"last": cursor.get("last", last)}).all()
        for row in rows:
            take(_arrival(row))
            with self._tables() as tables:
                tables.execute(_MARK_READ, {"id": row.ID})
        return {"last": last}

    def recall(self, gateway_id: str) -> None:
        with self._tables() as tables:
            for statement in _RECALL:
                tables.execute(statement, {"id": gateway_id})

    @contextmanager
    def _tables(self) -> Iterator[Connection]:
        try:
            with _engine(self.settings["database"]).begin() as connection:
                yield connection
        except (SQLAlchemyError, ValueError) as error:
            raise refusal("SQL", str(getattr(error, "orig", error)).partition("\n")[0]) from error


@cache
def _engine(database: str) -> Engine:
    url: str | URL
    url, remote = re.subn(r"^postgres(ql)?:", "postgresql+psycopg:", database)
    if not remote:
        # mode=rw, or a mistyped path would make an empty database.
        file = Path(database).absolute().as_uri()
        url = URL.create("sqlite", database=file, query={"mode": "rw", "uri": "true"})
    waiting = {"connect_timeout" if remote else "timeout": TIMEOUT_SECONDS}
    return create_engine(url, poolclass=NullPool, connect_args=waiting)


def _arrival(row: Row[Any]) -> Arrival:
    # TextDecoded is the whole message in a first part's row, unless a part was missing.
    encoding = "latin-1" if row.Coding == "8bit" else "utf-16-be"
    content = _bytes(row.Text).decode(encoding, "replace") or row.TextDecoded
    part = udh.read_part(_bytes(row.UDH))
    return Arrival(row.SenderNumber, content, _time(row.ReceivingDateTime), part=part)


def _bytes(hexadecimal: str) -> bytes:
    try:
        return bytes.fromhex(hexadecimal)
    except ValueError:
        return b""


def _time(stored: datetime | str) -> datetime:
    """One row with a broken time must not block the inbox, so it gets a time that says so."""
    try:
        return datetime.fromisoformat(str(stored).removesuffix(" GMT")).replace(tzinfo=UTC)
    except ValueError:
        return datetime.fromtimestamp(0, UTC)
