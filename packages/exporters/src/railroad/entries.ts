import {
  type Analysis,
  DEFAULT_MODE,
  findAll,
  isOperatorTable,
  type LexerRule,
  type Rule,
  referencesOf,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { literalOfKind } from "../shared/expressions.ts";
import { type Diagram, drawRule } from "./diagram.ts";

export interface Heading {
  readonly id: string;
  readonly title: string;
}

/** All that is shown of one rule. */
export interface Entry extends Heading {
  readonly kind: "rule" | "token";
  /** What the diagram cannot show, in a word or two each. */
  readonly traits: readonly string[];
  readonly doc: string | null;
  /** One line, or for a parametric rule one for each of its uses. */
  readonly types: readonly string[];
  readonly diagram: Diagram;
  readonly users: ReadonlySet<Heading>;
}

export function addressOf(id: string): string {
  return `#${encodeURIComponent(id)}`;
}

/** The rules as they were written, and then the lexer's. */
export function entriesOf({ written, grammar, typing }: Analysis): Entry[] {
  const tokenRules = (written.lexer?.rules ?? []).filter(({ name }) => literalOfKind(name) === null);
  const ids = new Set([
    ...written.rules.map(({ name }) => `rule-${name}`),
    ...tokenRules.map(({ name }) => `token-${name}`),
  ]);
  const spellings = new Map(
    tokenRules.flatMap(({ name, body }) => (body.kind === "literal" ? [[name, body.text]] : [])),
  );
  const users = new Map<string, Set<Heading>>();
  const usersOf = (id: string): Set<Heading> => remembered(users, id, () => new Set());
  const link = (id: string): string | null => (ids.has(id) ? addressOf(id) : null);

  function entryOf(
    kind: Entry["kind"],
    { name, doc, body }: Rule | LexerRule,
    title: string,
    parameters: readonly string[],
  ): Omit<Entry, "traits" | "types"> {
    const heading = { id: `${kind}-${name}`, title };
    const used = [
      ...referencesOf(body).flatMap((it) => (parameters.includes(it) ? [] : `${kind}-${it}`)),
      ...findAll("token", [{ body }]).flatMap(({ kinds }) => kinds.map((it) => `token-${it}`)),
    ];
    for (const id of used) if (id !== heading.id) usersOf(id).add(heading);
    const diagram = drawRule(body, {
      call: (it) => (parameters.includes(it) ? null : link(`${kind}-${it}`)),
      token: (it) => link(`token-${it}`),
      spelling: (it) => spellings.get(it) ?? null,
    });
    return { ...heading, kind, doc, diagram, users: usersOf(heading.id) };
  }

  const rules = written.rules.map((rule): Entry => {
    const { name, tag, parameters } = rule;
    const instances =
      parameters.length > 0 ? grammar.rules.filter((it) => it.nameSpan === rule.nameSpan && !it.part) : null;
    return {
      ...entryOf("rule", rule, instances ? `${tag}<${parameters.join(", ")}>` : name, parameters),
      traits: traitsOfRule(rule, written.start, written.lexer === null),
      types: instances?.map((it) => `${it.name} : ${typing.describeRule(it.name)}`) ?? [typing.describeRule(name)],
    };
  });
  const tokens = tokenRules.map((it) => ({
    ...entryOf("token", it, it.name, []),
    traits: traitsOfToken(it),
    types: [],
  }));
  return [...rules, ...tokens];
}

function traitsOfRule(rule: Rule, start: string, isOrdered: boolean): string[] {
  return [
    ...(rule.name === start ? ["start"] : []),
    ...(isOrdered && !rule.skipsWhitespace && rule.body.kind !== "extern" ? ["skips no whitespace"] : []),
    ...(isOperatorTable(rule) ? ["tightest operators first"] : []),
    ...rule.checks.map(({ path }) => `checked by ${path.join("::")}`),
  ];
}

function traitsOfToken({ isFragment, isIgnored, mode }: LexerRule): string[] {
  return [
    isFragment ? "fragment" : isIgnored ? "ignored token" : "token",
    ...(mode === DEFAULT_MODE ? [] : [`in mode ${mode}`]),
  ];
}
