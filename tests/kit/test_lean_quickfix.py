import subprocess
import sys

PROGRAM = """
from venue.kit.lean_quickfix import load_lean_quickfix
load_lean_quickfix()
import quickfix
print(hasattr(quickfix, "ClOrdID"), hasattr(quickfix, "Side_BUY"), quickfix.StringField(11, "A").getString())
"""


def test_field_classes_and_constants_are_left_out_and_the_rest_works():
    assert (
        subprocess.check_output([sys.executable, "-c", PROGRAM], text=True, timeout=60) == "False False A\n"
    )
