"""Grouping that, unlike itertools.groupby, needs no sorted input."""

from collections.abc import Callable, Iterable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


def by_key(pairs: Iterable[tuple[K, V]]) -> dict[K, list[V]]:
    """The values of each key. Keys and values keep their order."""
    groups: dict[K, list[V]] = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return groups


def grouped(values: Iterable[V], key: Callable[[V], K]) -> dict[K, list[V]]:
    return by_key((key(value), value) for value in values)
