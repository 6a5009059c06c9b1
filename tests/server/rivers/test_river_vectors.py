"""The cases that the phone runs too."""

import pytest

from forms import FORMS
from server.rivers.forecasts.lookup import Table, category, crest, nearest_duration
from server.rivers.status import status
from tests.cases import entries_of, in_any_order, moment, vectors


@vectors("river_status")
@in_any_order
def test_status(case, arrival):
    kind = case["site_kind"]
    settings = case["settings"][kind] | case.get("changed_settings", {})
    now = status(list(arrival(entries_of(case))), kind, settings, moment(case["now"]))
    why = [now.evidence.cause, now.evidence.amount] if now.evidence else [None, None]
    assert [now.level, now.silent, *why] == case["expected"]


@vectors("crests")
def test_crest(case):
    found = crest(Table(**case["table"]), *case["storm"])
    assert case["expected"] == {
        "discharge": round(found.discharge),
        "stage": int(found.stage * 10 + 0.5) / 10,
        "issued": found.issued,
        "beyond": found.beyond,
    }


@vectors("categories")
def test_category(case):
    found = category(Table(**case["table"]), case["bounds"], *case["storm"])
    assert {"category": found.category, "beyond": found.beyond} == case["expected"]


@pytest.mark.parametrize(("hours", "duration"), [(4, 3), (5, 6), (10, 12), (9, 6), (30, 12)])
def test_guidance_is_for_the_nearest_duration(hours, duration):
    assert nearest_duration([12, 6, 3, 1], hours) == duration


@vectors("river_sms")
def test_what_the_phone_types_is_read_back(case):
    report = FORMS[case["kind"]].read_typed(case["text"])
    assert (report.site, report.data, report.when) == ("KALI", case["data"], "05/01 13:00")
