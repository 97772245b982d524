"""Follows one order through a log, as each amendment and cancellation gives it a new ClOrdID."""

from collections.abc import Iterable, Iterator

from attrs import Factory, define
from msgspec import msgpack

from venue.fix import msg_types, tags
from venue.kit.decode import Logged

_NO_ORDER = ("NONE", "N/A", "0", "")  # what venues write in OrderID when they refuse
_ENDED = ("2", "4", "8", "C")  # OrdStatus: filled, cancelled, rejected, expired
_PENDING_NEW = "A"  # OrdStatus
_REPLACED = "5"  # ExecType

_Name = tuple[str, ...]


@define
class _Chain:
    """One order's messages. They are held, packed, until one of them shows that the order is wanted."""

    is_wanted: bool = False
    held: list[bytes] = Factory(list)
    ended_on: str = ""
    order_ids: set[_Name] = Factory(set)
    replaced_on: dict[_Name, str] = Factory(dict)  # the day on which it gave up each earlier ClOrdID

    def is_other_than(self, order_id: _Name) -> bool:
        return bool(self.order_ids) and order_id not in self.order_ids

    def has_let_go(self, name: _Name, day: str) -> bool:
        """Whether another order may have that name by now."""
        return (self.replaced_on.get(name) or self.ended_on) not in ("", day)


def follow(messages: Iterable[Logged], order: str) -> Iterator[Logged]:
    """The messages of each order that ever has that ClOrdID or OrderID, from its first one on."""
    chains: dict[_Name, _Chain] = {}
    for message in messages:
        fields = {str(tag): value for tag, value in reversed(message.pairs)}
        if (chain := _chain_of(fields, chains)) is None:
            continue
        chain.held.append(msgpack.encode(message))
        chain.is_wanted |= order in (
            fields.get(tag) for tag in (tags.ClOrdID, tags.OrigClOrdID, tags.OrderID)
        )
        if chain.is_wanted:
            yield from (msgpack.decode(each, type=Logged) for each in chain.held)
            chain.held.clear()


def _chain_of(fields: dict[str, str], chains: dict[_Name, _Chain]) -> _Chain | None:
    """Chains are never joined: a request that names two orders by mistake must not make them one."""
    sender, target = fields.get(tags.SenderCompID, ""), fields.get(tags.TargetCompID, "")
    msg_type, day = fields.get(tags.MsgType), fields.get(tags.SendingTime, "")[:8]
    if msg_type in (msg_types.Reject, msg_types.BusinessMessageReject):
        return chains.get((tags.MsgSeqNum, target, sender, fields.get(tags.RefSeqNum, "")))
    # A ClOrdID is unique only within its session. A request is about its OrigClOrdID, if it has one.
    names: list[_Name] = [
        (tags.ClOrdID, *sorted((sender, target)), fields[tag])
        for tag in (tags.OrigClOrdID, tags.ClOrdID)
        if tag in fields
    ]
    by_number: list[_Name] = []
    if fields.get(tags.OrderID, "").upper() not in _NO_ORDER:
        by_number.append((tags.OrderID, fields[tags.OrderID]))
    if not names and not by_number:
        return None
    chain = next((chains[name] for name in (*names[:1], *by_number) if name in chains), None)
    is_change = tags.OrigClOrdID in fields
    if chain is not None and by_number and not is_change and chain.is_other_than(by_number[0]):
        chain = chains.get(by_number[0])  # all the sides of a mass quote share one ClOrdID
    if chain is None or (msg_type == msg_types.NewOrderSingle and names and chain.has_let_go(names[0], day)):
        chain = _Chain()
    for name in (*names, *by_number):
        if name not in chains or chains[name].has_let_go(name, day):
            chains[name] = chain
    chains[tags.MsgSeqNum, sender, target, fields.get(tags.MsgSeqNum, "")] = chain
    if msg_type == msg_types.ExecutionReport and tags.OrdStatus in fields:
        chain.ended_on = day if fields[tags.OrdStatus] in _ENDED else ""
        if fields[tags.OrdStatus] != _PENDING_NEW:  # until then some venues give a provisional one
            chain.order_ids.update(by_number)
        if is_change and fields.get(tags.ExecType) == _REPLACED:
            chain.replaced_on.setdefault(names[0], day)
    return chain
