"""One position file, and ways to read it."""

import io
from datetime import date
from functools import cache

from openpyxl import Workbook

from tests.support.example import GAS, MONTH
from tests.support.floor import Floor
from venue.market.positions.reports import instruments_on
from venue.records.positions.upload import Upload, read_upload

DAY = date(2027, 1, 18)
HEADER = "date,holder,client_of,category,symbol,long,short,risk_reducing"
CLEAN = f"""{HEADER}
2027-01-18,ALPHA,,,{MONTH},1250.5,0,yes
2027-01-18,Énergie du Nord,,commercial,{GAS},0,20,no
2027-01-18,Fonds Bleu,Énergie du Nord,investment-fund,{MONTH},3,0.25,no
"""


@cache
def _market():
    return Floor().market


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    alpha, instruments = _market().participants["ALPHA"].participant, {DAY: instruments_on(_market(), DAY)}
    options = {"max_unpacked_bytes": 2**20} | options
    return read_upload(Upload(data=data, participant=alpha, instruments=instruments, **options))


def typed_rows():
    """CLEAN, as a spreadsheet holds it."""
    header, *rows = (line.split(",") for line in CLEAN.splitlines())
    return [header, *([DAY, *row[1:5], float(row[5]), float(row[6]), row[7] == "yes"] for row in rows)]


def workbook(*sheets):
    book, saved = Workbook(), io.BytesIO()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()
