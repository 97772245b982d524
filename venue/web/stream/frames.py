"""The wire format of server-sent events."""

from typing import Final

import msgspec

from venue.market.model.exact import as_text

# JSON escapes line breaks, so no user's text can end its event or begin another.
encode: Final = msgspec.json.Encoder(enc_hook=as_text).encode


def frame(name: str, data: object) -> bytes:
    return b"event: %s\ndata: %s\n\n" % (name.encode(), encode(data))
