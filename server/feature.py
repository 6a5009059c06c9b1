"""What a feature's `feature.py` hands to the application."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import click
from flask import Blueprint, Flask

from server.web.menu import Page


@dataclass(frozen=True)
class Feature:
    blueprints: Sequence[Blueprint] = ()
    menu: Sequence[Page] = ()
    commands: Sequence[click.Command] = ()
    # For plugging into the registries of the layers below.
    set_up: Callable[[Flask], None] = lambda app: None
