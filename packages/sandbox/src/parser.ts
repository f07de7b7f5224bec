import { settingsOf } from "@tbnf/codegen";
import { type Analysis, analyzeGrammar, externsOfActions, hasCode, Reporter, withoutCode } from "@tbnf/core";
import type { Parser } from "@tbnf/runtime";
import { instantiate } from "@tbnf/typescript";
import { moduleOf, standInsFor } from "./stand-ins.ts";

export interface SandboxedParser {
  readonly parser: Parser<unknown>;
  /** How it differs from the real parser, in sentences. */
  readonly caveats: readonly string[];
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
  const [needed, isInline] = [externsOfActions(whole.written), hasCode(whole.written)];
  const written = needed.length > 0 || isInline ? withoutCode(whole.written) : whole.written;
  const entries = [rule];
  const analysis =
    (positions ? analyzeGrammar(written, { entries, positions }, new Reporter()) : null) ??
    analyzeGrammar(written, { entries }, report);
  if (!analysis) return null;
  const standIns = standInsFor(analysis.grammar);
  const loaded = instantiate(analysis, settingsOf({}), moduleOf(standIns), report);
  if (!loaded) return null;
  const caveats = new Set(standIns.flatMap(({ caveat }) => caveat ?? []));
  if (isInline)
    caveats.add(
      "TypeScript in the grammar does not run, so this is the syntax tree without its actions, and every test is taken to hold.",
    );
  else if (needed.length > 0) caveats.add("The actions need externs, so this is the syntax tree without them.");
  return { parser: (Object.hasOwn(loaded.rules, rule) && loaded.rules[rule]) || loaded, caveats: [...caveats] };
}
