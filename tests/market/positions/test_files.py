"""Differently saved copies of one position file give one result, or a message that names the cause."""

import contextlib
import io
import zipfile
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.market.positions.files import CLEAN, DAY, HEADER, read, typed_rows, workbook
from tests.support.example import GAS, MONTH
from tests.support.floor import price
from venue.market.model.refusal import Refusal
from venue.records.positions import sheets
from venue.records.positions.spellings import read_date, read_number

SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
DATES = (
    "18/01/2027|1/18/2027|18.01.27|20270118|18-Jan-27|Monday, January 18th, 2027|18 de enero de 2027|46405"
)
COPIES = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    **{text: SEMICOLONS.replace("2027-01-18", text) for text in DATES.split("|")},
    "date and time": CLEAN.replace("2027-01-18", "2027-01-18T18:30:00+01:00"),
    "thousands": SEMICOLONS.replace("1250", "1.250"),
    "quoted thousands": CLEAN.replace("1250.5", '"1,250.50"'),
    "spaced thousands": SEMICOLONS.replace("1250", "1\N{NARROW NO-BREAK SPACE}250"),
    "exponent": CLEAN.replace("1250.5", "1.2505E+03"),
    "tabs": CLEAN.replace(",", "\t"),
    "old Mac lines": CLEAN.replace("\n", "\r"),
    "padding": CLEAN.replace(",", " , "),
    "titles and gaps": "sep=;\nPositions, January;;\n\n" + SEMICOLONS.replace("\n", "\n;;;;;;;\n"),
    "headings": CLEAN.replace(
        HEADER, "Report Date,POSITION HOLDER,Client of,Category,Contract,Long,Short,Hedge?"
    ),
    "reversed": "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.splitlines()),
    "words": CLEAN.replace("investment-fund", "Investment Funds")
    .replace("yes", "TRUE")
    .replace("ALPHA", "alpha"),
    "workbook": workbook(typed_rows()),
    "workbook with a cover": workbook(
        [["Read me"]], [["Positions"], [], *([None, *r] for r in typed_rows())]
    ),
    "workbook of text": workbook([line.split(";") for line in SEMICOLONS.splitlines()]),
}


def repacked(change):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(COPIES["workbook"])) as old, zipfile.ZipFile(saved, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet1" in name else old.read(name))
    return saved.getvalue()


def test_the_clean_file():
    file = read(CLEAN)
    assert file.day == DAY
    assert [
        (h.holder, h.client_of, h.category, h.symbol, h.long, h.short, h.risk_reducing) for h in file.holdings
    ] == [
        ("ALPHA", "", "commercial", MONTH, price("1250.5"), 0, True),
        ("Énergie du Nord", "ALPHA", "commercial", GAS, 0, price(20), False),
        ("Fonds Bleu", "Énergie du Nord", "investment-fund", MONTH, price(3), price("0.25"), False),
    ]


@pytest.mark.parametrize("name", COPIES)
def test_copies_read_the_same(name):
    file = read(COPIES[name])
    assert (file.day, file.holdings, file.ignored_columns) == (DAY, read(CLEAN).holdings, [])


def test_one_signed_quantity_and_the_day_given_apart():
    file = read(f"holder,symbol,net,hedge,desk\nALPHA,{MONTH},(5),no,Madrid", day=DAY)
    assert [(each.long, each.short) for each in file.holdings] == [(0, price(5))]
    assert file.ignored_columns == ["desk"]
    assert read(HEADER, day=DAY).holdings == ()


def test_what_settles_an_ambiguity():
    one_row = f"{HEADER}\n2027-01-18,ALPHA,,,{MONTH},1.250,0,yes"
    assert read(one_row, decimal_mark=",").holdings[0].long == price(1250)
    assert read(f"{one_row}\n2027-01-18,ALPHA,,,{GAS},0.5,0,yes").holdings[0].long == price("1.25")
    assert read_date("01/02/2027", date(2027, 2, 1)) == date(2027, 2, 1)


FAULTS = [
    (
        f"{HEADER}\n\n2027-01-18,ALPHA,,,{MONTH},1.250,0,yes",
        "row 3, column long: '1.250' may be 1.250 or 1250",
    ),
    (
        CLEAN.replace("2027-01-18", "01/02/2027"),
        "row 2, column date: '01/02/2027' may be 2027-01-02 or 2027-02-01",
    ),
    (CLEAN.replace("18,Fonds", "15,Fonds"), "row 4, column date: it says 2027-01-15"),
    (CLEAN.replace("1250.5", "1250,5"), "row 2: it has more cells than the header"),
    (CLEAN.replace("1250.5", "1.25E+03"), "row 2, column long: '1.25E+03' may have lost digits"),
    (CLEAN.replace(",20,", ",-20,"), "row 3, column short: -20 is negative"),
    (CLEAN.replace(",0,20,", ",0,,"), "row 3, columns long and short: one is empty"),
    (CLEAN.replace("commercial", ""), "row 3, column category: it is empty"),
    (CLEAN.replace("yes", "maybe"), "row 2, column risk_reducing: 'maybe' is neither"),
    (
        CLEAN.replace(GAS, "TTF-27-Q2"),
        "row 3, column symbol: 'TTF-27-Q2' is not an instrument of this venue; "
        f"the nearest is {GAS}, for 2027-Q2",
    ),
    (CLEAN + CLEAN.splitlines()[1], "row 5: it has the same holder, symbol and risk_reducing as row 2"),
    (CLEAN.replace("Fonds Bleu", "Énergie du Nord"), "is investment-fund here and commercial in row 3"),
    (CLEAN.replace("Fonds", '"Fonds'), "row 4: it has only 2 of the header's 8 cells"),
    (CLEAN.replace("short", "sold"), "row 1: the header has no column short"),
    (CLEAN.replace("category", "Long"), "columns 'Long' and 'long' both give the long"),
    (f"holder,symbol,net,hedge,unit\nALPHA,{MONTH},5,no,MWh", "is counted in MW, not MWh"),
    (f"participant,holder,symbol,net,hedge\nBRAVO,BRAVO,{MONTH},5,no", "this report is ALPHA's"),
    (HEADER, "it names no day"),
    ("", "the file is empty"),
    ("a,b\n1,2", "no header was found"),
    (b"\xd0\xcf\x11\xe0", "old .xls workbook"),
    (COPIES["workbook"][:900], "the workbook is damaged"),
    (workbook(typed_rows(), typed_rows()), "both hold positions"),
    (
        workbook([typed_rows()[0], [DAY, "ALPHA", "", "", MONTH, "=2+3", 1, "no"]]),
        "row 2, column long: it is a formula",
    ),
    (repacked(lambda xml: xml + b" " * 2**20), "the workbook unpacks to"),
    (repacked(lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml), "XML entities"),
    (repacked(lambda xml: xml.replace(b'<row r="4"', b'<row r="2000"')), "beyond a spreadsheet's last"),
]


@pytest.mark.parametrize(("content", "text"), FAULTS, ids=[text[:40] for _, text in FAULTS])
def test_a_fault_is_named(content, text, monkeypatch):
    monkeypatch.setattr(sheets, "_LAST_EXCEL_ROW", 1000)
    with pytest.raises(Refusal, match="Nothing of the position file was taken") as caught:
        read(content)
    assert text in caught.value.text


@given(st.integers(0, 10**11), st.sampled_from([",.", ".,", " ,", "'."]))
def test_any_grouped_number_with_decimals_is_exact(hundredths, marks):
    text = f"{hundredths // 100:,}.{hundredths % 100:02}".translate(str.maketrans(",.", marks))
    assert read_number(text, "") == hundredths * 10_000


def spliced(data, at, piece, cut):
    at %= len(data)
    return data[:at] + piece + data[at + cut :]


PIECES = st.binary(max_size=6) | st.text(',;"\n.-=0919eE²٣ <>/').map(str.encode)


@settings(max_examples=300)
@given(st.sampled_from([CLEAN, SEMICOLONS]), st.integers(0, 400), PIECES, st.integers(0, 12))
def test_a_damaged_text_file_is_read_or_refused(text, at, piece, cut):
    with contextlib.suppress(Refusal):
        assert all(
            each.long >= 0 <= each.short for each in read(spliced(text.encode(), at, piece, cut)).holdings
        )


@settings(max_examples=60)
@given(st.booleans(), st.integers(0, 6000), PIECES, st.integers(0, 6))
def test_a_damaged_workbook_is_read_or_refused(inside, at, piece, cut):
    def damage(data):
        return spliced(data, at, piece, cut)

    with contextlib.suppress(Refusal):
        assert len(read(repacked(damage) if inside else damage(COPIES["workbook"])).holdings) <= 3
