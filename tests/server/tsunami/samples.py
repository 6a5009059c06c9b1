"""Invented bulletins in BMKG's forms, for an earthquake south of Java at 13:56 WIB on 5 January."""

import json
from xml.sax.saxutils import escape

OURS, NEIGHBOUR = "JEMBER BAGIAN SELATAN", "LUMAJANG"

WARNING_SMS = (
    "Peringatan Dini Tsunami di JATIM BALI Gempa Mag:7.9 05-Jan-26 13:56:10WIB "
    "Lok:9.90LS 113.20BT Kdlmn:12Km::BMKG"
)
WAVES_SMS = (
    "Pemutakhiran Peringatan Dini, Tsunami akibat gempa Mag:8.1 (190 km BaratDaya JEMBER-JATIM), "
    "telah terdeteksi di  PUGER(14:24WIB)1.40m, PANTAI-PRIGI(14:31WIB)0.62m::BMKG"
)
END_SMS = (
    "Peringatan Dini TSUNAMI yang disebabkan oleh gempa Mag:8.1, 05-Jan-26 13:56:12 WIB, "
    "dinyatakan telah berakhir::BMKG"
)
RETRACTION_SMS = "Mohon maaf, salah kirim TEST--Peringatan Dini Tsunami di JATIM,BALI,...::BMKG"
AFTERSHOCK_SMS = (
    "Info Gempa Mag:5.4, 05-Jan-26 13:59:40 WIB, Lok:9.70 LS,113.30 BT "
    "(170 km BaratDaya JEMBER-JATIM), Kedlmn:10 Km, tidak berpotensi tsunami ::BMKG"
)

LONG = """\
::::BMKG::::::BMKG::::::BMKG::::
Indonesian Tsunami Early Warning System (InaTEWS)

Issued date : 05 January 2026, 13:59:30 WIB (UTC=WIB-7)
Bulletin-3
No.:7/warning/InaTEWS/I/2026

Magnitude   : 8.1 RS
Date        : 05-Jan-2026
Origin Time : 06:56:12 UTC
Latitude    : 9.95 S
Longitude   : 113.25 E
Depth       : 15 Km
Location    : South of Java
Remarks     : 190 km SOUTHWEST of Jember

Evaluation:
Location   Latitude  Longitude  Time[UTC]  Date        Height
PUGER      -08.38    113.47     06:58      2026-01-05  1.4 meter

THERE IS THE POSSIBILITY OF A TSUNAMI IN THE FOLLOWING AREAS:
Province    Warning Segment        Warning Level  ETA [WIB]  Date
JATIM       Jember Bagian Selatan  MAJOR WARNING  14:22:00   2026-01-05
JAWA TIMUR  Lumajang               WARNING        14:25:30   2026-01-05
BALI        Jembrana               ADVISORY       14:40:00   2026-01-05
NTB         Lombok-Barat           NO THREAT      14:55:00   2026-01-05

Advice:
Those at "Warning" level should evacuate.
"""
LONG_IN_INDONESIAN = """\
Sistem Peringatan Dini Tsunami Indonesia (InaTEWS)
Dikeluarkan : 05 Januari 2026, 13:59:30 WIB
Peringatan Dini-1
Kekuatan : 7,9 SR
Tanggal : 05-Jan-2026
Waktu gempa : 13:56:10 WIB
Garis Lintang : 9,90 LS
Garis Bujur : 113,20 BT
Kedalaman : 12 Km
BERPOTENSI TERJADI TSUNAMI DI WILAYAH:
JATIM\tJember Bagian Selatan\tSIAGA
"""
LONG_END = """\
Indonesian Tsunami Early Warning System (InaTEWS)
Issued date : 05-Jan-2026, 14:00:00 WIB (UTC=WIB-7) Bulletin - 4
The Tsunami threat caused by the earthquake :Magnitude: 8.1 RSDate: 05-January-2026 06:56:12 UTCis over.
"""  # noqa: E501


def info(number="1", zones=None, sent="13:59:30", **changes):
    """`zones` gives levels by segment."""
    zones = ({} if number == "4" else {OURS: "SIAGA"}) if zones is None else zones
    when = {"date": "05-01-2026", "time": "14:22:00 WIB"}
    return {
        "date": "05-01-26",
        "time": "13:56:10 WIB",
        "point": {"coordinates": "113.20,-9.90"},
        "latitude": "9.90 LS",
        "longitude": "113.20 BT",
        "magnitude": "7.9",
        "depth": "12 Km",
        "area": "190 km BaratDaya JEMBER-JATIM",
        "eventid": f"20260105{sent.replace(':', '')}",
        "potential": "Potensi TSUNAMI untuk diteruskan pada masyarakat",
        "subject": f"Warning Tsunami PD-{number}",
        "headline": f"Buletin {number} ::BMKG",
        "wzarea": [
            {"province": "JATIM", "district": n, "level": v, **when} for n, v in zones.items()
        ],
        "timesent": f"05/01/2026 {sent}WIB",
        **changes,
    }


def as_json(one_info, status="Actual"):
    return json.dumps({"sent": "2026-01-05T13:59:30WIB", "status": status, "info": one_info})


def as_xml(*infos, status="Actual"):
    alert = _elements({"sent": "2026-01-05T13:59:30WIB", "status": status, "info": list(infos)})
    namespace = "urn:oasis:names:tc:emergency:cap:1.2"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<alert xmlns="{namespace}">{alert}</alert>'


def bulletin(*arguments, status="Actual", **changes):
    return as_json(info(*arguments, **changes), status)


def earthquake_list(form="json", **changes):
    quake = {
        "Tanggal": "05 Jan 2026",
        "Jam": "13:59:40 WIB",
        "Coordinates": "-9.70,113.30",
        "Magnitude": "5.4",
        "Kedalaman": "10 km",
        "Wilayah": "170 km BaratDaya JEMBER-JATIM",
        "Potensi": "Tidak berpotensi tsunami",
        **changes,
    }
    document = {"Infogempa": {"gempa": [quake]}}
    return json.dumps(document) if form == "json" else _elements(document)


def weather(polygon="-8.3,113.4 -8.3,113.6 -8.5,113.6 -8.5,113.4 -8.3,113.4", **changes):
    alert = {
        "identifier": "cuaca.1",
        "sent": "2026-01-05T13:50:00+07:00",
        "status": "Actual",
        "msgType": "Alert",
        "info": {
            "category": "Met",
            "severity": "Moderate",
            "effective": "2026-01-05T14:00:00+07:00",
            "expires": "2026-01-05T17:00:00+07:00",
            "headline": "Hujan Lebat di Jawa Timur",
            "description": "Hujan lebat di Puger, Jombang dan Ambulu.",
            "area": {"areaDesc": "Jawa Timur", "polygon": polygon},
        },
        **changes,
    }
    return f'<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">{_elements(alert)}</alert>'


def _elements(content):
    if not isinstance(content, dict):
        return escape(content)
    return "\n".join(
        f"<{name}>{_elements(each)}</{name}>"
        for name, value in content.items()
        for each in (value if isinstance(value, list) else [value])
    )
