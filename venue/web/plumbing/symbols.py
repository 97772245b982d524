"""Symbols in the paths of routes. `EUR/USD` and `EUR%2FUSD` are the same path by the time it is routed."""

from typing import Final

from starlette.convertors import PathConvertor, register_url_convertor


class _SymbolConvertor(PathConvertor):
    # What follows a symbol's slash never starts with a small letter, and the words of a route always do.
    regex = "[^/]+(?:/[A-Z0-9][^/]*)?"


register_url_convertor("symbol", _SymbolConvertor())

SYMBOL: Final = "{symbol:symbol}"
