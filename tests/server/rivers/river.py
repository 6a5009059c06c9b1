from pathlib import Path

from tests.office import wib

MUDDY_RIVER = Path(__file__).with_name("muddy_river_advisory.csv")
SMALL_STREAM = MUDDY_RIVER.with_name("small_stream_categorical.csv")


def add_river(office):
    office.add_site("KALI", "river", beware_cm=150, warning_cm=200, evacuate_cm=300)


def stage(seq, cm, at="14:00", site="KALI", **more):
    return {"seq": seq, "kind": "stage", "site": site, "at": wib(at), "data": {"cm": cm}, **more}


def crack(seq, mm, at="14:00"):
    return {"seq": seq, "kind": "crack", "site": "BUKIT", "at": wib(at), "data": {"mm": mm}}


def sign(seq, name, at="14:00"):
    return {"seq": seq, "kind": "sign", "site": "KALI", "at": wib(at), "data": {"sign": name}}
