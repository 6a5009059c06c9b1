"""The cases that the phone's TypeScript runs too."""

from i18n import Problem
from sync.packed import pack, read_sealed
from tests.cases import vectors


def records_in(text, case):
    try:
        sealed = read_sealed(text)
        return sealed.records() if sealed.is_signed_with(bytes.fromhex(case["key"])) else []
    except Problem:
        return []


@vectors("packed")
def test_packed(case):
    if "refused" in case:
        assert records_in(case["refused"], case) == []
        return
    site_ids = case["site_ids"]
    messages = pack(case["records"], case["device"], bytes.fromhex(case["key"]), site_ids)
    assert messages == case["messages"]

    carried = {}
    for record in case["records"]:
        data = {field: value for field, value in record["data"].items() if field != "note"}
        site = site_ids.get(record["site"], record["site"])
        carried[record["seq"]] = record | {"site": site, "data": data}
    for message, seqs in zip(messages, case["seqs"], strict=True):
        assert records_in(message, case) == [carried[seq] for seq in seqs]
