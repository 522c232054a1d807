"""Audit the waste sector of national greenhouse-gas inventories."""

from typing import TYPE_CHECKING

from auditor.errors import AuditorError

if TYPE_CHECKING:
    from auditor.api import audit, compare, lookup, read

__all__ = ["AuditorError", "audit", "compare", "lookup", "read"]


def __getattr__(name: str) -> object:
    # Late, so that the command line starts without pandas. No submodule may take one of these names.
    if name in __all__:
        from auditor import api

        return getattr(api, name)
    raise AttributeError(f"module 'auditor' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
