from __future__ import annotations

import dataclasses
import re

import GRAMMAR as grammar


@dataclasses.dataclass
class Context:
    limit: int = 10


@dataclasses.dataclass
class Chunk:
    text: str


def is_even(node: grammar.Even, context: Context) -> bool | str:
    return node.value % 2 == 0


def is_small(node: grammar.Even, context: Context) -> bool | str:
    return node.value < context.limit


def int_(text: str, offset: int, context: Context) -> tuple[int, int] | str:
    digits = re.compile(r"\d+").match(text, offset)
    return (int(digits[0]), digits.end()) if digits else "an integer"


def raw(text: str, offset: int, context: Context) -> tuple[Chunk, int] | str:
    return (Chunk(text[offset]), offset + 1) if re.match(r"[\d!]", text[offset:]) else "a chunk"
