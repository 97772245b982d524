"""Each optional order type from each FIX version, for the test with strict initiators."""

from tests.support.example import FREE


def values(message, *tags):
    return [message.get(tag) for tag in tags]


def reports(client, *tags):
    return [values(message, *tags) for message in client.drain() if message.type == "8"]


def play_every_type(venue, traders):
    venue.post(f"/api/instruments/{FREE}/terms", {"order_types": "all", "reason": "To try them"})
    for at, client, other in zip((60, 70, 80), traders, [*traders[1:], traders[0]], strict=True):
        every_type(client, other, at)
        venue.post("/api/kill-switch", {"all": True, "reason": "Next version"})
        for each in traders:
            each.drain()


def every_type(client, other, at):
    is_42, is_sp2 = client.version == "4.2", client.version == "5.0SP2"
    iceberg = client.order(FREE, "short", 25, at, peak=10, post_only=True, validity="gtc")
    assert values(iceberg, 54, 111, 18, 59, 432) == ["5", "10", "6", "1", "20280113"]
    assert iceberg.get(1138) == ("10" if is_sp2 else None)
    assert values(client.amend(iceberg, peak=5, fields={54: 5, 59: 1, 432: iceberg[432]}), 150, 111) == [
        "5",
        "5",
    ]
    other.order(FREE, "buy", 3, at - 1)
    stop = client.order(FREE, "sell", 1, stop_price=1)
    assert values(stop, 150, 40, 44) == ["0", "3", None]
    assert client.status(stop).get(636) == (None if is_42 else "N")
    client.cancel(stop)
    stop_limit = client.order(FREE, "buy", 1, at - 2, stop_price=at + 1)
    assert client.amend(stop_limit, stop_price=at)[99] == f"{at}.00"
    other.order(FREE, "buy", 6, order_type="market")
    *fills, trigger = reports(client, 150, 54, 32)
    assert ([fill[1:] for fill in fills], trigger[0]) == ([["5", "5"], ["5", "1"]], "L" if is_sp2 else "D")
    assert values(client.order(FREE, "short-exempt", 1, order_type="market"), 54, 40, 44) == ["6", "1", None]
    assert values(client.order(FREE, "sell", 4, order_type="market-to-limit"), 40, 44) == [
        "2" if is_42 else "K",
        f"{at - 1}.00",
    ]
    assert client.order(FREE, "buy", 1, order_type="stop")[39] == "8"
