import type { OrderedCode, ParserCode, Settings } from "@tbnf/codegen";
import { type CharSet, END_OF_INPUT } from "@tbnf/core";
import { VariableDeclarationKind } from "ts-morph";
import type { Engine } from "./engine.ts";
import { declareConstant, declareFunction, type TopLevel } from "./module/structures.ts";
import { indent, quote } from "./module/syntax.ts";
import type { ValueScope } from "./print/expressions.ts";
import { FunctionPrinter } from "./print/functions.ts";
import { listed } from "./tables.ts";
import { printWording } from "./wording.ts";

/** The parser's state lives in variables of the module. `run` saves them, resets them for each pass, and puts them back. */
export function printOrderedEngine(
  code: ParserCode,
  engine: OrderedCode,
  scope: ValueScope,
  { trace }: Settings,
): Engine {
  const { types, nameOf, context } = scope;
  const { pool, runtime } = types.scope;
  const [run, expectations] = [pool.fresh("run"), pool.fresh("EXPECTED")];
  const hasContext = code.operations.has("context");
  const hasExterns = code.operations.has("missExtern") || code.operations.has("missSame");
  const state = code.state.map((it) => ({
    name: nameOf(it),
    type: types.of(it.type),
    value: it.initial ? new FunctionPrinter(scope).expression(it.initial) : "",
  }));
  const contextState = hasContext
    ? [{ name: context, type: types.scope.context(), value: `undefined as ${types.scope.context()}` }]
    : [];
  const shared = [
    "input",
    "end",
    "depthReached",
    "listenFrom",
    "missedAt",
    ...(trace ? ["tracer", "traceDepth"] : []),
    ...(hasExterns ? ["externLabels"] : []),
  ];
  const saved = `{ ${[...shared.map(runtime), ...[...contextState, ...state].map(({ name }) => name)].join(", ")} }`;
  // A second pass would repeat a trace, and might not repeat what functions did with their context.
  const from = trace
    ? "0"
    : hasContext
      ? `options.context === undefined ? ${runtime("SILENT")} : 0`
      : runtime("SILENT");
  const expected = hasExterns ? `[...${expectations}, ${runtime("externLabels")}]` : expectations;
  const pass = (start: string): string =>
    `${runtime("parseText")}<Value>(text, options, rule, skipper, reset, ${expected}, ${start})`;
  const parse = code.operations.has("stopAt")
    ? `${runtime("catchingStops")}((from) => ${pass("from")}, ${expected}, ${from})`
    : pass(from);
  const notes = code.state.find(({ type }) => type.kind === "support" && type.name === "LineNotes");
  const wording = printWording(engine.wording, types.scope);
  const failure = notes ? `${runtime("withLineFault")}(text, ${wording.failure}, ${nameOf(notes)})` : wording.failure;
  const body = [
    `const outer = ${saved};`,
    "const reset = (): void => {",
    ...indent(state.map(({ name, value }) => `${name} = ${value};`)),
    "};",
    "try {",
    ...indent([
      ...(hasContext ? [`${context} = options.context as ${types.scope.context()};`] : []),
      ...(hasExterns ? [`${runtime("externLabels")} = [];`] : []),
      ...(trace
        ? [
            `${runtime("tracer")} = options.trace ?? ${runtime("consoleTracer")}(text);`,
            `${runtime("traceDepth")} = 0;`,
          ]
        : []),
      `const outcome = ${parse};`,
      'if ("ok" in outcome) return outcome;',
      `return { ok: false, error: new ${runtime("ParseError")}(text, ${failure}, options.source) };`,
    ]),
    "} finally {",
    `  (${saved} = outer);`,
    "}",
  ];
  const lists = [[END_OF_INPUT], ...code.expectations].map(
    (labels, number) => `/* ${number} */ [${labels.map(quote).join(", ")}],`,
  );
  return {
    statements: [
      declareConstant(expectations, "string[][]", ["[", ...indent(lists), "]"].join("\n")),
      ...wording.statements,
      ...code.sets.flatMap((set) => declareSet(set, scope)),
      ...[...contextState, ...state].map(({ name, type, value }) => ({
        ...declareConstant(name, type, value),
        declarationKind: VariableDeclarationKind.Var,
      })),
      declareFunction({
        name: run,
        typeParameters: ["Value"],
        parameters: {
          rule: `(pos: number) => Value | ${runtime("Failed")}`,
          skipper: "((pos: number) => number) | null",
          text: "string",
          options: `${runtime("ParseOptions")}<${types.scope.context()}>`,
        },
        returns: `${runtime("ParseResult")}<Value>`,
        body,
      }),
    ],
    entry(rule) {
      const entry = engine.entries.get(rule);
      return `(text, options) => ${run}<${types.of(code.schema.ofRule(rule))}>(${entry && nameOf(entry.routine)}, ${entry?.skip ? nameOf(entry.skip) : "null"}, text, options)`;
    },
  };
}

/** A table answers for ASCII, and a search of the ranges for the rest. */
function declareSet(set: CharSet, { types, nameOf }: ValueScope): TopLevel[] {
  const { pool, runtime } = types.scope;
  const [ranges, table] = [pool.fresh("RANGES"), pool.fresh("ASCII")];
  const lookup = set.every(([, last]) => last < 128)
    ? `code >>> 7 === 0 && ${table}[code] === 1`
    : `code >>> 7 === 0 ? ${table}[code] === 1 : ${runtime("inRanges")}(${ranges}, code)`;
  return [
    declareConstant(ranges, null, listed("[", set.flat().map(String), "]").join("\n")),
    declareConstant(table, null, `${runtime("asciiTable")}(${ranges})`),
    declareConstant(nameOf(set), null, `(code: number): boolean => ${lookup}`),
  ];
}
