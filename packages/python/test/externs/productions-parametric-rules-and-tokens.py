from __future__ import annotations

import typing

T = typing.TypeVar("T")


def push(items: list[T], item: T) -> list[T]:
    items.append(item)
    return items
