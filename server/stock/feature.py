from flask import Flask

from server.feature import Feature
from server.relief.versions import unit_changing
from server.stock.ledger import refuse_if_stocked


def set_up(app: Flask) -> None:
    unit_changing.connect(refuse_if_stocked)


FEATURE = Feature(set_up=set_up)
