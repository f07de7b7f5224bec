from __future__ import annotations

import GRAMMAR as grammar


class Context:
    pass


def allows_b(parser: grammar.ParserHandle, context: Context) -> bool:
    return parser.argument("allowsB") == "true"
