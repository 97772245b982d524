from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.support.optional_data import SPEC, lacking
from venue.errors import VenueError
from venue.fix.dictionary import VERSION_MARKS, dictionary_path, names
from venue.fix.dictionary.definition import statements
from venue.fix.dictionary.generate import generated_files

CHECKOUT = Path(__file__).resolve().parents[3]
SPOKEN = "0 1 2 3 4 5 A D G F H 8 9 Q j q r AF AD AQ AE AR V W X Y x y c d e f g h B 6 R S Z AI AG AJ a i b"


class Dictionary:
    """A QuickFIX XML file, read without the generator's help."""

    def __init__(self, path):
        root = ElementTree.parse(path).getroot()
        self.tags = {field.get("name"): int(field.get("number")) for field in root.find("fields")}
        self.fields = {int(field.get("number")): field for field in root.find("fields")}
        self.components = {component.get("name"): component for component in root.find("components")}
        self.parts = {message.get("msgtype"): message for message in root.find("messages")}
        self.parts |= {name: root.find(name) for name in ("header", "trailer")}

    def places(self, element, path=(), required=True):
        """(the tags of the enclosing groups and the field, whether it is required), in order."""
        for child in element:
            needed = required and child.get("required") == "Y"
            if child.tag == "component":
                yield from self.places(self.components[child.get("name")], path, needed)
            else:
                place = (*path, self.tags[child.get("name")])
                yield place, needed
                yield from self.places(child, place)

    def values(self, tag):
        return {value.get("enum") for value in self.fields[tag]}


@pytest.fixture(scope="module", params=VERSION_MARKS)
def version(request):
    if reason := lacking(SPEC):
        pytest.skip(reason)
    name = request.param
    return VERSION_MARKS[name], Dictionary(dictionary_path(name)), Dictionary(SPEC / f"{name}.xml")


def changed_tags(kind, mark, msg_type):
    return {
        int(word)
        for change in statements("changes.txt")
        if change.kind == kind and mark in change.marks and msg_type in change.subjects
        for word in change.body.replace("[", " ").replace("]", " ").split()
    }


def test_generated_files_are_current():
    stale = [name for name, text in generated_files().items() if (CHECKOUT / name).read_text("utf-8") != text]
    assert not stale, "run scripts/generate-dictionaries"


def test_layouts_are_the_standards_but_for_the_listed_changes(version):
    mark, ours, standard = version
    transport = {"header", "trailer", *"012345An"} if mark == "5" else set()  # repeated from FIXT 1.1
    assert ours.parts.keys() == standard.parts.keys() | transport
    for part in (standard.parts.keys() & {"header", "trailer", *SPOKEN.split()}) - transport:
        added, optional = changed_tags("add", mark, part), changed_tags("optional", mark, part)
        official = list(standard.places(standard.parts[part]))
        assert optional <= {place[-1] for place, required in official if required}, part
        expected = [(place, required and place[-1] not in optional) for place, required in official]
        actual = list(ours.places(ours.parts[part]))
        assert actual[: len(expected)] == expected, part
        assert {place[-1] for place, _ in actual[len(expected) :]} == added, part


def test_every_standard_value_is_accepted(version):
    _, ours, standard = version
    for tag in ours.fields.keys() & standard.fields.keys():
        if ours.values(tag):
            assert set() < standard.values(tag) <= ours.values(tag), tag
        kind = standard.fields[tag].get("type")
        ignored = tag >= 40000 and kind not in ("DATA", "LENGTH", "NUMINGROUP")
        assert ignored or ours.fields[tag].get("type") == kind, tag


@pytest.mark.parametrize(
    ("name", "tag", "codes"),
    [("FIX42", 18, "c Q G"), ("FIX44", 18, "c Q G"), ("FIX44", 452, "16 122"), ("FIX50SP2", 452, "16 122")],
)
def test_added_values(name, tag, codes):
    assert set(codes.split()) <= Dictionary(dictionary_path(name)).values(tag)


def test_an_unknown_dictionary_names_the_known_ones():
    with pytest.raises(VenueError, match="FIX42, FIX44"):
        dictionary_path("../FIX43")


def test_names():
    assert (names.field_name(55), names.tag_number("symbol")) == ("Symbol", 55)
    assert (names.message_name("D"), names.message_type("newordersingle")) == ("NewOrderSingle", "D")
    assert names.value_name(54, "1") == "Buy"
    assert names.value_name(18, "G ~") == "AllOrNone, ?"
    assert names.value_name(43, "Y") == "Yes"
    assert names.value_name(372, "8") == "ExecutionReport"
    unknown = [names.field_name(9999), names.value_name(55, "X"), names.message_name("*")]
    assert [*unknown, names.tag_number("Nothing"), names.message_type("Nothing")] == [None] * 5
