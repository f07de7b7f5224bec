import { LexerState, Scanner } from "@tbnf/runtime";
import { expect, test } from "vitest";
import { commandsOf, effectOf } from "../../src/model/lexer-commands.ts";
import { planTokenGrammar } from "../../src/tokens/plan.ts";
import { analysisOf } from "../index.ts";

const COMMANDS = "skip more type(K) channel(HIDDEN) channel(0) mode(M) pushMode(N) popMode".split(" ");

test("what up to three commands are said to amount to is what running them does", () => {
  const longer = (lists) => lists.flatMap((list) => COMMANDS.map((command) => `${list}, ${command}`));
  const lists = [...COMMANDS, ...longer(COMMANDS), ...longer(longer(COMMANDS))];
  const rules = lists.map((list, at) => `T${at} : '${at};' -> ${list} ;`).join(" ");
  const source = `lexer grammar G; tokens { K } ${rules} mode M; A : 'a' ; mode N; B : 'b' ;`;
  const { grammar } = analysisOf(source, { path: "G.g4" }).analysis;
  const { kinds, lexer } = planTokenGrammar(grammar).tables;
  const scanner = new Scanner(lexer);
  for (const [at, list] of lists.entries()) {
    const state = new LexerState();
    const before = [0, 0, 0].reduce((below, mode) => state.stackOf(mode, below), state.stack);
    state.restart(before);
    const match = scanner.match(`${at};`, 0, 0, () => false);
    expect(state.accept(match, 0, 0, scanner.end), list).toBe(true);
    const effect = effectOf(commandsOf(grammar.lexer.rules[at], 0));
    expect(
      [effect.kind ?? `T${at}`, effect.channel, effect.outcome, effect.isVisible, effect.nextMode ?? "DEFAULT_MODE"],
      list,
    ).toEqual([
      kinds[state.kind],
      lexer.channelNames[state.channel],
      state.outcome,
      state.isVisible(),
      lexer.modeNames[state.modeOf(state.stack)],
    ]);
    if (!effect.changesMode) expect(state.stack, list).toBe(before);
  }
});
