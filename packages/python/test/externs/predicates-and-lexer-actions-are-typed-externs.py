from __future__ import annotations

import GRAMMAR as grammar


class Context:
    pass


def next_x(parser: grammar.ParserHandle, context: Context) -> bool:
    token = parser.peek(0)
    return token is not None and token.text == "x"


def at_start(lexer: grammar.LexerHandle, context: Context) -> bool:
    return lexer.start == 0


def classify(lexer: grammar.LexerHandle, context: Context) -> None:
    if lexer.text.isupper():
        lexer.set_kind("LOUD")
        lexer.set_text(lexer.text.lower())
