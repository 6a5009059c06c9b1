"""Gauges that transmit."""

from datetime import timedelta

from server import clock as server_clock
from server.network.hearing import hear
from server.network.models import HeardFrame
from server.rainfall.gauges import rainfall_between
from server.sites.registry import get_site

RAIN_ADDRESS, RIVER_ADDRESS = 1234, 1233


def binary(address, value):
    bits = address | value << 13
    markers = 0x40, 0x40, 0xC0, 0xC0
    return bytes(marker | bits >> 6 * place & 0x3F for place, marker in enumerate(markers))


class Radio:
    def __init__(self, office, clock):
        self.office, self.clock = office, clock

    def hear(self, burst):
        with self.office.app.app_context():
            hear(burst, server_clock.now())

    def send(self, *values, address=RAIN_ADDRESS, minutes=5):
        for value in values:
            self.clock.shift(timedelta(minutes=minutes))
            self.hear(binary(address, value))

    def fates(self):
        return [frame.fate for frame in sorted(self.office.all(HeardFrame), key=lambda f: f.id)]

    def rain(self):
        with self.office.app.app_context():
            start = server_clock.now() - timedelta(days=30)
            return sum(span.mm for span in rainfall_between(get_site("JOMPO"), start)[1].spans)
