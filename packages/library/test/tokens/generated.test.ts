import { settingsOf } from "@tbnf/codegen";
import { analyzeGrammar, createSyntaxParser, mapChildren, Reporter } from "@tbnf/core";
import { grammars, show, textsUpTo } from "@tbnf/core/testing";
import { unpackNumbers } from "@tbnf/runtime";
import { typeErrors } from "@tbnf/testing";
import { dataProperties, typeScriptBackend } from "@tbnf/typescript";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../src/load.ts";

const g4 = (rules, options = {}) => load(`grammar G; ${rules}`, { path: "G.g4", ...options });

test("on random grammars, values hold what the syntax tree holds, and their modules pass strict TypeScript", () => {
  const files = [];
  const withFields = (expr) => {
    const name =
      expr.kind === "call" ? expr.rule : expr.kind === "token" && expr.kinds.length === 1 ? expr.kinds[0] : null;
    return name ? { kind: "field", name, body: expr, collects: false, span: expr.span } : mapChildren(expr, withFields);
  };
  const partsOf = ({ $type, position, ...fields }) => ({
    $type,
    position,
    parts: Object.values(fields)
      .flat()
      .filter(Boolean)
      .map((part) => (part.$type ? partsOf(part) : part))
      .map((it) => JSON.stringify(it))
      .sort(),
  });
  const property = fc.property(grammars, fc.boolean(), (plain, optimize) => {
    const grammar = { ...plain, rules: plain.rules.map((rule) => ({ ...rule, body: withFields(rule.body) })) };
    const analysis = analyzeGrammar(grammar, { positions: true }, new Reporter());
    files.push(...typeScriptBackend({})(analysis, settingsOf({ language: `g${files.length}` }), new Reporter()));
    // A set of two tokens has no field, so where there is one, only the nodes are compared.
    const dropsTokens = show(plain).includes("[ab]");
    const [generated, syntax] = [parserOf(analysis, { optimize }), createSyntaxParser(analysis)];
    for (const text of textsUpTo(4)) {
      const [result, tree] = [generated.tryParse(text), syntax.parse("S", text)];
      expect(result.error?.message, `${show(plain)} on "${text}"`).toBe(tree.error?.message);
      if (!tree.ok) continue;
      let at = 0;
      const expected = ({ rule, children }) => {
        const start = at;
        const parts = children.flatMap((child) => {
          if (child.rule) return JSON.stringify(expected(child));
          at++;
          return dropsTokens ? [] : JSON.stringify(child);
        });
        return { $type: rule, position: { start, end: at }, parts: parts.sort() };
      };
      const value = JSON.parse(JSON.stringify(result.value, (_, it) => (dropsTokens && it?.kind ? null : it)));
      expect(partsOf(value), `${show(plain)} on "${text}"`).toEqual(expected(tree.value));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  expect(typeErrors(files)).toBe("");
});

test.each([
  ["left", "list : item { note($1) } | list item { note($2) }"],
  ["right", "list : item { note($1) } | item list { note($2) }"],
])("actions run once each, children first and from left to right, in a long %s-recursive list", (side, list) => {
  const events = [];
  const externs = { see: (token) => events.push(token.start), note: () => events.push("list") };
  const declarations = "extern var see : token -> int  extern var note : int -> int";
  const source = `${declarations} start : list "!" { 0 } | list { 0 } ${list} item : "a" { see($1) }`;
  const parser = load(source, { path: "g.tbnf", externs });
  expect(parser.tryParse(`${"a".repeat(2000)}?`).ok).toBe(false);
  expect(events).toEqual([]);
  parser.parse("a".repeat(2000));
  const items = Array.from({ length: 2000 }, (_, at) => at);
  expect(events).toEqual(
    side === "left" ? items.flatMap((at) => [at, "list"]) : [...items, ...items.map(() => "list")],
  );
});

test("a parser can be used again from within its own predicates, and after they throw", () => {
  const externs = {
    balanced({ text }) {
      if (text === "<!>") throw new RangeError("no");
      return parser.tryParse(text.slice(1, -1)).ok;
    },
    inner: (view) => view.peek(0)?.kind !== "Q" || parser.tryParse("a a").ok,
  };
  const parser = g4("s : ({inner()}? (Q | A))* ; A : 'a' ; Q : '<' ~[<>]* '>' {balanced()}? ; S : ' ' -> skip ;", {
    externs,
  });
  expect(() => parser.parse("a <!>")).toThrow(RangeError);
  expect(parser.parse("a <a a> a <> a").Q.map(({ text }) => text)).toEqual(["<a a>", "<>"]);
  expect(parser.tryParse("a <b>").error.offset).toBe(2);
});

test("partial ends after the last token, whatever follows", () => {
  const parser = g4("s : A (',' A)* ; A : 'a' ; S : ' ' -> skip ;");
  expect(parser.tryParse("a, a , %", { partial: true })).toMatchObject({
    end: 4,
    value: { A: [{ start: 0 }, { start: 3 }] },
  });
  expect(parser.tryParse("a ")).toMatchObject({ end: 2 });
  expect(parser.tryParse("%", { partial: true, source: "f" }).error.message).toBe('f:1:1: expected "a", found "%"');
});

test("a trace follows the derivation, or the best attempt up to the error", () => {
  const parser = g4("s : e '!' | e ';' ; e : e '+' n | n ; n : '1' ;", { trace: true });
  const traceOf = (text) => {
    const lines = [];
    parser.tryParse(text, {
      trace: ({ kind, rule, start, end, depth }) => lines.push(`${depth} ${kind} ${rule} ${start}-${end}`),
    });
    return lines;
  };
  const first = ["0 enter s 0-0", "1 enter e 0-0", "2 enter n 0-0", "2 match n 0-1", "1 match e 0-1"];
  expect(traceOf("1;")).toEqual([...first, "0 match s 0-2"]);
  expect(traceOf("1+;")).toEqual([
    ...first,
    "1 enter e 0-0",
    "2 enter n 2-2",
    "2 fail n 2-2",
    "1 fail e 0-0",
    "0 fail s 0-0",
  ]);
});

test("a table of many megabytes is still a call that the engine accepts", () => {
  const numbers = Array.from({ length: 1_200_000 }, (_, at) => 2 ** 30 + at);
  const code = dataProperties({ unpacked: numbers }).join("\n");
  const { unpacked } = new Function("unpackNumbers", `return {${code}}`)(unpackNumbers);
  expect([unpacked.length, unpacked.every((number, at) => number === numbers[at])]).toEqual([numbers.length, true]);
});
