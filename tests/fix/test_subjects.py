import importlib
import pkgutil

import venue.fix
from venue.fix.subjects import SUBJECTS


def test_every_module_that_can_be_installed_is_listed_once():
    names = (each.name for each in pkgutil.walk_packages(venue.fix.__path__, "venue.fix."))
    declared = [
        module.install for module in map(importlib.import_module, names) if hasattr(module, "install")
    ]
    assert sorted(map(id, declared)) == sorted(map(id, SUBJECTS))
