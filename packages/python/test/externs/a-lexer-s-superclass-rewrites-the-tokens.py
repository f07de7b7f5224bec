from __future__ import annotations

import itertools

import GRAMMAR as grammar


class Context:
    pass


def lines_after_token(lexer: grammar.LexerHandle, context: Context) -> None:
    pass


def lines_rewrite(tokens: list[grammar.ChannelToken], context: Context) -> list[grammar.ChannelToken]:
    for before, token in itertools.pairwise(tokens):
        if (before.kind, token.kind) == ("A", "BREAK"):
            token.kind, token.text, token.channel = "END", ";", "DEFAULT_TOKEN_CHANNEL"
    return tokens
