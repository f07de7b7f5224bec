import type { TokenCode } from "@tbnf/codegen";
import { compileLexer } from "@tbnf/core";
import { bind, call, dispatch, evaluate, expression, primitive, read, returning } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/ir.ts";
import { type Type, VOID } from "../ir/types.ts";
import { lowerData } from "./data.ts";
import type { EngineLowering, Parts } from "./engine.ts";
import { lowerHooks } from "./hooks.ts";

export function lowerTokenEngine(code: TokenCode, parts: Parts): EngineLowering {
  const { tables, descent } = code;
  const { lexer } = tables;
  const dfa = compileLexer(lexer);
  const hooks = lowerHooks(code, parts);
  const loading =
    (data: unknown) =>
    (_: unknown, type: Type): Statement[] => [returning(lowerData(data, type, parts.engine))];

  function makeDfa(type: Type): Expression {
    const { engine } = parts;
    const { classes } = engine;
    if (type.kind !== "object") throw new Error("a DFA is an object");
    const maker = classes.maker(type.class);
    const [first, source] = maker.parameters;
    const loader = source?.type.kind === "object" ? [call(classes.maker(source.type.class))] : [];
    const empty = call(maker, lowerData(lexer, first?.type ?? VOID, engine), ...loader);
    if (!dfa.tables) return empty;
    const load = classes.method(type.class, "load");
    return call(load, empty, lowerData(dfa.tables, load.parameters[1]?.type ?? VOID, engine));
  }

  return {
    cache: "TokenCache",
    publicClasses: hooks.publicClasses,
    supplies: {
      types: {
        Dfa: dfa.isComplete ? "Dfa" : dfa.tables ? "PartialDfa" : "Scanner",
        Tokenizer: hooks.hasLexerHooks ? "ExternTokenizer" : "Tokenizer",
        ScanTest: "Tokenizer",
        PredicateTest: "Answers",
        AutomatonLoader: "AutomatonSource",
        SearchHost: "ParserHost",
        Derivation: "MarkReader",
      },
      values: {
        ...hooks.values,
        HAS_DESCENT: () => expression(descent !== null),
        DESCENDS_PARTIALLY: () => expression(descent?.allowsPartial ?? false),
        HAS_SEARCH: () => expression(descent?.needsSearch ?? true),
      },
      bodies: {
        ...hooks.bodies,
        loadTables: loading(tables),
        loadNames: loading({ ...lexer, kinds: tables.kinds }),
        loadAutomaton: loading(lexer),
        loadDfa: (_, type) => [returning(makeDfa(type))],
        descend(parameters) {
          const [rule = expression(0), ...rest] = parameters.map(read);
          const zero = expression(0);
          const matchers = [...(descent?.matchers ?? [])];
          return dispatch(
            rule,
            matchers.map(([number, it]) => [number, [returning(parts.rules.call(it, [...rest, zero, zero], zero))]]),
          );
        },
        readChainNode(parameters) {
          const { rules } = parts;
          const [rule = expression(0), ...rest] = parameters.map(read);
          const cases = code.routines.flatMap((reader, number): [number, Statement[]][] => {
            if (!code.chained.has(reader)) return [];
            const out: Statement[] = [];
            const node = bind("node", rules.call(reader, rest, expression(0)), out);
            out.push(...rules.chainLevel(reader, rest[0] ?? rule));
            return [[number, [...out, evaluate(primitive("push", VOID, rules.cornersOf(reader), node))]]];
          });
          return dispatch(rule, cases);
        },
      },
    },
    entry(rule) {
      const entry = code.entries.get(rule);
      if (entry?.read.kind !== "lambda") throw new Error(`${rule} is no entry point`);
      const out: Statement[] = [];
      const { variable } = bind("tokens", call(parts.engine.routine("deriveInput"), entry.number), out);
      const locals = new Map(entry.read.parameters.map((it) => [it, variable]));
      return [...out, ...parts.rules.body(entry.read.body, { locals, depth: expression(0) })];
    },
  };
}
