"""Every import, in the order in which a new installation needs them."""

from server.imports.job import Import
from server.imports.outlines import HazardZones, Villages
from server.imports.people import People
from server.imports.rates import NeedRates
from server.imports.sites import Sites
from server.imports.stock import OpeningStock

_ALL: tuple[type[Import], ...] = (Villages, HazardZones, Sites, People, NeedRates, OpeningStock)
IMPORTS = {each.name: each for each in _ALL}
