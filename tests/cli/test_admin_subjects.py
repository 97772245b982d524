from tests.support.modules import modules_in
from venue.cli import admin
from venue.cli.admin import common, desk_options


def test_every_module_of_commands_is_listed_once():
    for module in modules_in(admin):
        if module not in (common, desk_options):
            assert admin.SUBJECTS.count(module) == 1, module.__name__
