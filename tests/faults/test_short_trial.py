from tests.faults.trial import run_trial


def test_no_record_is_lost_or_doubled_by_a_bad_network_a_crash_and_a_restore(
    dialect, new_database, tmp_path
):
    tally = run_trial(
        tmp_path, new_database(dialect).url, phone_count=6, record_count=480, crashes=1
    )
    assert tally["records"] == 480
    assert (
        min(tally[fault] for fault in ("request lost", "reply lost", "server down", "refills")) > 0
    )
    assert "status 500" not in tally
