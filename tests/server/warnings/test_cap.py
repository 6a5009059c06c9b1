from datetime import timedelta

from lxml import etree

from tests.server.warnings.chain import add_area, cap_alerts, preview

NAME = 'Désa <A> & "B"'


def texts(alert, *tags):
    return [alert.findtext(f".//{{*}}{tag}") for tag in tags]


def test_a_warning_its_update_and_its_all_clear_refer_to_each_other(office, clock):
    area, desk = add_area(office, NAME, lat=-8.1, lon=113.62, radius_km=2.5), office.desk()
    assert cap_alerts(office) == []
    alerts = []
    for level in ("warning", "evacuate", "normal"):
        clock.shift(timedelta(minutes=10))
        preview(desk, f"/desk/duty/send?hazard=flash_flood&level={level}&area={area}&what=a%01b")()
        alerts += cap_alerts(office)

    assert [texts(alert, "msgType", "responseType", "severity") for alert in alerts] == [
        ["Alert", "Prepare", "Severe"],
        ["Update", "Evacuate", "Extreme"],
        ["Update", "AllClear", "Minor"],
    ]
    names = [",".join(texts(alert, "sender", "identifier", "sent")) for alert in alerts]
    assert [texts(a, "references")[0] for a in alerts] == [None, names[0], " ".join(names[:2])]
    assert texts(alerts[0], "sent", "status", "areaDesc", "circle", "expires") == [
        "2026-01-05T14:10:00+07:00",
        "Actual",
        NAME,
        "-8.10000,113.62000 2.5",
        None,
    ]
    assert [e.text for e in alerts[1].iterfind(".//{*}event")] == ["Banjir bandang", "Flash flood"]
    assert not any(b"Head" in etree.tostring(alert) for alert in alerts)
    clock.shift(timedelta(days=1))
    assert cap_alerts(office) == []


def test_a_warning_stays_in_the_feed_until_it_is_ended(office, clock):
    preview(
        office.desk(), f"/desk/duty/send?hazard=tsunami&level=warning&area={add_area(office)}"
    )()
    clock.shift(timedelta(days=30))
    assert [texts(alert, "responseType") for alert in cap_alerts(office)] == [["Evacuate"]]
