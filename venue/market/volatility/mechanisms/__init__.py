"""One module for each mechanism."""

from typing import Final

from venue.market.volatility.mechanism import Mechanism
from venue.market.volatility.mechanisms.auction import AuctionBand
from venue.market.volatility.mechanisms.boundaries import Boundaries
from venue.market.volatility.mechanisms.ranges import Ranges

# By their names in the configuration. With "none", only the fixed filters apply (B13).
MECHANISMS: Final[dict[str, Mechanism]] = {
    "auction": AuctionBand(),
    "boundaries": Boundaries(),
    "none": Mechanism(),
    "ranges": Ranges(),
}
