"""For tests that hold an explicit list to the files in its folder."""

import importlib
import pkgutil


def modules_in(package):
    found = pkgutil.iter_modules(package.__path__, f"{package.__name__}.")
    return [importlib.import_module(each.name) for each in found]
