"""A real venue's journal, moved between the stores and served again."""

from tests.support.example import MONTH
from venue.journal.location import Location
from venue.journal.transfer import migrate


def test_sessions_and_orders_carry_on_after_each_migration(venue, database, tmp_path):
    alpha = venue.client("ALPHA")
    accepted = alpha.order(MONTH, "buy", 10, 60)
    source = Location(venue.data)
    for left, target in ((7, database), (4, Location(tmp_path / "back"))):
        alpha.logout()
        venue.client("BRAVO").order(MONTH, "sell", 3, 60)  # ALPHA's fill can only come as a resend
        venue.stop()
        migrate(source, target)
        venue.data, venue.database, source = target.data or tmp_path / "beside", target.database, target
        alpha = venue.start().client("ALPHA", after=alpha)
        assert venue.engine.market.halt is None
        fill = alpha.expect("8", {150: "F"})
        assert (fill[43], fill[37], fill[151]) == ("Y", accepted[37], str(left))
    assert alpha.cancel(accepted)[14] == "6"
