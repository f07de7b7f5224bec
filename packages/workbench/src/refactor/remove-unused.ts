import {
  didYouMean,
  findAll,
  firstCharsOf,
  type Grammar,
  type Lexer,
  type LexerRule,
  lexerFactsOf,
  modesOf,
  overlaps,
  placeOf,
  type Span,
} from "@tbnf/core";
import { isEveryRuleAnEntry, Usage } from "../lints/unused-rules.ts";
import type { Occurrence } from "../syntax/occurrences.ts";
import type { Project } from "../syntax/project.ts";
import { wordsInTypeScript } from "./inline-code.ts";
import { removingDefinitions } from "./removal.ts";
import type { Workspace } from "./workspace.ts";

/** Removes the rules and fragments that nothing leads to, or with `names`, those and what only they lead to. */
export function removeUnused(workspace: Workspace, names: readonly string[]): void {
  const { project, refusals } = workspace;
  const before = project.analysis.written;
  const usage = new Usage(project);
  const spared = names.length > 0 ? unnamed(usage, names, refusals) : [];
  const isRefused = ({ kind, name }: Occurrence): boolean => kind === "rule" && refusals.has(name);

  const words = wordsInTypeScript(project.documents);
  for (const { name, span } of usage.unused(spared).filter((it) => words.has(it.name))) {
    const own = before.rules.find(({ nameSpan }) => nameSpan.file === span.file && nameSpan.start === span.start)?.span;
    const isOutside = ({ file, start }: Span): boolean => file !== own?.file || start < own.start || own.end <= start;
    const mention = words.get(name)?.find(isOutside);
    if (mention) refusals.set(name, `the TypeScript at ${placeOf(mention)} may refer to it`);
  }

  // A token that only a removed rule names goes with it, and its text is then read as other tokens.
  function objectionTo(after: Project): string | null {
    const remaining = new Set(after.analysis.written.rules.map(({ name }) => name));
    const removed = before.rules.filter(({ name }) => !remaining.has(name));
    for (const token of missedTokens(before, after.analysis.written)) {
      const holder = removed.find((rule) => findAll("token", [rule]).some(({ kinds }) => kinds.includes(token)));
      if (holder) refusals.set(holder.tag, `without it ${token} would be no token, and other text could be accepted`);
    }
    return removed.some(({ tag }) => refusals.has(tag)) ? "a token is missed" : null;
  }

  for (let known = -1; known < refusals.size; ) {
    known = refusals.size;
    const unused = usage.unused([...spared, ...usage.definitions.filter(isRefused)]);
    if (unused.length === 0) return;
    const spans = unused.map(({ span }) => span);
    const reason = workspace.apply(removingDefinitions(project.documents, spans), objectionTo);
    if (reason === null) {
      workspace.notes.push(`Removed ${unused.map(({ name }) => name).join(", ")}.`);
      const isGuess = names.length === 0 && isEveryRuleAnEntry(before) && unused.some(({ kind }) => kind === "rule");
      if (isGuess) workspace.notes.push("If a program starts from one of these, name the rules to remove instead.");
      return;
    }
    if (known === refusals.size) for (const { name } of unused) refusals.set(name, reason);
  }
}

/** The unused definitions that the named ones do not lead to. Refuses a name that cannot go without them. */
function unnamed(usage: Usage, names: readonly string[], refusals: Workspace["refusals"]): Occurrence[] {
  const known = usage.definitions.map(({ name }) => name);
  const removed = usage.below(usage.definitions.filter(({ name }) => names.includes(name)));
  const spared = usage.unused().filter((it) => !removed.has(it));
  const removable = new Set(usage.unused(spared).map(({ name }) => name));
  for (const name of names.filter((it) => !removable.has(it))) {
    const reason = "it is a token or an entry point, or a rule that stays leads to it";
    refusals.set(name, known.includes(name) ? reason : `there is no such rule${didYouMean(name, known)}`);
  }
  return spared;
}

/** The tokens that are gone, and whose text might now be read in some other way than as an error. */
function missedTokens(before: Grammar, after: Grammar): string[] {
  if (!before.lexer || !after.lexer) return [];
  const tokensOf = ({ rules }: Lexer): LexerRule[] => rules.filter(({ isFragment }) => !isFragment);
  const remaining = tokensOf(after.lexer);
  const kinds = new Set(remaining.map(({ name }) => name));
  const hasWildcard = findAll("token", after.rules).some(({ negated }) => negated);
  const isUnsure = hasWildcard || modesOf(before.lexer).length > 1 || before.lexer.rewriter !== undefined;
  const firstOf = firstCharsOf(lexerFactsOf(before.lexer));
  const collide = ({ body: a }: LexerRule, { body: b }: LexerRule): boolean =>
    a.kind === "literal" && b.kind === "literal" && !a.ignoreCase && !b.ignoreCase
      ? a.text.startsWith(b.text) || b.text.startsWith(a.text)
      : overlaps(firstOf(a), firstOf(b));
  return tokensOf(before.lexer)
    .filter((token) => !kinds.has(token.name) && (isUnsure || remaining.some((other) => collide(token, other))))
    .map(({ name }) => name);
}
