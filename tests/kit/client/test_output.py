from venue.cli.client.output import Output
from venue.kit.client import Message


def shown(capsys, text):
    pairs = [(int(tag), value) for tag, value in (field.split("=") for field in text.split("|"))]
    Output(raw=False).show(Message([(8, "FIX.4.4"), *pairs]))
    return capsys.readouterr().out.splitlines()


def test_a_book_has_its_sides_together_and_its_trades_below(capsys):
    orders = "269=0|270=59.5|271=10|18=G|269=0|270=59|271=3|269=1|270=61|271=5"
    assert shown(capsys, f"35=W|55=ES|268=4|{orders}|269=2|270=60|271=2") == [
        "ES",
        "    Quantity        Bid | Offer      Quantity",
        "      10 AON       59.5 | 61         5",
        "           3         59 |",
        "Trade: 2 @ 60",
        "",
    ]


def test_other_messages_are_shown_by_name_with_control_characters_as_text(capsys):
    assert shown(capsys, "35=B|148=\x1b[2Jhalt\n") == [r"News: Headline \x1b[2Jhalt\n"]
