import subprocess
import sys


def test_only_the_field_classes_are_left_out():
    program = (
        "from venue.kit.lean_quickfix import load_without_field_classes as load; load()\n"
        "import quickfix\n"
        "print(quickfix.ClOrdID, quickfix.StringField(11, 'A').getString(), quickfix.FIXException.__name__)"
    )
    shown = subprocess.check_output([sys.executable, "-c", program], text=True, timeout=60)
    assert shown.split() == ["None", "A", "FIXException"]
