"""What other engines need of fix_specs/ in order to load it, and to build whole messages from it."""

from functools import cache
from xml.etree import ElementTree

import pytest
from asyncfix.protocol import FIXSchema

from tests.support.optional_data import SPEC, needs
from venue.fix.dictionary import VERSION_MARKS, dictionary_path

pytestmark = pytest.mark.parametrize("name", VERSION_MARKS)
FIRST_UNNAMED_TAG = 40000


@cache
def root_of(path):
    return ElementTree.parse(path).getroot()


def by_name(root, section):
    return {node.get("name"): node for node in root.find(section)}


def test_asyncfix_loads_it(name):
    assert FIXSchema(str(dictionary_path(name)))["Text"].tag == "58"


def test_nothing_is_empty_as_quickfixj_requires(name):
    root = root_of(dictionary_path(name))
    parts = [*root.iterfind("messages/*"), *root.iterfind("components/*"), *root.iter("group")]
    assert [
        part.attrib for part in [root.find("header"), root.find("trailer"), *parts] if not len(part)
    ] == []


def test_quickfixj_finds_the_first_field_of_every_group(name):
    """It looks one component deep for the field that starts an entry."""
    root = root_of(dictionary_path(name))
    components = by_name(root, "components")
    starts = [group[0] for group in root.iter("group") if group[0].tag == "component"]
    assert [each.attrib for each in starts if components[each.get("name")][0].tag == "component"] == []


def test_every_value_has_its_own_description(name):
    for field in root_of(dictionary_path(name)).find("fields"):
        descriptions = {value.get("description") for value in field}
        assert all(descriptions) and len(descriptions) == len(field), field.attrib


def test_one_file_has_the_session_layer_too_as_jspurefix_requires(name):
    assert {"Logon", "Heartbeat"} <= by_name(root_of(dictionary_path(name)), "messages").keys()


@needs(SPEC)
def test_fields_lie_under_the_standards_names(name):
    """jspurefix takes a message as nested names, and drops what it cannot find."""

    def paths(root, message):
        tags = {each: int(field.get("number")) for each, field in by_name(root, "fields").items()}
        components = by_name(root, "components")

        def walk(node, path):
            for child in node:
                here = (*path, child.get("name").replace("NoLinesOfText", "LinesOfText"))
                if child.tag == "component":
                    yield from walk(components[child.get("name")], here)
                elif tags[child.get("name")] < FIRST_UNNAMED_TAG:
                    yield here
                    yield from walk(child, here)

        return set(walk(message, ()))

    ours, standard = root_of(dictionary_path(name)), root_of(SPEC / f"{name}.xml")
    spoken = {each: node for each, node in by_name(ours, "messages").items() if not node.get("supported")}
    official = by_name(standard, "messages")
    assert {node.get("msgtype") for each, node in spoken.items() if each not in official} <= set("012345A")
    for each in spoken.keys() & official.keys():
        assert paths(standard, official[each]) - paths(ours, spoken[each]) == set(), each
