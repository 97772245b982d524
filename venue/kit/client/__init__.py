"""A small blocking FIX client for the venue.

with Client("ALPHA") as alpha:
    alpha.logon()
    accepted = alpha.order("ES-BASE-M1", "sell", 5, "60.00")
    alpha.cancel(accepted)
"""

from venue.kit.client.message import ClientError, ClientTimeout, Message
from venue.kit.client.trading import Client, Number, QuoteEntry, new_id, parties

__all__ = ["Client", "ClientError", "ClientTimeout", "Message", "Number", "QuoteEntry", "new_id", "parties"]
