"""I6: tells the owner of each live order, and its drop copies, what the contract is now called."""

from typing import Final

from venue.fix import msg_types, tags
from venue.fix.orders.details import order_routing
from venue.fix.orders.execution_report import (
    client_id_field,
    copy_field,
    kind_fields,
    order_fields,
    order_status,
    progress_fields,
)
from venue.fix.router import Router
from venue.fix.values import fix_text, fix_time
from venue.fix.writer import field
from venue.market.model.listing_events import ContractsRenamed

_RESTATED: Final = "D"  # ExecType (150)
_GOOD_TILL_RESTATEMENT: Final = "1"  # ExecRestatementReason (378)


def install(router: Router) -> None:
    def restate(event: ContractsRenamed) -> None:
        for old, symbol in event.names.items():
            contract = router.market.contracts[symbol]
            roll = f"{len(contract.former_symbols)}{router.market.id_suffix}"
            why = field(tags.ExecRestatementReason, _GOOD_TILL_RESTATEMENT) + field(
                tags.Text,
                fix_text(f"{old} is now called {symbol}; delivery {contract.instrument.delivery} (I6)"),
            )
            for order in router.market.books[symbol].orders():
                common = (
                    client_id_field(order.client_order_id)
                    + field(tags.ExecID, f"{order.id}-R{roll}")
                    + progress_fields(order.leaves, order.filled, order.turnover)
                    + why
                )
                for session in router.audience(order.participant, order.session):
                    dialect = session.dialect
                    session.send(
                        msg_types.ExecutionReport,
                        order_routing(session, order)
                        + order_fields(dialect, order)
                        + kind_fields(dialect, _RESTATED, order_status(order))
                        + common
                        + field(tags.TransactTime, fix_time(event.time, dialect.time_digits))
                        + copy_field(session),
                    )

    router.report(ContractsRenamed, restate)
