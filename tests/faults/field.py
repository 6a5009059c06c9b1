"""Simulated phones that keep to the protocol, on a network that does not."""

import gzip
import json
import random
from collections import Counter
from datetime import UTC, datetime, timedelta
from http.client import HTTPConnection, HTTPException

from sync.packed import pack

_FAULTS = {"request lost": 0.1, "request cut": 0.05, "hung up": 0.05, "reply lost": 0.1, None: 0.7}


class Network:
    """One phone's loopback connection to the server."""

    def __init__(self, port, chance):
        self.port, self.chance, self.faults = port, chance, Counter()

    def post(self, route, body, token="", reliably=False):
        """The server's reply, or None if none came."""
        fault = None if reliably else self.chance.choices([*_FAULTS], [*_FAULTS.values()])[0]
        self.faults[fault or "none"] += 1
        if fault == "request lost":
            return None
        content = gzip.compress(json.dumps(body).encode())
        headers = {
            "Authorization": f"Bearer {token}",
            "Content-Encoding": "gzip",
            "Content-Length": len(content),
        }
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            sent = content[: len(content) // 2] if fault == "request cut" else content
            connection.request("POST", f"/api/v1/{route}", sent, headers)
            if fault in ("request cut", "hung up"):
                return None
            response = connection.getresponse()
            reply = json.load(response) if response.status == 200 else None
            self.faults[f"status {response.status}"] += response.status != 200
        except (OSError, HTTPException, ValueError):
            self.faults["server down"] += 1
            return None
        finally:
            connection.close()
        return None if fault == "reply lost" else reply


class SimulatedPhone:
    def __init__(self, number, port, code, records):
        self.gauge, self.shelter = f"G{number}", f"S{number}"
        self.chance = random.Random(number)
        self.network = Network(port, self.chance)
        joined = self.network.post("enrol", {"code": code}, reliably=True)
        self.device, self.token, self.key = (
            joined["device"],
            joined["token"],
            bytes.fromhex(joined["key"]),
        )
        self.saved, self.acknowledged, self.have, self.cursor = [], set(), 0, None
        self.carried = []
        self._to_save = records
        self._start = datetime.now(UTC).replace(second=0, microsecond=0) - timedelta(
            hours=records + 1
        )

    @property
    def waiting(self):
        return [r for r in self.saved if r["seq"] > self.have or r["seq"] not in self.acknowledged]

    @property
    def finished(self):
        return len(self.saved) == self._to_save and not self.waiting

    def save_some(self):
        for _ in range(min(self.chance.randint(1, 12), self._to_save - len(self.saved))):
            seq = len(self.saved) + 1
            at = self._start + timedelta(hours=seq)
            if self.chance.random() < 0.2:
                what = {"kind": "headcount", "site": self.shelter, "data": {"total": 1 + seq}}
            else:
                since = (at - timedelta(hours=1)).isoformat()
                data = {"since": since, "mm": self.chance.randrange(300) / 10}
                what = {"kind": "rain", "site": self.gauge, "data": data}
            what["data"]["note"] = f"{self.device}/{seq}"
            self.saved.append({"seq": seq, "at": at.isoformat(), **what})

    def hand_over(self, colleague):
        colleague.carried.extend(pack(self.waiting[:30], self.device, self.key, {}))

    def sync(self, reliably=False):
        batch, relayed = self.waiting[:100], self.carried[:50]
        body = {
            "sent_at": datetime.now(UTC).isoformat(),
            "cursor": self.cursor,
            "records": batch,
            "relayed": relayed,
        }
        reply = self.network.post("sync", body, self.token, reliably)
        if reply:
            assert reply["rejected"] == []
            self.network.faults["refills"] += reply["have"] < self.have
            self.acknowledged.update(record["seq"] for record in batch)
            self.have, self.cursor = reply["have"], reply["cursor"]
            del self.carried[: len(relayed)]
        return reply is not None
