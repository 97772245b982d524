"""The configurations of throw-away venues, for the pytest fixture and for scenarios."""

from functools import cache
from pathlib import Path

from attrs import evolve

from venue.config.load import load_config
from venue.config.model import ANY, Config, SessionConfig, Testing
from venue.config.sandbox import Template
from venue.errors import VenueError
from venue.kit.scenarios.places import PACK_MARKET
from venue.market.model.reference import Listing, SpreadListing


def folder_of(config: Path | None, template: str | None) -> Path:
    if config is not None and template is not None:
        raise VenueError("Give a configuration folder or a template, not both.")
    if template is not None and template not in list(Template):
        raise VenueError(f"There is no template {template!r}; use one of {', '.join(Template)}.")
    return config or (PACK_MARKET if template is None else Template(template).folder)


def load_market(folder: Path, *, fix_port: int = 0, http_port: int = 0) -> Config:
    """A folder of the user's is as it is written. The shipped ones take behaviours, and any FIX version."""
    config = load_config(folder, fix_port=fix_port, http_port=http_port)
    if folder == PACK_MARKET:
        return evolve(in_any_version(config), test=Testing(spare_listings=_sandbox_listings))
    return evolve(in_any_version(config), test=Testing()) if folder == Template.sandbox.folder else config


@cache
def _sandbox_listings() -> dict[str, Listing | SpreadListing]:
    """Listed from the start, they would be in the way of tests that list the same contracts themselves."""
    sandbox = load_config(Template.sandbox.folder)
    return {it.symbol: it for it in sandbox.listings} | {it.symbol: it for it in sandbox.spreads}


def in_any_version(config: Config) -> Config:
    """A CompID that logs on in another version gets a second session of the same participant and role."""
    twins = tuple(evolve(session, begin_string=ANY) for session in config.sessions)
    return evolve(
        config, open_sessions=twins + tuple(each for each in config.open_sessions if each not in twins)
    )


def session_of(config: Config, comp_id: str, version: str | None) -> SessionConfig | None:
    """What a client with this CompID should log on with: its session, or else the pattern that lets it in."""
    own = [each for each in config.sessions if each.target_comp_id == comp_id]
    patterns = (each for each in config.open_sessions if each.target_comp_id in (ANY, comp_id))
    found = next(iter([*(each for each in own if each.version == version), *reversed(own), *patterns]), None)
    return evolve(found, sender_comp_id="VENUE") if found and found.sender_comp_id == ANY else found
