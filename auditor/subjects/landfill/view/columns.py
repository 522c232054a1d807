"""The columns of the sheets on landfills."""

from typing import Any

from auditor.render.excel import KT, SHARE, Column
from auditor.yaml_files import load_beside

_FORMATS: dict[str, Any] = {"KT": KT, "SHARE": SHARE}
GROUPS = {
    group: {name: Column(*(_FORMATS.get(part, part) for part in entry)) for name, entry in entries.items()}
    for group, entries in load_beside(__file__).items()
}


def columns(*names: str, group: str = "shared") -> dict[str, Column]:
    """In the order given. A column of `group` goes before a shared one of the same name."""
    return {name: GROUPS[group].get(name) or GROUPS["shared"][name] for name in names}
