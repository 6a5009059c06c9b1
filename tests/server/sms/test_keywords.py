import pytest

from i18n import _
from server.sms.answers import CLAIMS, KEYWORDS, Answer, Keyword
from server.sms.models import Outcome
from tests.server.sms.acting import SITI

pytestmark = pytest.mark.one_database


def test_a_feature_adds_a_keyword_and_may_decline_a_message(office, siti, monkeypatch):
    def answer(message, match):
        return Answer(Outcome.INFO, _("Saved.")) if match[1] == "1" else None

    monkeypatch.setitem(KEYWORDS, "siren", Keyword(r"SIRENE ([0-9])", answer))
    assert office.sms(SITI, " sirene 1.").reply == "Saved."
    assert office.sms(SITI, "sirene 2").reply.startswith("Passed on as a message")


def test_a_feature_claims_a_named_senders_messages(office, monkeypatch):
    claimed = Answer(Outcome.RECORDED, _("Saved."))
    monkeypatch.setitem(CLAIMS, "test", lambda m: claimed if m.sender == "PUSDATIN" else None)
    assert [office.sms(name, "x").outcome for name in ("PUSDATIN", "TSEL")] == ["recorded", "info"]
