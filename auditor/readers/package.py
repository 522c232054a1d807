"""The parts of a Word or Excel file (Office Open XML), found by their relations and never by their usual names."""

import posixpath
import zipfile
from functools import cached_property, lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from auditor.errors import AuditorError
from auditor.readers import archives, limits, markup


class Relation(NamedTuple):
    kind: str
    target: str
    """The path of a part, or an address outside the file."""


class Package:
    def __init__(self, archive: zipfile.ZipFile, most_bytes: int, remedy: str) -> None:
        self._archive, self._most_bytes, self._remedy = archive, most_bytes, remedy
        self._members = {member.filename.replace("\\", "/").lower(): member for member in archive.filelist}
        self._unpacked: dict[str, int] = {}

    def __contains__(self, path: str) -> bool:
        return path in self._members

    @cached_property
    def main(self) -> str:
        return next(iter(self.parts("", "officeDocument")), "")

    def related(self, part: str) -> dict[str, Relation]:
        """What this part refers to, by the reference's id."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return _relations(folder, self.read(listing)) if listing in self else {}

    def parts(self, part: str, *kinds: str) -> list[str]:
        return [target for kind, target in self.related(part).values() if kind in kinds and target in self]

    def trees(self, part: str, *kinds: str) -> list[Element]:
        return [markup.tree(self.read(path)) for path in self.parts(part, *kinds)]

    def read(self, path: str) -> bytes:
        if path not in self:
            raise AuditorError("A part of the file is missing.", archives.FETCH_AGAIN)
        member = self._members[path]
        unpacked = self._unpacked | {path: member.file_size}
        limits.check_bytes(sum(unpacked.values()), self._most_bytes, self._remedy)
        self._unpacked = unpacked
        return archives.read_member(self._archive, member)


@lru_cache(maxsize=8)
def _relations(folder: str, listing: bytes) -> dict[str, Relation]:
    """Cached, for the workbooks of one submission repeat them."""
    found = {}
    for entry in markup.elements(listing, "Relationship"):
        target = entry.get("Target", "")
        if entry.get("TargetMode") != "External":
            target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/").lower()
        found[entry.get("Id", "")] = Relation(entry.get("Type", "").rpartition("/")[2], target)
    return found
