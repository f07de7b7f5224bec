import type { Settings } from "@tbnf/codegen";
import { type Analysis, entryRules, type Reporter, withEveryRuleAsEntry } from "@tbnf/core";
import { type ActionCode, createActionCode } from "./actions/index.ts";
import type { Engine, ModuleContext, Statement } from "./context.ts";
import { createExterns, type ExternBindings } from "./externs.ts";
import { assembleModule } from "./module/assemble.ts";
import { NamePool, userName } from "./module/names.ts";
import { docComment, indent, literalKey, propertyName } from "./module/syntax.ts";
import { createOrderedEngine } from "./ordered/index.ts";
import { createTokenEngine } from "./tokens/index.ts";
import { RuleTypes } from "./value-types.ts";

const REEXPORTS = [
  "ParseError",
  "ParseOptions",
  "ParseResult",
  "Parser",
  "Position",
  "Token",
  "TraceEvent",
  "ExternResult",
];

/** The names and types of a parser module, which the modules beside it are written against too. */
export class ParserContext implements ModuleContext {
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly report: Reporter;
  readonly externs: ExternBindings;
  readonly actions: ActionCode;
  readonly types: RuleTypes;
  /** The exported name of each `@export` rule's parser, without `userName`'s mark. */
  readonly entryNames: ReadonlyMap<string, string>;

  constructor(analysis: Analysis, settings: Settings, report: Reporter) {
    this.analysis = analysis;
    this.settings = settings;
    this.report = report;
    this.externs = createExterns(settings.externs);
    this.actions = createActionCode(this);
    this.types = new RuleTypes(this);
    const { valueNames } = this.actions;
    const pool = new NamePool(valueNames);
    const exported = analysis.grammar.rules.filter((rule) => rule.exported);
    this.entryNames = new Map(
      exported.map(({ name }) => [name, pool.fresh(valueNames.includes(name) ? `${name}_` : name)]),
    );
  }
}

export function writeParserModule(context: ParserContext, exportsRules = false): string {
  const { analysis, externs, actions, types } = context;
  const engineContext = exportsRules ? { ...context, analysis: withEveryRuleAsEntry(analysis) } : context;
  const engine = analysis.grammar.lexer ? createTokenEngine(engineContext) : createOrderedEngine(engineContext);
  const entries = [...declareEntries(context, engine), ...(exportsRules ? [declareRuleTable(context, engine)] : [])];
  const ruleTypes = types.declarations();
  const declared = actions.declarations();
  const head = [...externs.imports(), ...declared, ...ruleTypes];
  const body = [...externs.declarations(), ...engine.statements, ...entries];
  return assembleModule({ head, body, reexports: REEXPORTS }, context.settings);
}

function declareEntries({ analysis, types, externs, entryNames }: ParserContext, engine: Engine): Statement[] {
  const { grammar } = analysis;
  return entryRules(grammar).flatMap((rule) => {
    const declare = (name: string, value: string, doc: string | null): string =>
      [
        ...docComment(doc),
        `export const ${name}: Parser<${types.ofRule(rule.name)}, ${externs.contextType()}> = ${value};`,
      ].join("\n");
    const name = entryNames.get(rule.name);
    const created = `createParser(${engine.entry(rule)})`;
    const own = name === undefined ? [] : [declare(userName(name), created, rule.doc)];
    if (rule.name !== grammar.start || name === "Grammar") return own;
    return [
      ...own,
      declare("Grammar", name === undefined ? created : userName(name), `Parses the start rule, ${rule.name}.`),
    ];
  });
}

function declareRuleTable({ analysis, types, externs }: ParserContext, engine: Engine): Statement {
  const { rules } = analysis.grammar;
  return [
    "/** Only for the modules that are generated together with this one. */",
    "export const $rules: {",
    ...indent(
      rules.map(({ name }) => `${propertyName(name)}: Parser<${types.ofRule(name)}, ${externs.contextType()}>;`),
    ),
    "} = {",
    ...indent(rules.map((rule) => `${literalKey(rule.name)}: /* @__PURE__ */ createParser(${engine.entry(rule)}),`)),
    "};",
  ].join("\n");
}
