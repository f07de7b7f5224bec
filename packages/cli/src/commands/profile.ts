import { plural } from "@tbnf/core";
import { forEachInput, printable } from "@tbnf/files";
import { type Profile, Profiler } from "@tbnf/workbench";
import { openGrammar, parsersOf, syntaxParserOf } from "../open-grammar.ts";
import { formatTable } from "../terminal/tables.ts";
import type { ParseFlags } from "./parse.ts";

/** `tbnf parse --profile`: prints one profile of all the inputs, those that fail too, in place of their trees. */
export async function profile(grammarPath: string, paths: readonly string[], flags: ParseFlags): Promise<void> {
  const grammar = await openGrammar(grammarPath, { ...flags, trace: true });
  const profiler = new Profiler(grammar.analysis.grammar);
  const hasTokens = grammar.analysis.grammar.lexer !== null;
  const parser = hasTokens
    ? syntaxParserOf(grammar, { onRetry: profiler.onRetry, trace: true })
    : (await parsersOf(grammar, "entry-points")).parser;
  await forEachInput(paths, flags.encoding, (text, source) => {
    profiler.begin({ path: source, text });
    const options = { source, partial: flags.partial, trace: profiler.onTrace };
    return "tryParse" in parser ? parser.tryParse(text, options) : parser.parse(grammar.rule, text, options);
  });
  const result = profiler.profile;
  if (flags.format === "json") console.log(JSON.stringify(result));
  else if (result.rules.length > 0) console.log(sectionsOf(result, hasTokens).join("\n\n"));
}

function sectionsOf({ characters, rules, decisions, advice }: Profile, hasTokens: boolean): string[] {
  const total = rules.reduce((sum, { calls }) => sum + calls, 0);
  const rows = [
    ["rule", "calls", "failures", "re-parsed", "memo hits"],
    ...rules.map(({ rule, calls, failures, reparsed, memoHits }) => [rule, calls, failures, reparsed, memoHits]),
  ];
  const decisionRows = decisions.map((it) => [it.rule, it.retries, it.place, it.firstInput, it.text]);
  const decisionSection =
    decisions.length > 0
      ? `Decisions that needed the general method:\n${formatTable([["rule", "retries", "at", "first for", "decision"], ...decisionRows])}`
      : "No decision needed the general method.";
  return [
    `${plural(total, "call")} for ${plural(characters, "character")}`,
    formatTable(hasTokens ? rows.map((row) => row.slice(0, 3)) : rows),
    ...(hasTokens ? [decisionSection] : []),
    advice.length > 0
      ? ["What to change:", ...advice.map((line) => `- ${printable(line)}`)].join("\n")
      : "Nothing to change.",
  ];
}
