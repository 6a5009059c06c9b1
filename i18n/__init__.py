"""Indonesian and English: messages, and reading and writing numbers and times."""

from i18n.catalog import DEFAULT_LANGUAGE, LANGUAGES
from i18n.problem import Code, Problem
from i18n.text import Text, _, joined

__all__ = ["DEFAULT_LANGUAGE", "LANGUAGES", "Code", "Problem", "Text", "_", "joined"]
