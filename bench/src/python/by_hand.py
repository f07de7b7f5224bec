"""JSON by recursive descent over regular expressions, as Python's own decoder is written. It builds tbnf's tree."""

from __future__ import annotations

import re

import json_parser as tree

BLANKS = r"[ \t\n\r]*"
TEXT = r'"([^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*)"'
match_string = re.compile(TEXT).match
match_key = re.compile(f"{BLANKS}{TEXT}{BLANKS}:{BLANKS}").match
match_number = re.compile(r"-?(?:0|[0-9]+)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?").match
match_sign = re.compile(rf"{BLANKS}([,\]}}]?){BLANKS}").match


def parse(text: str) -> tree.Value:
    value, end = parse_value(text, len(text) - len(text.lstrip(" \t\n\r")))
    if text[end:].strip(" \t\n\r"):
        raise ValueError(end)
    return value


def parse_value(text: str, at: int) -> tuple[tree.Value, int]:
    char = text[at]
    if char == '"':
        if found := match_string(text, at):
            return tree.StringNode(found[1]), found.end()
    elif char == "{":
        return parse_object(text, at + 1)
    elif char == "[":
        return parse_array(text, at + 1)
    elif found := match_number(text, at):
        return tree.NumberNode(found[0]), found.end()
    elif text.startswith("true", at):
        return tree.True_(), at + 4
    elif text.startswith("false", at):
        return tree.False_(), at + 5
    elif text.startswith("null", at):
        return tree.Null(), at + 4
    raise ValueError(at)


def parse_object(text: str, at: int) -> tuple[tree.Value, int]:
    members: list[tree.Member] = []
    while key := match_key(text, at):
        value, at = parse_value(text, key.end())
        members.append(tree.Member(key[1], value))
        sign = match_sign(text, at)
        if not sign or sign[1] != ",":
            break
        at = sign.end()
    else:
        sign = None if members else match_sign(text, at)
    if sign and sign[1] == "}":
        return tree.Object(members), sign.end()
    raise ValueError(at)


def parse_array(text: str, at: int) -> tuple[tree.Value, int]:
    items: list[tree.Value] = []
    sign = match_sign(text, at)
    more = sign is not None and not sign[1]
    while sign and more:
        value, at = parse_value(text, sign.end())
        items.append(value)
        sign = match_sign(text, at)
        more = sign is not None and sign[1] == ","
    if sign and sign[1] == "]":
        return tree.Array(items), sign.end()
    raise ValueError(at)
