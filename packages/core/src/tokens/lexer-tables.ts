import {
  LEX_CALL,
  LEX_CHAR,
  LEX_COMMAND,
  LEX_END,
  LEX_FORK,
  LEX_LAZY_FORK,
  LEX_RETURN,
  LEX_TEST,
  type LexerInstruction,
  type LexerTables,
  remembered,
} from "@tbnf/runtime";
import { lexerFactsOf } from "../facts/facts.ts";
import type { CharSet } from "../model/char-set.ts";
import type { ExprOf, HookName, LexerExpr } from "../model/expr.ts";
import {
  DEFAULT_CHANNEL,
  HIDDEN_CHANNEL,
  type Lexer,
  type LexerCommand,
  type LexerRule,
  modesOf,
} from "../model/lexer.ts";
import { commandsOf } from "../model/lexer-commands.ts";
import { singleCharFinder } from "../model/single-chars.ts";
import { armsOf } from "../model/traverse.ts";
import { casesOf } from "../model/unicode.ts";
import { Numbering } from "./numbering.ts";

export function buildLexerTables(
  lexer: Lexer,
  kinds: Numbering<string>,
  predicates: Numbering<HookName>,
  actions: Numbering<HookName>,
): LexerTables {
  const [operations, args, nexts] = [[LEX_RETURN], [0], [0]];
  const exit = 0;
  const sets = new Numbering<CharSet>();
  const setNumbers = new Map<CharSet, number>();
  const commands = new Numbering<LexerInstruction>(({ name, argument }) => `${name} ${argument}`);
  const channels = new Numbering<string>();
  for (const channel of [DEFAULT_CHANNEL, HIDDEN_CHANNEL, ...(lexer.channels ?? [])]) channels.of(channel);
  const modeNames = modesOf(lexer);
  const { isProductive, ruleNamed } = lexerFactsOf(lexer);
  const singleChar = singleCharFinder((name) => ruleNamed(name)?.body);
  const calls: [state: number, rule: string][] = [];

  const add = (operation: number, argument: number, next: number): number => {
    args.push(argument);
    nexts.push(next);
    return operations.push(operation) - 1;
  };
  const addChar = (set: CharSet, next: number): number =>
    add(
      LEX_CHAR,
      remembered(setNumbers, set, () => sets.of(set)),
      next,
    );
  const firstOf = (starts: readonly number[]): number =>
    starts.length > 0
      ? starts.reduceRight((rest, start) => add(LEX_FORK, start, rest))
      : add(LEX_CHAR, sets.of([]), exit);
  const fork = (greedy: boolean, enter: number, leave: number): [number, number, number] =>
    greedy ? [LEX_FORK, enter, leave] : [LEX_LAZY_FORK, leave, enter];

  function build(expr: LexerExpr, next: number): number {
    if (!isProductive(expr)) return firstOf([]);
    const set = singleChar(expr);
    if (set) return addChar(set, next);
    switch (expr.kind) {
      case "literal":
        return [...expr.text].reduceRight((rest, char) => addChar(casesOf(char, expr.ignoreCase), rest), next);
      case "chars":
        return addChar(expr.set, next);
      case "end":
        return add(LEX_END, 0, next);
      case "call":
        calls.push([operations.length, expr.rule]);
        return add(LEX_CALL, 0, next);
      case "sequence":
        return expr.items.reduceRight((rest, item) => build(item, rest), next);
      case "choice":
        return firstOf(withCharsJoined(expr, singleChar).map((arm) => build(arm, next)));
      case "optional":
        return add(...fork(expr.greedy, build(expr.body, next), next));
      case "repeat": {
        const head = add(LEX_FORK, 0, 0);
        const body = build(expr.body, head);
        [operations[head], args[head], nexts[head]] = fork(expr.greedy, body, next);
        return expr.min === 0 ? head : body;
      }
      case "predicate":
        if (typeof expr.test === "boolean") return expr.test ? next : firstOf([]);
        if (expr.isAction)
          return add(LEX_COMMAND, commands.of({ name: "extern", argument: actions.of(expr.test) }), next);
        return add(LEX_TEST, predicates.of(expr.test), next);
    }
  }

  function encode(command: LexerCommand): LexerInstruction {
    switch (command.kind) {
      case "type":
        return { name: "kind", argument: kinds.of(command.name) };
      case "channel":
        return { name: "channel", argument: channels.of(command.name) };
      case "mode":
      case "pushMode":
        return { name: command.kind, argument: modeNames.indexOf(command.name) };
      case "skip":
      case "more":
      case "popMode":
        return { name: command.kind, argument: 0 };
    }
  }

  function buildRule(rule: LexerRule): number {
    // To the parser a hidden token is as good as skipped, and `tokenize` can list it.
    const hiding: LexerCommand[] = [{ kind: "channel", name: HIDDEN_CHANNEL, span: rule.span }];
    const ending = (arm: number): number =>
      (rule.isIgnored && !rule.commands ? hiding : commandsOf(rule, arm)).reduceRight(
        (rest, command) => add(LEX_COMMAND, commands.of(encode(command)), rest),
        exit,
      );
    return firstOf((rule.commands ? armsOf(rule.body) : [rule.body]).map((arm, at) => build(arm, ending(at))));
  }

  const starts = new Map<string, number>();
  const startOf = (rule: LexerRule): number => remembered(starts, rule.name, () => buildRule(rule));
  const rulesByMode = modeNames.map((mode) => lexer.rules.filter((rule) => !rule.isFragment && rule.mode === mode));
  const modes = rulesByMode.map((rules) => rules.map(startOf));
  const modeKinds = rulesByMode.map((rules) => rules.map(({ name }) => kinds.of(name)));
  for (const [state, name] of calls) {
    const rule = ruleNamed(name);
    if (rule) args[state] = startOf(rule);
  }
  return {
    operations,
    args,
    nexts,
    ...classify(sets.items),
    modes,
    modeKinds,
    modeNames,
    channelNames: channels.items,
    commands: commands.items,
  };
}

/** Neighbouring arms of one character become one arm, so that a table of Unicode ranges is a single step. */
function withCharsJoined(
  choice: ExprOf<"choice", LexerExpr["kind"]>,
  singleChar: (expr: LexerExpr) => CharSet | null,
): LexerExpr[] {
  const runs: LexerExpr[][] = [];
  for (const arm of choice.arms) {
    const run = runs.at(-1);
    if (run?.[0] && singleChar(run[0]) && singleChar(arm)) run.push(arm);
    else runs.push([arm]);
  }
  return runs.flatMap((arms) => (arms.length > 1 ? { ...choice, arms } : arms));
}

/** Puts the characters that no set tells apart into one class. */
function classify(charSets: readonly CharSet[]): Pick<LexerTables, "ranges" | "classes" | "sets"> {
  const ranges = [...new Set([0, ...charSets.flat().flatMap(([first, last]) => [first, last + 1])])].sort(
    (a, b) => a - b,
  );
  const intervals = new Map(ranges.map((bound, interval) => [bound, interval]));
  const holders = ranges.map((): number[] => []);
  charSets.forEach((set, number) => {
    for (const [first, last] of set) {
      for (let at = intervals.get(first) ?? 0; at < (intervals.get(last + 1) ?? 0); at++) holders[at]?.push(number);
    }
  });
  const numbering = new Numbering<readonly number[]>();
  const classes = holders.map((holding) => numbering.of(holding) + 1);
  const sets = charSets.map((): number[] => []);
  numbering.items.forEach((holding, number) => {
    for (const set of holding) sets[set]?.push(number + 1);
  });
  return { ranges, classes, sets };
}
