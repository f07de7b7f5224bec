import {
  type Analysis,
  DEFAULT_MODE,
  descendantsOf,
  type Expr,
  isReference,
  type LexerRule,
  type Rule,
} from "@tbnf/core";
import { literalOfKind } from "../shared/expressions.ts";
import { type Diagram, drawRule, type Links } from "./diagram.ts";

/** All that is shown of one rule. */
export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly isToken: boolean;
  /** What the diagram cannot show, in a word or two each. */
  readonly traits: readonly string[];
  readonly doc: string | null;
  /** One line, or for a parametric rule one for each of its uses. */
  readonly types: readonly string[];
  readonly diagram: Diagram;
  readonly users: Set<Entry>;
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
  const uses: [user: string, used: string][] = [];

  function draw(id: string, body: Expr, calls: "rule" | "token", parameters: readonly string[]): Diagram {
    const link = (target: string): string | null => (ids.has(target) ? addressOf(target) : null);
    for (const expr of descendantsOf(body)) {
      if (isReference(expr) && !parameters.includes(expr.rule)) uses.push([id, `${calls}-${expr.rule}`]);
      if (expr.kind === "token") for (const kind of expr.kinds) uses.push([id, `token-${kind}`]);
    }
    const links: Links = {
      call: (name) => (parameters.includes(name) ? null : link(`${calls}-${name}`)),
      token: (kind) => link(`token-${kind}`),
      spelling: (kind) => spellings.get(kind) ?? null,
    };
    return drawRule(body, links);
  }

  const ofRule = (rule: Rule): Entry => {
    const { name, tag, parameters, doc, body } = rule;
    const instances = parameters.length > 0 ? grammar.rules.filter((it) => it.nameSpan === rule.nameSpan) : null;
    return {
      id: `rule-${name}`,
      title: parameters.length > 0 ? `${tag}<${parameters.join(", ")}>` : name,
      isToken: false,
      traits: traitsOfRule(rule, written.start, written.lexer === null),
      doc,
      types: instances?.map((it) => `${it.name} : ${typing.describeRule(it.name)}`) ?? [typing.describeRule(name)],
      diagram: draw(`rule-${name}`, body, "rule", parameters),
      users: new Set(),
    };
  };
  const ofToken = (rule: LexerRule): Entry => {
    const id = `token-${rule.name}`;
    const diagram = draw(id, rule.body, "token", []);
    return {
      id,
      title: rule.name,
      isToken: true,
      traits: traitsOfToken(rule),
      doc: rule.doc,
      types: [],
      diagram,
      users: new Set(),
    };
  };
  const entries = new Map([...written.rules.map(ofRule), ...tokenRules.map(ofToken)].map((entry) => [entry.id, entry]));
  for (const [user, used] of uses) {
    const entry = entries.get(user);
    if (entry && user !== used) entries.get(used)?.users.add(entry);
  }
  return [...entries.values()];
}

function traitsOfRule(rule: Rule, start: string, isOrdered: boolean): string[] {
  return [
    ...(rule.name === start ? ["start"] : []),
    ...(isOrdered && !rule.skipsWhitespace && rule.body.kind !== "extern" ? ["skips no whitespace"] : []),
    ...rule.checks.map(({ path }) => `checked by ${path.join("::")}`),
  ];
}

function traitsOfToken({ isFragment, isIgnored, mode }: LexerRule): string[] {
  return [
    isFragment ? "fragment" : isIgnored ? "ignored token" : "token",
    ...(mode === DEFAULT_MODE ? [] : [`in mode ${mode}`]),
  ];
}
