"""Compiles the FIX codec at each install. Where that fails, the install goes on and Python serves."""

import shutil
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULE = "venue.fix._codec"
SOURCE = Path("venue/fix/_codec.pyx")


class CodecHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = SOURCE.with_suffix(sysconfig.get_config_var("EXT_SUFFIX"))
        is_editable = version == "editable"
        self._scratch = Path(tempfile.mkdtemp(prefix="venue-codec-"))
        if is_editable:  # one from older source must not outlive a failed build
            Path(self.root, library).unlink(missing_ok=True)
        try:
            built = _compile(Path(self.root, SOURCE), self._scratch)
        except Exception as error:  # no compiler, no headers and no Cython each fail in their own way
            self.app.display_warning(f"The native FIX codec was not built, so Python will serve: {error}")
            return
        if is_editable:
            shutil.copy(built, Path(self.root, library))
        else:
            build_data["force_include"][str(built)] = library.as_posix()
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)


def _compile(source: Path, scratch: Path) -> str:
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    copy = shutil.copy(source, scratch)  # the generated C goes beside it
    modules = cythonize(Extension(MODULE, [str(copy)]), quiet=True)
    command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(scratch)
    command.ensure_finalized()
    command.run()
    return str(command.get_ext_fullpath(MODULE))
