import { renamerOf } from "@tbnf/codegen";
import { type Constructor, Reporter } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import {
  declareFunction,
  declareTables,
  importValues,
  listed,
  type ModuleContext,
  specifierOf,
  type TopLevel,
} from "@tbnf/typescript";
import { type Code, indent, quote } from "@tbnf/typescript/syntax";
import { type PlannedGrammar, planRuntimeGrammar } from "../plan/grammar.ts";
import { exprBuilders, type RuntimeExpr } from "../runtime/exprs.ts";
import {
  patternBuilders,
  type RuntimeGrammar,
  type RuntimeLexer,
  type RuntimeRule,
  runtimeRule,
  type ValuePattern,
} from "../runtime/grammar.ts";

/** Longer lists of numbers, which are sets of characters, are written once however often they are used. */
const MOST_NUMBERS_INLINE = 6;
const BUILDERS = { ...exprBuilders, ...patternBuilders };

type Datum = string | number | boolean | null | RuntimeExpr | ValuePattern | readonly Datum[];

/** The grammar, with fields named as the configuration has them. */
export function plannedGrammarOf({ analysis, settings }: Pick<ModuleContext, "analysis" | "settings">): PlannedGrammar {
  const rename = renamerOf(settings.config, new Reporter());
  return planRuntimeGrammar(analysis, (name: string, owner: Constructor) => rename("rename_field", name, owner));
}

/** The types that name the rules and their values. */
export function ruleTypes(context: ModuleContext): TopLevel[] {
  const start = quote(context.analysis.grammar.start);
  return [
    ...importValues(["$rules"], specifierOf(context.settings)),
    "export type RuleName = keyof typeof $rules;",
    'export type ValueOf<Rule extends RuleName> = ReturnType<(typeof $rules)[Rule]["parse"]>;',
    `type Context = Exclude<NonNullable<Parameters<(typeof $rules)[${start}]["parse"]>[1]>["context"], undefined>;`,
  ];
}

/** A function `grammar` that gives as much of the grammar as the purpose needs. */
export function declareGrammar(whole: RuntimeGrammar, purpose: "print" | "sample"): TopLevel[] {
  const writer = new DataWriter();
  const rules = whole.rules
    .slice(0, purpose === "print" && whole.lexer ? whole.ruleCount : undefined)
    .flatMap((rule, number) =>
      writer.rule(purpose === "print" ? rule : { ...rule, patterns: [], levels: [], interleaves: false }, number),
    );
  const { start, ruleCount, positionKeys, hintKey, chars, lexer } = whole;
  const lexerCode = ({ kinds, tables, ...data }: RuntimeLexer): Code => [
    "kinds: tokens.kinds,",
    "tables: tokens.lexer,",
    ...writer.fields(purpose === "print" ? { ...data, sources: [] } : { ...data, spellings: [] }),
  ];
  const fields = [
    ...writer.fields({ start, ruleCount, positionKeys, hintKey }),
    ...["rules: [", ...indent(rules), "],"],
    ...(chars ? ["chars: {", ...indent(writer.fields({ ...chars })), "},"] : ["chars: null,"]),
    ...(lexer ? ["lexer: {", ...indent(lexerCode(lexer)), "},"] : ["lexer: null,"]),
  ];
  const declared = declareFunction({
    comment: ["// The grammar, as the code above runs it. A call names a rule by its number."],
    name: "grammar",
    parameters: {},
    returns: "RuntimeGrammar",
    body: [
      ...writer.declarations(),
      ...(lexer ? ["const tokens = tokenTables();"] : []),
      "return {",
      ...indent(fields),
      "};",
    ],
  });
  if (!lexer) return [declared];
  const states = { operations: [], args: [], nexts: [], emptyNexts: [], roles: [] };
  const network = { ...states, routines: [], decisions: [], sharedCalls: [], sets: [] };
  const wording = { delimiters: [], groups: { labels: [], names: [], required: [], optional: [], least: [] } };
  const tables = { kinds: lexer.kinds, spellings: [], lexer: lexer.tables, network, wording };
  return [declared, declareTables("tokenTables", tables)];
}

/** Writes expressions and patterns of any kind as calls of their builders, without arguments that have their default. */
class DataWriter {
  readonly #used = new Set<keyof typeof BUILDERS>();
  /** By their items. */
  readonly #setNames = new Map<string, string>();

  /** What the code that has been written refers to. */
  declarations(): Code {
    const taken = Object.entries({ exprBuilders, patternBuilders }).flatMap(([owner, builders]) => {
      const names = [...this.#used].filter((name) => name in builders).sort();
      return names.length > 0 ? [`const { ${names.join(", ")} } = ${owner};`] : [];
    });
    const sets = [...this.#setNames].flatMap(([items, name]) => listed(`const ${name} = [`, items.split(", "), "];"));
    return [...taken, ...sets];
  }

  fields(record: Readonly<Record<string, Datum>>): Code {
    return Object.entries(record).flatMap(([key, value]) =>
      Array.isArray(value) ? listed(`${key}: [`, this.#all(value), "],") : [`${key}: ${this.#write(value)},`],
    );
  }

  rule({ name, arms, ...traits }: RuntimeRule, number: number): Code {
    const defaults = new Map<string, Datum>(Object.entries(runtimeRule(name, [])));
    const given = Object.entries<Datum>(traits).flatMap(([key, value]) => {
      const code = this.#write(value);
      return code === this.#write(defaults.get(key) ?? null) ? [] : [`${key}: ${code}`];
    });
    const ending = given.length > 0 ? `], { ${given.join(", ")} }),` : "]),";
    return listed(`/* ${number} */ runtimeRule(${quote(name)}, [`, this.#all(arms), ending);
  }

  #all(data: readonly Datum[]): string[] {
    return data.map((datum) => this.#write(datum));
  }

  #write(datum: Datum): string {
    if (typeof datum === "string") return quote(datum);
    if (typeof datum !== "object" || datum === null) return String(datum);
    if ("kind" in datum) return this.#built(datum);
    const items = this.#all(datum).join(", ");
    if (datum.length <= MOST_NUMBERS_INLINE || typeof datum[0] !== "number") return `[${items}]`;
    return remembered(this.#setNames, items, () => `set${this.#setNames.size + 1}`);
  }

  #built({
    kind,
    skips,
    commits,
    ...fields
  }: (RuntimeExpr | ValuePattern) & Pick<RuntimeExpr, "skips" | "commits">): string {
    if (kind === "edge") throw new Error("no grammar has an edge");
    const builder = BUILDERS[kind];
    const values: Datum[] = Object.values(fields);
    const [, ...defaults]: Datum[] = Object.values(Reflect.apply(builder, null, values.slice(0, builder.length)));
    const last = values.findLastIndex(
      (it, at) => at < builder.length || this.#write(it) !== this.#write(defaults[at] ?? null),
    );
    const code = `${kind}(${this.#all(values.slice(0, last + 1)).join(", ")})`;
    this.#used.add(kind);
    if (skips) this.#used.add("skip");
    if (commits) this.#used.add("commit");
    const skipping = skips ? `skip(${code})` : code;
    return commits ? `commit(${skipping})` : skipping;
  }
}
