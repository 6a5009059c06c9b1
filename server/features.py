"""Every feature: each package here that has a `feature.py`."""

from importlib import import_module
from pathlib import Path

from server.feature import Feature

FEATURES: list[Feature] = [
    import_module(f"server.{path.parent.name}.feature").FEATURE
    for path in sorted(Path(__file__).parent.glob("*/feature.py"))
]
