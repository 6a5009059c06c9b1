from server.relief.needs import DayCount, DayRequest, needs_as_json, needs_on
from server.relief.rates import default_items
from tests.cases import vectors


@vectors("requests")
def test_requests_and_quantities_set_by_hand(case):
    requests = [DayRequest(**request) for request in case["requests"]]
    counts, expected = [DayCount(1, {"total": 160})], case["needs"]
    needs = needs_as_json(
        needs_on(case["day"], counts, default_items(), requests, case["overrides"])
    )
    assert {item: needs.get(item, {}).get("quantity") for item in expected} == expected
