"""Reports and public pages as lists of dictionaries."""

import json

from venue.records.export import export
from venue.records.report import Selection


def read(records, name, **filters):
    return json.loads(b"".join(export(records, name, Selection(**filters), "json")))


def columns(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]
