"""A stock QuickFIX initiator that buys at the market, on `venue demo --template test`.

python examples/market_order.py SETTINGS SYMBOL QUANTITY
"""

import argparse
import queue
import signal
import sys

import quickfix as fix
from initiator import Trader

ENDINGS = (fix.OrdStatus_FILLED, fix.OrdStatus_CANCELED, fix.OrdStatus_REJECTED)


def buy(trader, symbol, quantity):
    terms = {55: symbol, 38: quantity, 40: fix.OrdType_MARKET, 21: 1}  # FIX 4.2 needs HandlInst (21)
    client_order_id = trader.send(fix.MsgType_NewOrderSingle, terms)
    while (report := trader.answer_to(client_order_id))[39] not in ENDINGS:
        pass
    if report[39] != fix.OrdStatus_FILLED:
        sys.exit("The order was not filled.")
    print(f"Bought {report[14]} {report[55]} at an average of {report[6]}.")


def main():
    parser = argparse.ArgumentParser(description="Buy at the market, with a stock QuickFIX initiator.")
    parser.add_argument("settings", help="the settings file that the demo wrote")
    parser.add_argument("symbol")
    parser.add_argument("quantity")
    arguments = parser.parse_args()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # importing quickfix resets it

    # QuickFIX keeps no reference to these, so they must outlive the initiator.
    trader, store, settings = Trader(), fix.MemoryStoreFactory(), fix.SessionSettings(arguments.settings)
    initiator = fix.SocketInitiator(trader, store, settings)
    initiator.start()
    try:
        trader.wait_for({35: fix.MsgType_Logon})
        buy(trader, arguments.symbol, arguments.quantity)
    except queue.Empty:
        sys.exit("No answer in 30 seconds. Is the demo running, on the port in the settings file?")
    finally:
        initiator.stop()  # logs out


if __name__ == "__main__":
    main()
