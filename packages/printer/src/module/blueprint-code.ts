import { renamerOf } from "@tbnf/codegen";
import { type Constructor, Reporter } from "@tbnf/core";
import type { ModuleContext, TopLevel } from "@tbnf/typescript";
import { declareFunction, declareTables, listed, specifierOf } from "@tbnf/typescript";
import { type Code, indent, quote } from "@tbnf/typescript/syntax";
import { type Drawing, drawBlueprint } from "../plan/blueprint.ts";
import {
  type Blueprint,
  blueprintForms,
  type Form,
  type LexerForm,
  type Pattern,
  type RuleForm,
} from "../runtime/blueprint.ts";

/** Longer sets of characters are written once, however often they are used. */
const MOST_RANGES_IN_PLACE = 12;

/** The blueprint, with fields named as the configuration has them. */
export function drawingOf({ analysis, settings }: Pick<ModuleContext, "analysis" | "settings">): Drawing {
  const rename = renamerOf(settings.config, new Reporter());
  return drawBlueprint(analysis, (name: string, owner: Constructor) => rename("rename_field", name, owner));
}

/** The types that name the rules and their values. */
export function ruleTypes(context: ModuleContext): TopLevel[] {
  const start = quote(context.analysis.grammar.start);
  return [
    `import { $rules } from ${specifierOf(context)};`,
    "export type RuleName = keyof typeof $rules;",
    'export type ValueOf<Rule extends RuleName> = ReturnType<(typeof $rules)[Rule]["parse"]>;',
    `type Context = Exclude<NonNullable<Parameters<(typeof $rules)[${start}]["parse"]>[1]>["context"], undefined>;`,
  ];
}

/** A function `blueprint` that gives as much of the blueprint as the purpose needs. */
export function declareBlueprint(whole: Blueprint, purpose: "print" | "sample"): TopLevel[] {
  const writer = new FormWriter();
  const rules = whole.rules
    .slice(0, purpose === "print" && whole.lexer ? whole.ruleCount : undefined)
    .flatMap((rule, number) => writer.rule(purpose === "print" ? rule : { ...rule, patterns: [], levels: [] }, number));
  const { chars, lexer, positionKeys } = whole;
  const fields = [
    `start: ${quote(whole.start)},`,
    `ruleCount: ${whole.ruleCount},`,
    "rules: [",
    ...indent(rules),
    "],",
    ...(chars
      ? [
          "chars: {",
          ...indent([
            `whitespace: ${chars.whitespace},`,
            ...numbers("word", chars.word),
            `pairs: ${quote(chars.pairs)},`,
          ]),
          "},",
        ]
      : ["chars: null,"]),
    ...(lexer
      ? [
          "lexer: {",
          ...indent(lexerCode(purpose === "print" ? { ...lexer, sources: [] } : { ...lexer, spellings: [] })),
          "},",
        ]
      : ["lexer: null,"]),
    `positionKeys: ${positionKeys ? list(positionKeys.map(quote)) : "null"},`,
  ];
  const declared = declareFunction({
    comment: ["// The grammar, as the code above runs it. A call names a rule by its number."],
    name: "blueprint",
    parameters: {},
    returns: "Blueprint",
    body: [
      `const { ${[...writer.used].sort().join(", ")} } = blueprintForms;`,
      ...[...writer.sets].flatMap(([ranges, name]) => listed(`const ${name} = chars(`, ranges.map(String), ");")),
      ...(lexer ? ["const tokens = tokenTables();"] : []),
      "return {",
      ...indent(fields),
      "};",
    ],
  });
  if (!lexer) return [declared];
  const network = { states: [], routines: [], decisions: [], sharedCalls: [], sets: [] };
  return [declared, declareTables("tokenTables", { kinds: lexer.kinds, spellings: {}, lexer: lexer.tables, network })];
}

function list(items: readonly (string | number)[]): string {
  return `[${items.join(", ")}]`;
}

function numbers(key: string, items: readonly number[]): Code {
  return listed(`${key}: [`, items.map(String), "],");
}

function lexerCode({ openKinds, bridges, spellings, sources, hasExterns }: LexerForm): Code {
  const texts = (key: string, items: readonly string[]): Code => listed(`${key}: [`, items.map(quote), "],");
  const rows = (key: string, items: readonly (readonly (string | number | null)[])[]): Code =>
    listed(
      `${key}: [`,
      items.map((row) => list(row.map((it) => (typeof it === "string" ? quote(it) : `${it}`)))),
      "],",
    );
  return [
    "kinds: tokens.kinds,",
    ...texts("openKinds", openKinds),
    ...rows("spellings", spellings),
    ...rows("bridges", bridges),
    ...rows("sources", sources),
    `hasExterns: ${hasExterns},`,
    "tables: tokens.lexer,",
  ];
}

/** Writes forms as calls of `blueprintForms`, leaving out arguments that have their default. */
class FormWriter {
  readonly used = new Set<keyof typeof blueprintForms>();
  readonly sets = new Map<readonly number[], string>();

  rule(rule: RuleForm, number: number): Code {
    const plain = blueprintForms.rule("", []);
    const traits = (["yields", "skips", "isChecked", "isLeftRecursive", "isOperand", "tail"] as const).flatMap(
      (key) => {
        const value = rule[key];
        return value === plain[key] ? [] : [`${key}: ${typeof value === "string" ? quote(value) : value}`];
      },
    );
    if (rule.levels.length > 0) traits.push(`levels: ${list(rule.levels.map(list))}`);
    if (rule.patterns.length > 0) traits.push(`patterns: ${list(rule.patterns.map((it) => this.#pattern(it)))}`);
    this.used.add("rule");
    const ending = traits.length > 0 ? `], { ${traits.join(", ")} }),` : "]),";
    return listed(
      `/* ${number} */ rule(${quote(rule.name)}, [`,
      rule.arms.map((arm) => this.#form(arm)),
      ending,
    );
  }

  #call(
    name: keyof typeof blueprintForms,
    args: readonly (string | number | boolean)[],
    defaults: readonly unknown[] = [],
  ): string {
    this.used.add(name);
    const given = [...args];
    while (given.length > 0 && given.at(-1) === defaults[given.length - 1]) given.pop();
    return `${name}(${given.join(", ")})`;
  }

  #form(form: Form): string {
    const orNull = (text: string | null): string => (text === null ? "null" : quote(text));
    switch (form.kind) {
      case "literal":
        return this.#call("lit", [quote(form.text), quote(form.place), form.ignoresCase], [null, '"plain"', false]);
      case "chars": {
        if (form.ranges.length <= MOST_RANGES_IN_PLACE) return this.#call("chars", form.ranges);
        const name = this.sets.get(form.ranges) ?? `set${this.sets.size + 1}`;
        this.used.add("chars");
        this.sets.set(form.ranges, name);
        return name;
      }
      case "token":
        return this.#call(
          "token",
          [list(form.kinds.map(quote)), quote(form.place), form.negated],
          [null, '"plain"', false],
        );
      case "call":
        return this.#call("call", [form.rule, orNull(form.side)], [null, "null"]);
      case "sequence":
      case "choice":
        return this.#call(
          form.kind === "choice" ? "alt" : "seq",
          form.items.map((item) => this.#form(item)),
        );
      case "repeat":
        return this.#call(form.max === 1 ? "opt" : "many", [this.#form(form.body), form.min], [null, 0]);
      case "lookahead":
        return this.#call("ahead", [this.#form(form.body), form.negated]);
      case "field":
        return this.#call("field", [form.slot, this.#form(form.body), orNull(form.wrapper)], [null, null, "null"]);
      case "end":
        return this.#call("end", []);
    }
  }

  #pattern(pattern: Pattern): string {
    const all = (patterns: readonly Pattern[]): string => list(patterns.map((it) => this.#pattern(it)));
    switch (pattern.kind) {
      case "slot":
        return this.#call("slot", [pattern.slot, quote(pattern.arity)], [null, '"one"']);
      case "text":
        return this.#call("text", [pattern.slot]);
      case "constant":
        return this.#call("constant", [typeof pattern.value === "string" ? quote(pattern.value) : pattern.value]);
      case "object": {
        const fields = pattern.fields.map(([key, part]) => list([quote(key), this.#pattern(part)]));
        return this.#call("object", [pattern.tag === null ? "null" : quote(pattern.tag), ...fields]);
      }
      case "list": {
        const { before, rest, after } = pattern;
        return this.#call("list", [all(before), rest ? this.#pattern(rest) : "null", all(after)], [null, "null", "[]"]);
      }
      case "ignored":
      case "opaque":
        return this.#call(pattern.kind, []);
    }
  }
}
