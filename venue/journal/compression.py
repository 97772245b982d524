"""How format 2 packs a record's events and messages: each is one zstd frame.

A turn of a few orders has little to repeat, so frames start from a dictionary of what most turns say.
The dictionary is part of the format. One changed byte would make every stored record unreadable.
"""

import threading
from typing import Final

import zstandard

LEVEL: Final = 1
# A lone order waits for its own part. At this level zstd builds no Huffman table, which would take a third
# of its time there and save a tenth of the bytes.
QUICK_LEVEL: Final = -1
SHORT_PART_BYTES: Final = 4096

_EVENTS: Final = (
    b"\xafcommand-refused\xaeoperator-acted\xa9timer-set\xabtimer-ended\xa7expired\xa3gtd\xa3fok"
    b"\xadorder-amended\xcf\x00\x06\xaforder-cancelled\xcf\x00\x06"
    b"\x93\xa6traded\xcf\x00\x06\xdc\x00\x12\xcd\x01\xa4book\x90\xc3\xb0Spanish Baseload\xa3fin\xa72027-"
    b"\xa3MWh\xa0\xa0\x9e\xaftrade-published\xcf\x00\x06\xa3MWh\xcf\x00\x00\x00\x90\xa4book\xa72027-"
    b"\xa3ioc\xc0\x00\xc2\xc2\xc2\xc2\xc0\xc2\xc3\xa4book\xafES-BASE-2027-0FIXT.1.1:FIX.4.4:VENUE->"
    b"\xa3day\xc0\x00\xc2\xc2\xc2\xc2\xc0\xc3\xc3\xa4book\x98\xaeorder-accepted\xcf\x00\x06"
)
_MESSAGES: Final = (
    "8=FIXT.1.1|9=|35=0|34=8=FIX.4.2|9=|35=F|34=|41=|35=G|34=|453=3|448=|447=D|452=3|452=122|452=12|"
    "|150=4|39=4|11=|150=C|39=C|11=|150=5|39=0|11=|638=1|150=F|39=1|11=|21=1|20=0|59=6|432=202"
    "8=FIX.4.4|9=2|35=8|34=|49=VENUE|52=202|59=3|150=F|39=2|11=|32=1|31=|382=1|375="
    "|58=Counterparty: |151=0|14=1|6=|527=|851=1|60=202|851=2|60=202|54=2|38=1|40=2|44="
    "8=FIX.4.4|9=1|35=D|34=|56=VENUE|11=|55=ES-BASE-2027-0|54=1|38=1|40=2|44="
    "8=FIX.4.4|9=19|35=8|34=|49=VENUE|52=202|56=|37=0001|198=1|55=ES-BASE-2027-0"
    "|59=0|150=0|39=0|11=|17=-N|151=1|14=0|6=0|60=202|10="
).replace("|", "\x01")
DICTIONARY: Final = _EVENTS + _MESSAGES.encode()


class _Coders(threading.local):
    """zstd's contexts are slow to make, and two threads cannot share one."""

    def __init__(self) -> None:
        dictionary = zstandard.ZstdCompressionDict(DICTIONARY, zstandard.DICT_TYPE_RAWCONTENT)
        self.compressor = zstandard.ZstdCompressor(LEVEL, dictionary)
        self.quick_compressor = zstandard.ZstdCompressor(QUICK_LEVEL, dictionary)
        self.decompressor = zstandard.ZstdDecompressor(dictionary)


_coders = _Coders()


def compress(part: bytes) -> bytes:
    return (_coders.quick_compressor if len(part) < SHORT_PART_BYTES else _coders.compressor).compress(part)


def decompress(frame: bytes) -> bytes:
    """Raises ValueError unless it is one whole frame."""
    # As a stream, since `decompress` would allocate whatever size a damaged header claims.
    stream = _coders.decompressor.decompressobj()
    try:
        part = stream.decompress(frame)
    except zstandard.ZstdError as error:
        raise ValueError(error) from None
    if not stream.eof or stream.unused_data:
        raise ValueError("it is not one whole zstd frame")
    return part
