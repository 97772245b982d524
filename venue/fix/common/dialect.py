"""How the three FIX versions differ. Outbound messages use only what the session's version defines."""

from attrs import Factory, evolve, frozen

from venue.config.model import FixVersion, SessionConfig
from venue.market.model.refusal import Cause


@frozen(eq=False)
class Dialect:
    version: FixVersion
    time_digits: int  # after the point, in a timestamp
    order_reasons: dict[Cause, int]  # OrdRejReason (103)
    cancel_reasons: dict[Cause, int]  # CxlRejReason (102)
    business_reasons: dict[Cause, int]  # BusinessRejectReason (380); 0 for the rest
    # For each phase of an instrument with auctions: SecurityTradingStatus (326) in a call, and
    # TradingSessionSubID (625) where the version has it.
    call_statuses: dict[str, int] = Factory(lambda: {"opening": 21, "closing": 5, "volatility": 5})
    phase_ids: dict[str, int] = Factory(lambda: _PHASE_IDS)
    other_order_reason: int = 99
    other_cancel_reason: int = 99
    other_status_reason: int | None = None  # TradSesStatusRejReason (567); QuickFIX/J's 4.4 has no "other"
    units: dict[str, str] = Factory(dict)  # UnitOfMeasure (996), by an instrument's energy unit
    is_42: bool = False  # ExecTransType, fills as ExecTypes 1 and 2, no Parties
    is_sp2: bool = False
    has_mifid: bool = False  # SP2 with its extension packs, which brought the MiFID II fields
    last_session_reject_reason: int = 99  # the highest SessionRejectReason (373) that the version has
    default_appl_ver_id: str = ""  # QuickFIX's name for the version, if it runs over FIXT

    @property
    def standard_mark(self) -> str:
        """The version in the dictionary's files whose fields and values this one can safely be sent."""
        return "2" if self.is_42 else "5" if self.has_mifid else "4"


_ORDER: dict[Cause, int] = {
    "unknown-symbol": 1,
    "closed": 2,
    "price-limit": 3,
    "unknown-order": 5,
    "duplicate": 6,
}
_ORDER_44: dict[Cause, int] = {**_ORDER, "unsupported": 11, "quantity": 13}
_PHASE_IDS: dict[str, int] = {"opening": 2, "continuous": 3, "closing": 4, "volatility": 6}
_CANCEL: dict[Cause, int] = {"too-late": 0, "unknown-order": 1}
_BUSINESS: dict[Cause, int] = {"not-found": 1, "unknown-symbol": 2, "unsupported": 3, "internal": 4}

DIALECTS: dict[FixVersion, Dialect] = {
    "4.2": Dialect(
        version="4.2",
        time_digits=3,
        order_reasons=_ORDER,
        cancel_reasons=_CANCEL,
        business_reasons=_BUSINESS,
        other_order_reason=0,
        other_cancel_reason=2,
        call_statuses={"opening": 5, "closing": 5, "volatility": 5},
        phase_ids={},
        is_42=True,
        last_session_reject_reason=11,
    ),
    "4.4": Dialect("4.4", 3, _ORDER_44, {**_CANCEL, "duplicate": 6}, {**_BUSINESS, "forbidden": 6}),
    "5.0SP2": Dialect(
        "5.0SP2",
        6,
        {**_ORDER_44, "price-limit": 16, "tick": 18},
        {**_CANCEL, "duplicate": 6, "price-limit": 8, "tick": 18},
        {**_BUSINESS, "forbidden": 6, "throttled": 8},
        other_status_reason=99,
        units={"MWh": "MWh", "t": "tnCO2"},
        call_statuses={"opening": 21, "closing": 24, "volatility": 24},
        is_sp2=True,
        has_mifid=True,
        default_appl_ver_id="FIX.5.0SP2",
    ),
}
# For `ExtensionPacks=N`.
SP2_AS_FIRST_PUBLISHED = evolve(
    DIALECTS["5.0SP2"],
    has_mifid=False,
    business_reasons=DIALECTS["4.4"].business_reasons,
    units={"MWh": "MWh", "t": "t"},
)


def dialect_of(config: SessionConfig) -> Dialect:
    dialect = DIALECTS[config.version]
    return SP2_AS_FIRST_PUBLISHED if dialect.is_sp2 and not config.extension_packs else dialect
