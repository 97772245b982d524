"""The simulated participants. Makers rest orders and takers never do, so none meets its own order."""

from typing import Final

from attrs import evolve

from venue.config.model import Config
from venue.errors import VenueError
from venue.market.model.reference import Category, Participant


def _firm(short_name: str, business: str, category: Category) -> Participant:
    return Participant(
        id=f"SIM-{short_name}",
        name=f"Simulated {business}",
        category=category,
        settlement_instructions="Simulated; nothing settles",
        simulated=True,
    )


_MAKERS: Final = (
    _firm("BANK", "bank", "investment-firm"),
    _firm("DEALER", "dealer", "investment-firm"),
    _firm("UTILITY", "utility", "commercial"),
)
_TAKERS: Final = (
    _firm("FUND", "fund", "investment-fund"),
    _firm("INSURER", "insurer", "other-financial"),
    _firm("RETAILER", "retailer", "commercial"),
    _firm("STEEL", "steelworks", "ets-operator"),
)
MAKERS: Final = tuple(firm.id for firm in _MAKERS)
TAKERS: Final = tuple(firm.id for firm in _TAKERS)
FIRMS: Final = {firm.id: firm for firm in (*_MAKERS, *_TAKERS)}


def with_firms(config: Config) -> Config:
    for participant in config.participants:
        if participant.id in FIRMS:
            raise VenueError(f"{participant.id} is one of the demo's own traders; rename it in venue.toml.")
    return evolve(config, participants=(*config.participants, *FIRMS.values()))
