import { settingsOf } from "@tbnf/codegen";
import {
  type Analysis,
  analyzeGrammar,
  externsOfActions,
  externsOfTokens,
  type Grammar,
  Reporter,
  withoutActions,
} from "@tbnf/core";
import type { Parser } from "@tbnf/runtime";
import { instantiate } from "@tbnf/typescript";

export interface SandboxedParser {
  readonly parser: Parser<unknown>;
  /** How it differs from the real parser, in sentences. */
  readonly caveats: readonly string[];
}

interface StandIn {
  readonly path: readonly string[];
  readonly run: (subject: unknown) => unknown;
  readonly caveat: string | null;
}

/**
 * A parser for a grammar from anywhere, with stand-ins for its externs, so that none of the author's JavaScript
 * runs. With `positions`, nodes have one unless a field takes that name. Null after reporting why there is none.
 */
export function sandboxedParser(
  whole: Analysis,
  { rule, positions }: { readonly rule: string; readonly positions: boolean },
  report: Reporter,
): SandboxedParser | null {
  const needed = externsOfActions(whole.written);
  const written = needed.length > 0 ? withoutActions(whole.written) : whole.written;
  const entries = [rule];
  const analysis =
    (positions ? analyzeGrammar(written, { entries, positions }, new Reporter()) : null) ??
    analyzeGrammar(written, { entries }, report);
  if (!analysis) return null;
  const standIns = standInsFor(analysis.grammar);
  const loaded = instantiate(analysis, settingsOf({}), moduleOf(standIns), report);
  if (!loaded) return null;
  const caveats = new Set(standIns.flatMap(({ caveat }) => caveat ?? []));
  if (needed.length > 0) caveats.add("The actions need externs, so this is the syntax tree without them.");
  return { parser: (Object.hasOwn(loaded.rules, rule) && loaded.rules[rule]) || loaded, caveats: [...caveats] };
}

function standInsFor(grammar: Grammar): StandIn[] {
  const checks = grammar.rules.flatMap((rule) => rule.checks);
  const parsers = grammar.rules.flatMap(({ name, body }) => (body.kind === "extern" ? [{ name, ...body.parser }] : []));
  const hooks = grammar.lexer ? externsOfTokens(grammar) : [];
  return [
    ...checks.map(({ path }) => ({ path, run: () => true, caveat: "Every @check is taken to hold." })),
    ...parsers.map(({ path, name }) => ({
      path,
      run: () => ({ error: name }),
      caveat: `The extern rule ${name} never matches.`,
    })),
    ...hooks.map((hook) => ({
      path: hook.path,
      run: hook === grammar.lexer?.rewriter ? (tokens: unknown) => tokens : () => true,
      caveat: "Embedded code does not run, and every predicate is taken to hold.",
    })),
    // No action uses these, but the module binds them.
    ...grammar.declarations.map(({ name }) => ({ path: [name], run: () => null, caveat: null })),
  ];
}

/** A function, because one path can be the start of another. */
function moduleOf(standIns: readonly StandIn[]): object {
  const own = standIns.find(({ path }) => path.length === 0);
  const holder = (subject: unknown): unknown => own?.run(subject);
  for (const key of new Set(standIns.flatMap(({ path }) => path.slice(0, 1)))) {
    const members = standIns.filter(({ path }) => path[0] === key).map((it) => ({ ...it, path: it.path.slice(1) }));
    Object.defineProperty(holder, key, { value: moduleOf(members), enumerable: true });
  }
  return holder;
}
