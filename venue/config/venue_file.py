"""Reads venue.toml."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

from attrs import evolve

from venue.config import values
from venue.config import venue_keys as keys
from venue.config.definitions import PARTICIPANT_KEYS, build_participant, read_listings
from venue.config.model import ApiRole, Config, Credential, Limits, Smtp
from venue.config.network import build_tls, is_loopback
from venue.config.problems import Problems, Reader, nearest
from venue.config.products import read_product
from venue.config.spreads import read_spreads
from venue.config.testing import read_testing
from venue.market.checks.auction_terms import auction_problem
from venue.market.model.reference import Listing, Participant, PositionLimit, Product, Rules
from venue.market.model.units import format_decimal
from venue.market.products.catalogue import check_distinct, currency_of, listing_name

Table = Mapping[str, object]

_SMTP_TLS_PORT = 465
TABLES = ("venue", "http", "limits", "smtp", "test")
REPEATED_TABLES = ("operator", "participant", "product", "instrument", "spread", "position_limit")

# What a line that is not TOML looks like, and its likely fix.
_TOML_FIXES = {
    r"[\u2018-\u201e]": 'replace the curly quotes with straight ones (")',
    r"\xa0": "replace the no-break space with an ordinary one",
    r"\\": "write paths with / in place of \\",
    r"=\s*-?\d+,\d": "write decimals with a point, and no thousands separator",
    r"^\s*\[": f"write [[double brackets]] for {', '.join(REPEATED_TABLES)}, and other headings once",
    r"": "write key = value, each key once, with text and times in quotes",
}


def read_venue_file(text: str, directory: Path, problems: Problems) -> Config | None:
    """All of a Config but its sessions. It is incomplete if there are errors, and None if it is not TOML."""
    document = _parse_toml(text, problems)
    if document is None:
        return None
    tables = _gather_tables(document, problems)

    def single(name: str) -> tuple[Table, Problems]:
        return (tables[name] or [{}])[0], problems.within(f"[{name}]")

    def repeated(name: str) -> Iterator[tuple[Table, Problems]]:
        for number, table in enumerate(tables[name], start=1):
            yield table, problems.within(f"[[{name}]] {number}{_label(table)}")

    rules, max_messages_per_second = _read_rules(*single("venue"))
    table, here = single("http")
    found = here.read(table, keys.http_keys(directory))
    address = {key: found[key] for key in ("host", "port") if key in found}
    http = evolve(Config().http, **address, tls=build_tls(found, keys.HTTP_TLS_KEYS, here))
    credentials: list[Credential] = []
    for table, here in repeated("operator"):
        found = here.read(table, keys.OPERATOR_KEYS, ["name", "role"])
        if "name" in found and "role" in found:
            _add_credential(credentials, found["name"], found["role"], found, here)
    participants = _read_participants(repeated("participant"), rules.credit_currency, credentials)
    products = _read_products(repeated("product"))
    listings = _read_listings(repeated("instrument"), products, rules)
    _check_caps(participants, listings, rules.credit_currency, problems)
    return Config(
        participants=participants,
        credentials=tuple(credentials),
        listings=listings,
        spreads=read_spreads(repeated("spread"), listings, evolve(rules, products=products)),
        rules=evolve(
            rules,
            products=products,
            position_limits=_read_position_limits(repeated("position_limit"), products),
        ),
        http=http,
        limits=_read_limits(*single("limits")),
        max_messages_per_second=max_messages_per_second,
        smtp=_read_smtp(*single("smtp")) if tables["smtp"] else None,
        test=read_testing(*single("test")) if tables["test"] else None,
    )


def find_participant(written: str, ids: Iterable[str], key: str, problems: Problems) -> str:
    """The id as its [[participant]] spells it."""
    meant = nearest(written, ids)
    if meant and meant.lower() == written.lower():
        return meant
    fix = f"did you mean {meant}?" if meant else "add one or correct the name"
    problems.refuse(key, written, f"no [[participant]] in venue.toml has this id; {fix}")
    return written


def _parse_toml(text: str, problems: Problems) -> Table | None:
    try:
        return tomllib.loads(text, parse_float=Decimal)
    except (ValueError, InvalidOperation, RecursionError) as error:
        position = re.search(r"at line (\d+)", str(error))
        line = text.split("\n")[int(position[1]) - 1] if position else ""
        fix = next(fix for pattern, fix in _TOML_FIXES.items() if re.search(pattern, line))
        # The line may hold a secret, so only its key is shown.
        key = re.match(r"\s*([\w-]+)\s*=", line)
        (problems.within(key[1]) if key else problems).add(f"not valid TOML: {error}; {fix}")
        return None


def _gather_tables(document: Table, problems: Problems) -> dict[str, list[Table]]:
    tables: dict[str, list[Table]] = {name: [] for name in TABLES + REPEATED_TABLES}
    for written, value in document.items():
        name = written.lower()
        items: list[Any] = value if isinstance(value, list) else [value]
        if not all(isinstance(item, dict) for item in items):
            problems.refuse(written, value, "it is in no table; put it under a heading such as [venue]")
        elif name not in tables:
            meant = nearest(name, tables)
            fix = f"did you mean {meant}?" if meant else f"the tables are {', '.join(tables)}"
            problems.add(f"[{written}]: unknown table; {fix}")
        else:
            tables[name] += items
            if name in TABLES and len(tables[name]) > 1:
                problems.add(f"[{name}] appears twice; merge the two")
    return tables


def _label(table: Table) -> str:
    names = {key.lower(): value for key, value in table.items() if isinstance(value, str)}
    for key in ("symbol", "id", "name", "product"):
        if names.get(key) and names[key].isprintable():
            return f" ({names[key][:64]})"
    return ""


def _read_rules(table: Table, problems: Problems) -> tuple[Rules, int]:
    found = problems.read(table, keys.VENUE_KEYS)
    max_messages_per_second = found.pop("max_messages_per_second", 0)
    rules = Rules(**found)
    if rules.close <= rules.open:
        opening, closing = (f"{minutes // 60:02}:{minutes % 60:02}" for minutes in (rules.open, rules.close))
        problems.refuse("close", closing, f'it must be after open ({opening}); midnight is "24:00"')
    if rules.halt_percent < rules.alert_percent:
        problems.refuse(
            "halt_percent",
            format_decimal(rules.halt_percent, 0),
            f"it is below alert_percent ({format_decimal(rules.alert_percent, 0)}); change one of them",
        )
    if rules.review_decision_minutes < rules.review_request_minutes:
        problems.refuse(
            "review_decision_minutes",
            rules.review_decision_minutes,
            f"it is below review_request_minutes ({rules.review_request_minutes}); change one of them",
        )
    return rules, max_messages_per_second


def _read_limits(table: Table, problems: Problems) -> Limits:
    return Limits(**problems.read(table, keys.LIMITS_KEYS))


def _read_smtp(table: Table, problems: Problems) -> Smtp | None:
    found = problems.read(table, keys.SMTP_KEYS, ["host", "sender"])
    if ("username" in found) != ("password" in found):
        problems.add("username and password go together; set both or neither")
    if "host" not in found or "sender" not in found:
        return None
    found.setdefault("tls", found.get("port") == _SMTP_TLS_PORT)
    if found["tls"]:
        found.setdefault("port", _SMTP_TLS_PORT)
        found["starttls"] = False  # it is encrypted already
    elif not is_loopback(found["host"]) and not found.setdefault("starttls", "username" in found):
        if "username" in found:
            problems.refuse("starttls", False, "the password would travel in clear; set it to true")
        else:
            problems.warn(f"mail about trades reaches {found['host']} unencrypted; set starttls or tls")
    return Smtp(**found)


def _add_credential(
    credentials: list[Credential], name: str, role: ApiRole, found: Mapping[str, Any], problems: Problems
) -> None:
    token, token_hash = found.get("token", ""), found.get("token_hash", "")
    if token and token_hash:
        problems.add("token and token_hash are both set; keep only token_hash")
    if token.lower() == keys.GENERATE:
        token = ""
    for other in credentials:
        if other.name.lower() == name.lower() and not role == other.role == "participant":
            key = "id" if role == "participant" else "name"
            problems.refuse(key, name, "an operator has this name already; choose another")
        if (token or token_hash) and (token, token_hash) == (other.token, other.token_hash):
            problems.add(f"{other.name} has the same token; give each its own")
    credentials.append(Credential(name=name, role=role, token=token, token_hash=token_hash))


def _read_participants(
    tables: Iterable[tuple[Table, Problems]], currency: str, credentials: list[Credential]
) -> tuple[Participant, ...]:
    read: dict[str, tuple[Participant, Problems]] = {}
    caps: dict[str, Reader] = {"credit_caps": lambda value: values.credit_caps(value, currency)}
    for table, problems in tables:
        found = problems.read(table, PARTICIPANT_KEYS | caps | keys.TOKEN_KEYS, ["id"])
        participant = build_participant(found, problems)
        if participant is None:
            continue
        if participant.id.lower() in read:
            problems.refuse("id", participant.id, "another participant has this id; choose another")
        read[participant.id.lower()] = participant, problems
        if found.keys() & keys.TOKEN_KEYS.keys():
            _add_credential(credentials, participant.id, "participant", found, problems)
    ids = [participant.id for participant, _ in read.values()]
    return tuple(
        evolve(
            participant,
            barred=tuple(find_participant(other, ids, "barred", problems) for other in participant.barred),
            credit_caps={
                find_participant(other, ids, "credit_caps", problems): cap
                for other, cap in participant.credit_caps.items()
            },
        )
        for participant, problems in read.values()
    )


def _read_products(tables: Iterable[tuple[Table, Problems]]) -> tuple[Product, ...]:
    products: list[Product] = []
    for table, problems in tables:
        if (product := read_product(table, problems)) is not None:
            try:
                check_distinct(product, products)
                products.append(product)
            except ValueError as error:
                problems.add(str(error))
    return tuple(products)


def _read_listings(
    tables: Iterable[tuple[Table, Problems]], products: tuple[Product, ...], rules: Rules
) -> tuple[Listing, ...]:
    listings: dict[str, Listing] = {}
    isins = set()
    for table, problems in tables:
        for listing in read_listings(table, products, problems):
            symbol = listing_name(listing)
            if symbol in listings:
                problems.refuse("symbol", symbol, "another instrument has this symbol; rename or remove one")
            if listing.isin and listing.isin in isins:
                problems.refuse("isin", listing.isin, "another instrument has this ISIN; correct one")
            if listing.terms.cleared and (problem := auction_problem(listing.terms, rules)):
                problems.refuse(problem[0], getattr(listing.terms, problem[0]), problem[1])
            listings[symbol] = listing
            isins.add(listing.isin)
    return tuple(listings.values())


def _check_caps(
    participants: Iterable[Participant], listings: Iterable[Listing], currency: str, problems: Problems
) -> None:
    others = sorted({currency_of(listing) for listing in listings if not listing.terms.cleared} - {currency})
    capping = [participant.id for participant in participants if any(participant.credit_caps.values())]
    if others and capping:
        problems.add(
            f"the credit_caps of {', '.join(capping)} are in {currency}, and cannot count trades in "
            f"{', '.join(others)}; set cleared = true on those instruments, or use barred instead"
        )


def _read_position_limits(
    tables: Iterable[tuple[Table, Problems]], products: tuple[Product, ...]
) -> tuple[PositionLimit, ...]:
    limits: dict[str, PositionLimit] = {}
    for table, problems in tables:
        found = problems.read(table, keys.position_limit_keys(products), ["product"])
        if "product" not in found:
            continue
        if len(table) == 1:
            problems.add("it limits nothing; add spot_month or other_months")
        if found["product"] in limits:
            problems.refuse("product", found["product"], "it has a position limit already; merge the two")
        limits[found["product"]] = PositionLimit(**found)
    return tuple(limits.values())
