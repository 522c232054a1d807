"""The columns that the sheets on landfills share."""

from auditor.render.excel import Column
from auditor.yaml_files import load_beside

_ALL = {name: Column(*entry) for name, entry in load_beside(__file__).items()}


def columns(*names: str) -> dict[str, Column]:
    """In the order given. A name that ends in a dot stands for all that begin so."""
    chosen = [
        key for name in names for key in ([key for key in _ALL if key.startswith(name)] if name[-1] == "." else [name])
    ]
    return {key.rpartition(".")[2]: _ALL[key] for key in chosen}
