import { lowerParser, POSITION, type Settings, TOKEN, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import { type Analysis, type Encoding, entryRules, type Reporter, type Rule, UTF8, UTF16 } from "@tbnf/core";
import { RUNTIME_SOURCES } from "@tbnf/runtime/sources";
import DRIVER_SOURCES from "../drivers?sources";
import { build, expression, guard, primitive, read } from "../ir/build.ts";
import { Routine, Variable } from "../ir/ir.ts";
import { BUFFER, CHANNEL_TOKEN, type Class, CONTEXT, VOID } from "../ir/types.ts";
import { type Linked, link } from "../passes/link.ts";
import { type Declaration, indexDeclarations } from "../reader/declarations.ts";
import { EngineReader, type Supplies } from "../reader/engine-reader.ts";
import type { Parts } from "./engine.ts";
import { Heights, type LevelSizes } from "./heights.ts";
import { lowerOrderedEngine } from "./ordered.ts";
import { Rules } from "./rules.ts";
import { lowerTokenEngine } from "./tokens.ts";

export interface Entry {
  readonly rule: Rule;
  readonly isStart: boolean;
  /** A routine of the parser without parameters. It gives the rule's value, or halts. */
  readonly routine: Routine;
  readonly type: ValueType;
}

/**
 * A whole parser, with nothing in it that its entry points do not use. A target prints it, and adds a driver that
 * makes a parser for each pass, calls an entry, and after a halt asks `conclude`.
 */
export interface Program extends Linked {
  readonly definitions: readonly TypeDefinition[];
  readonly entries: readonly Entry[];
  /** The state that a parser is given, besides its input. `drivers/parser.ts` describes each. */
  readonly arguments: Readonly<Record<"context" | "isPartial" | "maxDepth" | "listens" | "engine", Variable>>;
  readonly matchEnd: Variable;
  /** State that counts the levels of trees, for a target with `levelSizes`. */
  readonly height: Variable;
  /** Whether any extern takes the context, whose type the externs then define. */
  readonly usesContext: boolean;
  /** What the support code calls. `newEngine` makes what serves one parse at a time, and is worth keeping for the next. */
  readonly driver: Readonly<Record<"newEngine" | "conclude" | "reportOfInvalidText" | "quoteJson", Routine>>;
  readonly failure: Class;
  readonly report: Class;
}

/** Only V8 gains from keeping buffers. Elsewhere each parse clears its own, so they start small. */
const FIRST_BUFFER = 64;

let declarations: ReadonlyMap<string, Declaration> | undefined;

/** The grammar must have no TypeScript. `change` may rewrite each routine's body before the program is linked. */
export function lowerProgram(
  analysis: Analysis,
  settings: Settings,
  encoding: Encoding,
  report: Reporter,
  change?: (routine: Routine) => void,
  levelSizes?: LevelSizes,
): Program {
  const code = lowerParser(analysis, settings, encoding, report);
  const parts: Parts = {
    get engine() {
      return engine;
    },
    get rules() {
      return rules;
    },
  };
  const lowering =
    code.engine.kind === "tokens" ? lowerTokenEngine(code.engine, parts) : lowerOrderedEngine(code, code.engine, parts);
  const own = lowering.supplies;
  const supplies: Supplies = {
    types: { ...own.types, Token: TOKEN, Position: POSITION, ChannelToken: CHANNEL_TOKEN, Context: CONTEXT },
    values: {
      ...own.values,
      input: () => primitive("input", expression("").type),
      engine: () => read(cache),
      UNIT_BITS: () => expression(encoding === UTF8 ? 8 : encoding === UTF16 ? 16 : 32),
      HAS_LEXER: () => expression(code.engine.kind === "tokens"),
    },
    macros: {
      takeBuffer: (length = expression(FIRST_BUFFER)) => primitive("newBuffer", BUFFER, length),
      takeZeros: (length) => primitive("newBuffer", BUFFER, length),
      throwRangeError: (message) => primitive("misuse", VOID, message),
      throwTypeError: (message) => primitive("misuse", VOID, message),
      releaseBuffer: () => build(VOID),
      isTooDeep: (depth) => guard("limit", [depth, engine.value("maxDepth")]),
      copyNumbers: (...args) => primitive("copyNumbers", VOID, ...args),
      pointAt: (offset) => primitive("pointAt", offset.type, offset),
      unitAt: (offset) => primitive("unitAt", offset.type, offset),
    },
    bodies: {
      ...own.bodies,
      halt: (parameters) => parameters.map((failure) => ({ kind: "halt", value: read(failure) })),
    },
  };
  declarations ??= indexDeclarations([...RUNTIME_SOURCES, ...DRIVER_SOURCES]);
  const engine = new EngineReader(declarations, supplies);
  const heights = new Heights(levelSizes?.(code.schema.definitions) ?? null);
  const rules = new Rules(code, engine, heights);
  const { classes } = engine;
  const cache = new Variable("engine", engine.typeNamed(lowering.cache), "state");

  const { grammar } = analysis;
  const entries = entryRules(grammar).map((rule): Entry => {
    const type = code.schema.ofRule(rule.name);
    const routine = new Routine(`enter ${rule.name}`, type);
    routine.isOfGrammar = true;
    routine.body = lowering.entry(rule.name, type);
    return { rule, isStart: rule.name === grammar.start, routine, type };
  });
  const driver = {
    newEngine: classes.maker(classes.named(lowering.cache)),
    conclude: engine.routine("conclude"),
    reportOfInvalidText: engine.routine("reportOfInvalidText"),
    quoteJson: engine.routine("quoteJson"),
  };
  const given = {
    context: engine.variable("context"),
    isPartial: engine.variable("isPartial"),
    maxDepth: engine.variable("maxDepth"),
    listens: engine.variable("listens"),
    engine: cache,
  };
  const hooked = lowering.publicClasses.flatMap((name) => classes.publish(name));
  engine.finish();
  const roots = [...entries.map(({ routine }) => routine), ...Object.values(driver), ...hooked];
  const linked = link(roots, rules.routines, Object.values(given), change);
  return {
    ...linked,
    // The users of a rule with actions name the inferred type itself.
    definitions: code.schema.definitions.filter((it) => {
      const ofRule = typeof it.origin === "object" && it.kind === "alias" ? code.schema.ofRule(it.origin.name) : null;
      return !ofRule || (ofRule.kind === "named" && ofRule.definition === it);
    }),
    entries,
    arguments: given,
    matchEnd: engine.variable("matchEnd"),
    height: heights.height,
    usesContext: linked.externs.some(({ signature }) => signature.kind !== "value"),
    driver,
    failure: classes.named("Failure"),
    report: classes.named("Report"),
  };
}
