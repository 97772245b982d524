"""The configuration that a new venue starts from."""

from enum import StrEnum
from pathlib import Path

from venue.config.load import SESSIONS_FILE, VENUE_FILE
from venue.errors import VenueError


class Template(StrEnum):
    sandbox = "sandbox"
    test = "test"

    @property
    def folder(self) -> Path:
        """It is a configuration folder as it is."""
        templates = Path(__file__).with_name("templates")
        return templates if self is Template.sandbox else templates / self.value


def write_sandbox(directory: Path, template: Template = Template.sandbox) -> None:
    """Write both files, or neither if one is there already."""
    paths = [directory / name for name in (VENUE_FILE, SESSIONS_FILE)]
    written = []
    try:
        for path in paths:
            if path.exists():
                raise VenueError(f"{path} exists and is left as it is; move it away or choose another folder")
        directory.mkdir(parents=True, exist_ok=True)
        for path in paths:
            with path.open("xb") as file:
                written.append(path)
                file.write((template.folder / path.name).read_bytes())
    except OSError as error:
        for path in written:
            path.unlink()
        raise VenueError(f"cannot write {error.filename or directory}: {error.strerror}") from None
