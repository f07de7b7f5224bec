import { END_OF_INPUT } from "@tbnf/core";
import type { Statement } from "../context.ts";
import { declareFunction } from "../module/declare.ts";
import { block, type Code, indent, quote } from "../module/syntax.ts";
import type { ParserParts } from "./parser-parts.ts";

const CORE_STATE: Code = [
  '// The state of the parse under way. A parse saves and restores it, so one may start within another.\n// It is `var` because every use of a top-level `let` costs a check that it has been set.\nvar input = "";',
  "// Where the value that a rule has just returned ends.\nvar end = 0;",
  "// Where a recursive rule was last entered, which is where the stack ran out if it does.\nvar depthReached = 0;",
  "// Failures before this offset are not recorded. The first pass records none; a second finds what to report.\nvar listenFrom = SILENT;",
  "// For each group in EXPECTED, the farthest offset at which it was missed.\nvar missedAt: number[] = [];",
];

/** The parser's state, and the function that sets it up and runs an entry rule. Asked for after all other functions. */
export function declareDriver(parts: ParserParts): { state: Statement[]; run: Statement } {
  const { callsUserFunctions, state } = parts;
  const { trace } = parts.context.settings;
  if (trace) state.set("traceDepth", { type: "number", idle: "0" });
  const endGroup = parts.groupOf([END_OF_INPUT]);
  const options = [
    ...(callsUserFunctions
      ? [{ name: "context", type: "Context", idle: "undefined as Context", given: "options.context as Context" }]
      : []),
    ...(trace
      ? [
          {
            name: "tracer",
            type: "(event: TraceEvent) => void",
            idle: "() => {}",
            given: "options.trace ?? consoleTracer(text)",
          },
        ]
      : []),
  ];
  const saved = [
    "input",
    "end",
    "depthReached",
    "listenFrom",
    "missedAt",
    ...options.map(({ name }) => name),
    ...state.keys(),
  ].join(", ");
  // A second pass would repeat a trace, and might not repeat what functions did with their context.
  const firstListensFrom = trace ? "0" : callsUserFunctions ? "options.context === undefined ? SILENT : 0" : "SILENT";
  const misses = state.has("externMisses")
    ? "[...missedAt, ...externMisses.values()], [...EXPECTED, ...Array.from(externMisses.keys(), (label) => [label])]"
    : "missedAt, EXPECTED";

  const pass: Code = [
    "listenFrom = from;",
    "missedAt = from < SILENT ? EXPECTED.map(() => -1) : [];",
    ...Array.from(state, ([name, { idle, fresh }]) => `${name} = ${fresh ?? idle};`),
    "let value = rule(skips ? skip(contentStart(text)) : contentStart(text));",
    "const stop = value === FAIL ? -1 : skips && !options.partial ? skip(end) : end;",
    "if (value !== FAIL && (options.partial || stop === text.length)) return { ok: true, value, end: stop };",
    "// Otherwise the collector would carry this tree through the next pass.",
    "value = FAIL;",
    "// The error is nearly always close to where the first pass ended, so the second listens only from there.",
    ...block("if (from === SILENT)", ["from = Math.max(Math.max(stop, depthReached) - 4096, 0);", "continue;"]),
    `miss(stop, ${endGroup});`,
    `const failure = farthestFailure(${misses}, stop);`,
    ...block("if (from === 0 || failure.offset > from + 2048)", [
      "return { ok: false, error: new ParseError(text, failure, options.source) };",
    ]),
    "from = 0;",
  ];
  const run = declareFunction({
    name: "run",
    typeParameters: ["Value"],
    parameters: {
      rule: "(pos: number) => Value | Failed",
      skips: "boolean",
      text: "string",
      options: "ParseOptions<Context>",
    },
    returns: "ParseResult<Value>",
    body: [
      `const outer = { ${saved} };`,
      "try {",
      ...indent(["input = text;", ...options.map(({ name, given }) => `${name} = ${given};`)]),
      ...indent(block(`for (let from = ${firstListensFrom}; ; )`, pass)),
      "} catch (error) {",
      "  if (!isStackOverflow(error)) throw error;",
      '  const failure: Failure = { code: "too-deep", offset: Math.min(depthReached, text.length), expected: [] };',
      "  return { ok: false, error: new ParseError(text, failure, options.source) };",
      "} finally {",
      `  ({ ${saved} } = outer);`,
      "}",
    ],
  });
  const variables = [...options, ...Array.from(state, ([name, variable]) => ({ name, ...variable }))];
  const groups = parts.groups.map((labels, group) => `/* ${group} */ [${labels.map(quote).join(", ")}],`);
  const expected = ["const EXPECTED: string[][] = [", ...indent(groups), "];"].join("\n");
  return {
    state: [expected, ...CORE_STATE, ...variables.map(({ name, type, idle }) => `var ${name}: ${type} = ${idle};`)],
    run,
  };
}
