"""Uploaded spreadsheets and CSV files as cells, whatever they were saved with."""

from server.tables.dates import DateOrder, Dates, read_dates
from server.tables.header import Table, find_table
from server.tables.numbers import DecimalMark, read_numbers
from server.tables.opening import MAX_BYTES, read_sheets
from server.tables.sheet import Cell, Column, Sheet, text_of, words_of
from server.tables.writing import unguarded, write_csv

__all__ = [
    "MAX_BYTES",
    "Cell",
    "Column",
    "DateOrder",
    "Dates",
    "DecimalMark",
    "Sheet",
    "Table",
    "find_table",
    "read_dates",
    "read_numbers",
    "read_sheets",
    "text_of",
    "unguarded",
    "words_of",
    "write_csv",
]
