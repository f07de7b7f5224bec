import { type ExternName, planTokenGrammar, type TokenPlan } from "@tbnf/core";
import type { Engine, ModuleContext } from "../context.ts";
import { NamePool } from "../module/names.ts";
import { type Code, indent, quote } from "../module/syntax.ts";
import { declareReader, type Readers, readCall } from "./readers.ts";
import { declareTables, listed } from "./tables.ts";

/** Tables from which the runtime finds the derivation, and for each rule a function that builds its value from that. */
export function createTokenEngine(context: ModuleContext): Engine {
  const { grammar } = context.analysis;
  const plan = planTokenGrammar(grammar);
  const pool = new NamePool();
  const wishOf = (rule: string): string =>
    `read ${rule}`.replace(/[^\p{ID_Continue}]+(.?)/gu, (_, next) => next.toUpperCase());
  const names = new Map(grammar.rules.map(({ name }) => [name, pool.fresh(wishOf(name).slice(0, 80))]));
  const taken = new Set(names.values());
  const numbers = new Map(grammar.rules.map(({ name }, number) => [name, number]));
  const readers: Readers = {
    context,
    nameOf: (rule) => names.get(rule) ?? rule,
    isReaderName: (name) => taken.has(name),
    isLeftRecursive: (rule) => plan.leftRecursive.has(rule),
  };
  const options = engineOptions(context, plan);
  const engine = [
    `const engine = /* @__PURE__ */ new TokenEngine<${context.externs.contextType()}>(`,
    ...indent([
      "tables,",
      ...listed("[", [...taken], "],"),
      ...(options.length ? ["{", ...indent(options), "},"] : []),
    ]),
    ");",
  ];
  return {
    statements: [
      ...grammar.rules.map((rule) => declareReader(rule, readers)),
      declareTables("tables", plan.tables),
      engine.join("\n"),
      ...exportsForExterns(plan),
    ],
    entry: ({ name }) => `engine.entry(${numbers.get(name)}, (input) => ${readCall(name, readers)})`,
  };
}

function engineOptions({ externs, settings, analysis }: ModuleContext, plan: TokenPlan): Code {
  const bind = ({ path }: ExternName, type: string): string => {
    externs.requireContext(`HookContext<typeof ${externs.type(path)}>`);
    return externs.value(path, `${type}<${externs.contextType()}>`);
  };
  const list = (key: string, names: readonly ExternName[], type: string): Code =>
    names.length > 0
      ? listed(
          `${key}: [`,
          names.map((name) => bind(name, type)),
          "],",
        )
      : [];
  const { lexerPredicates, lexerActions, parserPredicates, rewriter } = plan.externs;
  const tags = analysis.grammar.rules.map(({ tag }) => quote(tag));
  return [
    ...list("lexerPredicates", lexerPredicates, "LexerPredicate"),
    ...list("lexerActions", lexerActions, "LexerAction"),
    ...list("parserPredicates", parserPredicates, "ParserPredicate"),
    ...(rewriter ? [`rewriter: ${bind(rewriter, "TokenRewriter")},`] : []),
    ...(settings.optimize ? [] : ["isGeneralOnly: true,"]),
    ...(settings.trace ? listed("trace: pathTracer([", tags, "]),") : []),
  ];
}

/** The types of what the externs are given. */
function exportsForExterns({ externs }: TokenPlan): string[] {
  const types = [
    ...(externs.lexerPredicates.length + externs.lexerActions.length > 0 ? ["LexerControl", "LexerView"] : []),
    ...(externs.parserPredicates.length > 0 ? ["ParserView"] : []),
    ...(externs.rewriter ? ["ChannelToken"] : []),
  ];
  return types.length > 0 ? [`export type { ${types.join(", ")} };`] : [];
}
