import { reachableFrom } from "../graph.ts";
import { entryRules, type Grammar, type Rule } from "../model/grammar.ts";
import { descendantsOf, referencesOf } from "../model/traverse.ts";
import { WHITESPACE_RULE } from "../ordered/whitespace.ts";
import { type Occurrence, occurrencesIn } from "../syntax/occurrences.ts";
import type { SoundProject } from "../syntax/project.ts";
import { cached } from "../tokens/numbering.ts";
import { isSilenced } from "./silence.ts";
import type { Warning } from "./warning.ts";

const CODE = "unused-rule";

export function unusedRules(project: SoundProject): Warning[] {
  const { lexer, start } = project.analysis.written;
  // A full alphabet of fragments, for spelling keywords in either case, is kept whole on purpose.
  const isLetter = ({ kind, name }: Occurrence): boolean => kind === "token" && name.length === 1;
  return unusedDefinitionsOf(project)
    .filter((definition) => !isLetter(definition))
    .map(({ name, kind, span }) => ({
      code: CODE,
      span,
      message: `${name} is never used${kind === "rule" ? `: nothing leads to it from ${start}` : ""}`,
      hint: `use it${lexer ? "" : ", mark it @export"} or remove it; \`tbnf refactor remove-unused\` removes them all`,
    }));
}

/** The rules and fragments that nothing leads to. Imported files serve other grammars too, so all in them is used. */
export function unusedDefinitionsOf(
  { analysis: { written }, documents, main }: SoundProject,
  isKept: (definition: Occurrence) => boolean = () => false,
): Occurrence[] {
  const lexerRules = written.lexer?.rules ?? [];
  const ownPaths = [main.path, lexerRules.find(({ name }) => !name.startsWith('"'))?.span.file.path];
  const keyOf = ({ kind, name }: Pick<Occurrence, "kind" | "name">): string => `${kind} ${name}`;
  const roots = [
    ...rootsOf(written).map(({ tag }) => keyOf({ kind: "rule", name: tag })),
    ...lexerRules.flatMap(({ name, isFragment }) => (isFragment ? [] : keyOf({ kind: "token", name }))),
  ];
  const occurrences = occurrencesIn(documents);
  const uses = new Map<string, string[]>();
  for (const occurrence of occurrences) {
    const { role, within, span } = occurrence;
    const isWanted = role === "definition" ? isKept(occurrence) || isSilenced(CODE, span) : !within;
    if (isWanted || !ownPaths.includes(span.file.path)) roots.push(keyOf(occurrence));
    else if (within) cached(uses, keyOf(within), () => []).push(keyOf(occurrence));
  }
  const used = reachableFrom(roots, (key) => uses.get(key) ?? []);
  return occurrences.filter((it) => it.role === "definition" && !used.has(keyOf(it)));
}

/** The rules that are run without being called. */
export function rootsOf(grammar: Grammar): Rule[] {
  const { rules, lexer, start } = grammar;
  if (!lexer) return [...entryRules(grammar), ...rules.filter((it) => it.isWordClass || it.name === WHITESPACE_RULE)];
  if (!rules.every(({ exported }) => exported)) return entryRules(grammar);
  // Any rule may be the entry. Those meant as one read to the end of the input, or else lead to the most others.
  const ending = rules.filter(({ body }) => descendantsOf(body).some(({ kind }) => kind === "end"));
  const references = new Map(rules.map(({ name, body }) => [name, referencesOf(body)]));
  const reachOf = (names: readonly string[]): Set<string> => reachableFrom(names, (it) => references.get(it) ?? []);
  const reached = reachOf([start, ...ending.map(({ name }) => name)]);
  const others = rules
    .filter(({ name }) => !reached.has(name))
    .map((rule) => ({ rule, size: reachOf([rule.name]).size }));
  const [largest] = others.filter(({ size }) => size > reached.size).sort((a, b) => b.size - a.size);
  const isMissed = largest && (ending.length === 0 || largest.size > reached.size * 2);
  return [...rules.filter(({ name }) => name === start), ...ending, ...(isMissed ? [largest.rule] : [])];
}
