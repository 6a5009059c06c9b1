"""Rain records as agencies keep them. docs/rain-files.md describes the layouts and the rules."""

from server.rainfall.files.options import Options
from server.rainfall.files.rain_file import RainFile, Row
from server.rainfall.files.reading import read_rain_file

__all__ = ["Options", "RainFile", "Row", "read_rain_file"]
