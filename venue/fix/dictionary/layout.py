"""One FIX version as the venue accepts it: the standard's layouts with the venue's changes applied."""

from collections.abc import Iterator
from functools import cache

from venue.fix.dictionary.definition import Member, Statement, parse_members, statements

Members = tuple[Member, ...]


class Layout:
    def __init__(self, mark: str) -> None:
        self.mark = mark
        self.header: Members = ()
        self.trailer: Members = ()
        self.messages: dict[str, Members] = {}  # A type that the venue does not speak has no members.
        self.components: dict[str, Members] = {}
        self.added_values: dict[int, list[str]] = {}
        self.earlier_names: dict[int, str] = {}
        self.earlier_message_names: dict[str, str] = {}
        for statement in (*statements("layouts.txt"), *statements("changes.txt")):
            if mark in statement.marks:
                self._apply(statement)
        # Only now, so that a change to a message reaches the components that are written inside it.
        for parts in (self.messages, self.components):
            for name, members in list(parts.items()):
                parts[name] = self._lift_components(members)

    def _apply(self, statement: Statement) -> None:
        match statement:
            case Statement("header", body=body):
                self.header = parse_members(body)
            case Statement("trailer", body=body):
                self.trailer = parse_members(body)
            case Statement("component", [name], body=body):
                self.components[name] = parse_members(body)
            case Statement("unsupported", body=body):
                self.messages |= dict.fromkeys(body.split(), ())
            case Statement("message" | "add", msg_types, body=body):
                for msg_type in msg_types:
                    self.messages[msg_type] = self.messages.get(msg_type, ()) + parse_members(body)
            case Statement("optional", msg_types, body=body):
                for msg_type in msg_types:
                    self._make_optional(msg_type, set(map(int, body.split())))
            case Statement("value", [tag], body=body):
                self.added_values[int(tag)] = body.split()
            case Statement("names", body=body):
                pairs = (word.split("=") for word in body.split())
                self.earlier_names |= {int(tag): name for tag, name in pairs}
            case Statement("message-names", body=body):
                self.earlier_message_names |= dict(word.split("=") for word in body.split())
            case _:
                raise ValueError(f"unknown statement in the FIX definition: {statement}")

    def _make_optional(self, msg_type: str, tags: set[int]) -> None:
        def relax(members: Members) -> Members:
            return tuple(
                Member(each.key, each.required and each.key not in tags, relax(each.members))
                for each in members
            )

        self.messages[msg_type] = relax(self.messages[msg_type])

    def _lift_components(self, members: Members) -> Members:
        """Leaves only the name of each component that is written in place."""
        lifted = []
        for member in members:
            inner = self._lift_components(member.members)
            if inner and isinstance(member.key, str):
                self.components[member.key], inner = inner, ()
            lifted.append(Member(member.key, member.required, inner))
        return tuple(lifted)

    def walk(self, members: Members) -> Iterator[Member]:
        """Every field and group under `members`, at any depth, with components opened."""
        for member in members:
            if isinstance(member.key, str):
                yield from self.walk(self.components[member.key])
            else:
                yield member
                yield from self.walk(member.members)


@cache
def layout(mark: str) -> Layout:
    return Layout(mark)
