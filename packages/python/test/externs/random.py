from __future__ import annotations

import typing

A = typing.TypeVar("A")
B = typing.TypeVar("B")
Any = str
seven = 7


class Context:
    pass


def accept(value: object, context: Context) -> bool | str:
    return True


def refuse(value: object, context: Context) -> bool | str:
    return False


def reject(value: object, context: Context) -> bool | str:
    return "rejected"


def digits(text: str, offset: int, context: Context) -> tuple[str, int] | str:
    end = len(text) - len(text[offset:].lstrip("1"))
    return (text[offset:end], end) if end > offset or text.startswith(")", offset) else "ones"


def any(value: object) -> Any:
    return "any"


def size(value: object) -> int:
    return 3


def map(items: list[A], change: typing.Callable[[A], B]) -> list[B]:
    return [change(item) for item in items]
