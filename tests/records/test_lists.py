"""Nothing is found by itself, so whatever is left off its list would silently be missing."""

import inspect

from tests.support.modules import modules_in
from venue.records import reports, schema, tables
from venue.records.export import REPORTS
from venue.records.report import Report
from venue.records.table import Table
from venue.records.tables import contract_names

WRITERS = [module for module in modules_in(tables) if module is not contract_names]  # which only reads


def test_every_module_of_tables_is_listed_once():
    for module in WRITERS:
        assert schema.SUBJECTS.count(module.SUBJECT) == 1, module.__name__


def test_every_table_belongs_to_one_subject():
    for module in modules_in(tables):
        for name, value in vars(module).items():
            if isinstance(value, Table):
                assert schema.TABLES.count(value) == 1, name
    assert len({table.name for table in schema.TABLES}) == len(schema.TABLES)


def test_every_function_that_takes_an_event_is_hooked():
    for module in WRITERS:
        hooked = {hook.call for hook in module.SUBJECT.hooks}
        for name, function in inspect.getmembers(module, inspect.isfunction):
            signature = inspect.signature(function)
            if list(signature.parameters) == ["derivation", "event"] and signature.return_annotation is None:
                assert function in hooked, f"{module.__name__}.{name}"


def test_every_report_is_listed_once_in_alphabetical_order():
    for module in modules_in(reports):
        declared = [value for value in vars(module).values() if isinstance(value, Report)]
        assert declared, module.__name__
        assert [each.name for each in declared if each not in REPORTS] == []
    names = [each.name for each in REPORTS]
    assert names == sorted(set(names))
