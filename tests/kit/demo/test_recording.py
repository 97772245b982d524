"""Files of recorded prices, as programs and spreadsheets save them."""

import io
from datetime import datetime

import pytest
from openpyxl import Workbook

from tests.support.floor import price
from venue.kit.demo.recording import Frame, read_recording

CLEAN = """time,symbol,bid,ask,bid_size
2027-01-18 13:00:00,A,1200.5,1201,3
2027-01-18 13:00:01.5,A,1202,1203.25,
"""
FRAMES = [
    Frame(0, "A", None, ((price("1200.5"), 3),), ((price(1201), None),)),
    Frame(1_500_000, "A", None, ((price(1202), None),), ((price("1203.25"), None),)),
]
EUROPEAN = (
    "sep=;\r\nPrices\r\n\r\nDate;Time;Ticker;Bid Price;Offer (EUR);Bid Qty;\r\n"
    "18.01.2027;13:00:01,5;A;1.202,00;1.203,25;;\r\n18.01.2027;13:00:00;A ;1.200,50;1.201,00;3;\r\n;;;;;;\r\n"
)


def workbook():
    book, saved = Workbook(), io.BytesIO()
    book.active.append(["time", "symbol", "bid", "ask", "bid_size"])
    book.active.append([datetime(2027, 1, 18, 13), "A", 1200.5, 1201, 3])
    book.active.append([datetime(2027, 1, 18, 13, 0, 1, 500_000), "A", 1202, 1203.25])
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    "data",
    [CLEAN.encode(), CLEAN.replace(",", "\t").encode("utf-16"), EUROPEAN.encode("utf-8-sig"), workbook()],
    ids=["clean", "tabs", "european", "xlsx"],
)
def test_saved_files_read_as_the_clean_one(data):
    assert read_recording(data).frames == FRAMES


@pytest.mark.parametrize(
    ("first", "second", "seconds"),
    [
        ("20270118-09:00:00", "20270118-09:00:00.250", 0.25),
        ("2027-01-18T09:00:00Z", "2027-01-18T10:00:30+01:00", 30),
        ("1800000000", "1800000002500", 2.5),
        ("46405.375", "46405.3750115741", 1),
        ("11:59:00 AM", "12:01:00 PM", 120),
        ("1/2/2027 9:00", "1/2/2027 9:01", 60),
        ("12/01/2027", "13/01/2027", 86_400),
        ("1/12/2027", "1/13/2027", 86_400),
    ],
)
def test_times(first, second, seconds):
    frames = read_recording(f"time,price\n{first},1\n{second},2\n".encode(), "A").frames
    assert [frame.time for frame in frames] == [0, seconds * 1_000_000]


def test_symbols_that_look_alike_are_pointed_out():
    recording = read_recording(b"time,symbol,price\n9:00,msft,1\n9:01,MSFT,1\n9:02,MSFT.L,1\n")
    assert recording.lookalikes == [["MSFT", "msft"]]


def test_a_book_can_be_deeper_than_a_position_report_is_wide():
    header = ",".join(f"bid_px_{n:02},bid_sz_{n:02},ask_px_{n:02},ask_sz_{n:02}" for n in range(60))
    row = ",".join(f"{100 - n},0.00000001,{101 + n},{n}" for n in range(60))
    recording = read_recording(f"ts_event,symbol,venue,{header}\n9:00,A,X,{row}\n".encode())
    (frame,) = recording.frames
    assert (len(frame.bids), len(frame.offers), frame.offers[-1]) == (60, 59, (price(160), 59))
    assert (str(frame.bids[0].size), recording.unread) == ("0.00000001", ["venue"])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("a,b\n1,2", "no header"),
        ("time,symbol,price", "no prices"),
        ("time,price\n9:00,1", "--replay-symbol"),
        ("time,symbol,open,high,close\n9:00,A,1,1,1", "no column low"),
        ("time,symbol,bid,ask\n9:00,A,2,1", "row 2: the bid 2.00 is above"),
        ("time,symbol,bid,ask\n9:00,A,1,5,1,6", "row 2 has more cells"),
        ("time,symbol,bid,ask\n9:00,A,x,1", "row 2, bid: 'x' is not a number"),
        ("time,symbol,price\n30:00.5,A,1", "row 2: '30:00.5' is not a time"),
        ("time,symbol,price\n23:59,A,1\n0:01,A,1", "midnight"),
        ("date,symbol,price\n1/2/2027,A,1\n1/3/2027,A,1", "may be 2027-01-03 or 2027-03-01"),
        ("time;symbol;price\n9:00;A;1.250", "may be 1.250 or 1250"),
    ],
)
def test_a_doubtful_file_is_refused_with_the_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_recording(text.encode())
