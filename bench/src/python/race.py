"""Races the parsers in its folder, and prints a row of JSON for each race."""

from __future__ import annotations

import gc
import importlib
import json
import pathlib
import statistics
import sys
import time
import tracemalloc
import typing

import antlr4
import by_hand
import json_parser
import lark
import lua

Work = typing.Callable[[], object]


def seconds_of(work: Work) -> float:
    gc.collect()
    start = time.process_time()
    work()
    return time.process_time() - start


def peak_of(work: Work) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def report(title: str, ours: float, theirs: float, unit: str = "ms") -> None:
    scale = 1000 if unit == "ms" else 1e-6
    print(json.dumps([title, f"{ours / theirs:.2g}×", f"{ours * scale:.0f} {unit}", f"{theirs * scale:.0f} {unit}"]))


def race(title: str, ours: Work, theirs: Work, rounds: int = 9) -> None:
    """They take turns, so that a slow spell hits both alike."""
    times = [(seconds_of(ours), seconds_of(theirs)) for _ in range(rounds)]
    report(title, statistics.median(a for a, _ in times), statistics.median(b for _, b in times))


class JsonTree(lark.Transformer):
    def string(self, parts: list[str]) -> json_parser.Value:
        return json_parser.StringNode(parts[0][1:-1])

    def number(self, parts: list[str]) -> json_parser.Value:
        return json_parser.NumberNode(str(parts[0]))

    def member(self, parts: list[typing.Any]) -> json_parser.Member:
        return json_parser.Member(parts[0][1:-1], parts[1])

    def true(self, _: list[str]) -> json_parser.Value:
        return json_parser.True_()

    def false(self, _: list[str]) -> json_parser.Value:
        return json_parser.False_()

    def null(self, _: list[str]) -> json_parser.Value:
        return json_parser.Null()

    object = json_parser.Object
    array = json_parser.Array


def race_json_and_lua() -> None:
    text = pathlib.Path("input.json").read_text("utf-8")
    lalr = lark.Lark.open("json.lark", parser="lalr", lexer="basic", start="value", transformer=JsonTree())
    if not json_parser.parse(text) == by_hand.parse(text) == lalr.parse(text):
        sys.exit("the parsers of JSON disagree")
    race("JSON, against hand-written", lambda: json_parser.parse(text), lambda: by_hand.parse(text))
    report("its peak memory", peak_of(lambda: json_parser.parse(text)), peak_of(lambda: by_hand.parse(text)), "MB")
    race("JSON, against Lark", lambda: json_parser.parse(text), lambda: lalr.parse(text))
    code = pathlib.Path("input.lua").read_text("utf-8")
    peer = lark.Lark.open("lua.lark", parser="lalr", start="block", maybe_placeholders=False)
    race("Lua, against Lark", lambda: lua.parse(code), lambda: peer.parse(code))


def race_antlr(title: str, name: str, rule: str, paths: list[str]) -> None:
    """ANTLR predicts in its fast mode, and in full only if that fails, as its authors advise. LL is its default."""
    texts = [pathlib.Path(path).read_text("utf-8") for path in paths]
    ours = importlib.import_module(f"ours_{name.lower()}").parse
    lexer, parser = (getattr(importlib.import_module(name + part), name + part) for part in ("Lexer", "Parser"))

    def parse(text: str, modes: list[antlr4.PredictionMode]) -> None:
        for mode in modes:
            peer = parser(antlr4.CommonTokenStream(lexer(antlr4.InputStream(text))))
            peer.removeErrorListeners()
            peer._interp.predictionMode = mode
            getattr(peer, rule)()
            if peer.getNumberOfSyntaxErrors() == 0:
                return
        sys.exit(f"ANTLR refuses an example of {title}")

    fast, full = antlr4.PredictionMode.SLL, antlr4.PredictionMode.LL
    for when, modes, rounds in (("first parses", [fast, full], 1), ("warm", [fast, full], 3), ("warm, LL", [full], 1)):
        race(
            f"{title}, against ANTLR, {when}",
            lambda: [ours(it) for it in texts],
            lambda modes=modes: [parse(it, modes) for it in texts],
            rounds,
        )


sys.setrecursionlimit(20_000)
race_json_and_lua()
for published in json.loads(pathlib.Path("published.json").read_text("utf-8")):
    race_antlr(*published)
