import {
  descendantsOf,
  entryRules,
  factsOf,
  type Grammar,
  type Rule,
  reachableFrom,
  WHITESPACE_RULE,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { type Occurrence, occurrencesIn } from "../syntax/occurrences.ts";
import type { Project } from "../syntax/project.ts";
import type { Warning } from "./warning.ts";

const CODE = "unused-rule";

export function unusedRules(project: Project): Warning[] {
  const { written } = project.analysis;
  // A full alphabet of fragments, for spelling keywords in either case, is kept whole on purpose.
  const isLetter = ({ kind, name }: Occurrence): boolean => kind === "token" && name.length === 1;
  const hint = `use it${written.lexer ? "" : ", mark it @export"} or remove it; \`tbnf refactor remove-unused\` removes them all`;
  return new Usage(project)
    .unused()
    .filter((definition) => !isLetter(definition))
    .map(({ name, kind, span }) => ({
      code: CODE,
      span,
      message: `${name} is never used${kind === "rule" ? `: nothing leads to it from ${written.start}` : ""}`,
      hint:
        kind === "rule" && isEveryRuleAnEntry(written)
          ? `if it is an entry point, end it with EOF; otherwise ${hint}`
          : hint,
    }));
}

/** ANTLR has no mark for entry points, so a program may start from any rule. */
export function isEveryRuleAnEntry({ lexer, rules }: Grammar): boolean {
  return lexer !== null && rules.every(({ exported }) => exported);
}

/** Which definitions lead to which. Imported files serve other grammars too, so all in them is used. */
export class Usage {
  readonly definitions: readonly Occurrence[];
  readonly #roots: string[];
  readonly #uses = new Map<string, string[]>();

  constructor({ analysis: { written }, documents, main, report }: Project) {
    const lexerRules = written.lexer?.rules ?? [];
    const ownPaths = [main.path, lexerRules.find(({ name }) => !name.startsWith('"'))?.span.file.path];
    const occurrences = occurrencesIn(documents);
    this.definitions = occurrences.filter(({ isDefinition, kind }) => isDefinition && kind !== "operator");
    this.#roots = [
      ...rootsOf(written).map(({ tag }) => keyOf({ kind: "rule", name: tag })),
      ...lexerRules.flatMap(({ name, isFragment }) => (isFragment ? [] : keyOf({ kind: "token", name }))),
    ];
    for (const occurrence of occurrences) {
      const { isDefinition, within, span } = occurrence;
      if (isDefinition && within) {
        // An operator's type needs its table.
        remembered(this.#uses, keyOf(occurrence), () => []).push(keyOf(within));
        continue;
      }
      const isWanted = isDefinition ? report.isSilenced(CODE, span) : !within;
      if (isWanted || !ownPaths.includes(span.file.path)) this.#roots.push(keyOf(occurrence));
      else if (within) remembered(this.#uses, keyOf(within), () => []).push(keyOf(occurrence));
    }
  }

  /** The rules and fragments that neither the roots nor `kept` lead to. */
  unused(kept: readonly Occurrence[] = []): Occurrence[] {
    const used = this.#reach([...this.#roots, ...kept.map(keyOf)]);
    return this.definitions.filter((it) => !used.has(keyOf(it)));
  }

  /** The definitions, and those that they lead to. */
  below(tops: readonly Occurrence[]): Set<Occurrence> {
    const reached = this.#reach(tops.map(keyOf));
    return new Set(this.definitions.filter((it) => reached.has(keyOf(it))));
  }

  #reach(keys: readonly string[]): Set<string> {
    return reachableFrom(keys, (key) => this.#uses.get(key) ?? []);
  }
}

function keyOf({ kind, name }: Pick<Occurrence, "kind" | "name">): string {
  return `${kind} ${name}`;
}

/** The rules that are run without being called. */
export function rootsOf(grammar: Grammar): Rule[] {
  const { rules, lexer, start } = grammar;
  if (!lexer) return [...entryRules(grammar), ...rules.filter((it) => it.isWordClass || it.name === WHITESPACE_RULE)];
  if (!isEveryRuleAnEntry(grammar)) return entryRules(grammar);
  // Any rule may be the entry. Those meant as one read to the end of the input, or else lead to the most others.
  const ending = rules.filter(({ body }) => descendantsOf(body).some(({ kind }) => kind === "end"));
  const { reachable } = factsOf(grammar);
  const roots = [...rules.filter(({ name }) => name === start), ...ending];
  const reached = reachable(roots);
  const others = rules.filter((rule) => !reached.has(rule)).map((rule) => ({ rule, size: reachable([rule]).size }));
  const [largest] = others.filter(({ size }) => size > reached.size).sort((a, b) => b.size - a.size);
  const isMissed = largest && (ending.length === 0 || largest.size > reached.size * 2);
  return isMissed ? [...roots, largest.rule] : roots;
}
