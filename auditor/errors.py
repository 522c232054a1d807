"""Faults of the user's input or surroundings, as opposed to faults of the tool."""

import sys
from pathlib import Path

_ON_WINDOWS = sys.platform == "win32"
# Unless an administrator has lifted the limit. A folder must leave 12 characters for a name in it.
_WINDOWS_PATH, _WINDOWS_FOLDER = 259, 247


class AuditorError(Exception):
    """Something the user can mend. The command line prints it and exits with status 2."""

    def __init__(self, cause: str, remedy: str = "", file: str = "", sheet: str = "", cell: str = "") -> None:
        super().__init__(cause, remedy, file, sheet, cell)
        self.cause, self.remedy = cause, remedy
        self.file, self.sheet, self.cell = file, sheet, cell

    def __str__(self) -> str:
        return describe(self.cause, self.remedy, self.file, self.sheet, self.cell)


def describe(cause: str, remedy: str = "", file: str = "", sheet: str = "", cell: str = "") -> str:
    """One line: where, what is wrong, and what to do."""
    place = ", ".join(part for part in (file, sheet, cell) if part)
    return " ".join(part for part in (f"{place}:" if place else "", cause, remedy) if part)


def too_long(path: str | Path | None) -> AuditorError | None:
    """Why a path was not found or could not be made, if it is this: Windows calls a path that is too long missing."""
    if not (_ON_WINDOWS and isinstance(path, str | Path)):
        return None
    whole = Path(path).absolute()
    if len(str(whole)) <= _WINDOWS_FOLDER:
        return None
    cause = f"Its path has {len(str(whole))} characters, and Windows takes {_WINDOWS_FOLDER} for a folder"
    return AuditorError(f"{cause} and {_WINDOWS_PATH} for a file.", "Use a folder with a shorter path.", str(path))
