"""What the user has asked of the simulated traders, and whether the venue can give it."""

from attrs import Factory, frozen

from venue.config.problems import Problems, nearest
from venue.engine import Engine
from venue.kit.demo.flow import Flow, Flows, fits
from venue.kit.demo.recording import Recording
from venue.market.checks.filters import check_quantity, check_tick
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal


@frozen(kw_only=True)
class Plan:
    flows: Flows = Factory(Flows)
    recording: Recording | None = None
    speed: float = 1

    @property
    def replayed(self) -> list[str]:
        return self.recording.symbols if self.recording else []


def fit_plan(plan: Plan, engine: Engine) -> None:
    """Lists the symbols that a test venue lacks, for the next turn to commit. Raises ConfigError."""
    problems, market = Problems(), engine.market
    takes_any = engine.config.test is not None and engine.config.test.any_symbol

    def find(symbol: str, here: Problems) -> str | None:
        try:
            if engine.test_venue is not None:
                engine.execute(engine.test_venue.list_if_unknown, symbol)
        except Refusal as refusal:
            here.add(refusal.text)
            return None
        if (own := market.aliases.get(symbol, symbol)) in market.contracts:
            if legs := market.contracts[own].instrument.legs:
                here.add(f"a spread follows its legs; name {legs[0]} or {legs[1]}")
                return None
            return own
        meant = nearest(symbol, market.contracts)
        fix = f"did you mean {meant}?" if meant else "--template test lists any symbol"
        here.add(f"the venue has no such instrument; {fix}")
        return None

    for symbol in plan.replayed:
        find(symbol, problems.within(f"--replay: {symbol}"))
    for pattern, flow in plan.flows.patterns:
        here = problems.within(f"--flow {pattern}")
        if "*" in pattern:
            fitting = [it.instrument for symbol, it in market.contracts.items() if fits(pattern, symbol)]
            if not takes_any and not fitting:
                here.add("no instrument's symbol fits it")
            elif not takes_any and all(instrument.legs for instrument in fitting):
                here.add("it fits only spreads, which follow their legs; name those")
        elif (own := find(pattern, here)) == pattern:
            _check_flow(plan, flow, market.contracts[pattern].instrument, here)
        elif own is not None:
            here.add(f"this contract is listed as {own}; use that symbol")
    problems.raise_if_any()


def _check_flow(plan: Plan, flow: Flow, instrument: Instrument, problems: Problems) -> None:
    if plan.recording is not None and instrument.symbol in plan.replayed:
        has_books = plan.recording.frames[0].price is None
        for key in sorted(flow.given.keys() & {"price", "volatility", "spread" if has_books else ""}):
            problems.add(f"{key} comes from the recording; leave it out")
    try:
        for size in flow.sizes or ():
            check_quantity(instrument, size)
        if flow.price is not None:
            check_tick(instrument, flow.price)
    except Refusal as refusal:
        problems.add(refusal.text)
    if flow.spread and not flow.spread.percent and flow.spread.amount % (tick := instrument.terms.tick):
        problems.add(f"the spread must be a multiple of the tick, {instrument.format_price(tick)}")
