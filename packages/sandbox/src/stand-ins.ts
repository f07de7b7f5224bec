import { assumedExternsOf, type Grammar } from "@tbnf/core";

interface StandIn {
  readonly path: readonly string[];
  readonly run: (subject: unknown) => unknown;
  readonly caveat: string | null;
}

export function standInsFor(grammar: Grammar): StandIn[] {
  const checks = grammar.rules.flatMap((rule) => rule.checks);
  const parsers = grammar.rules.flatMap(({ name, body }) => (body.kind === "extern" ? [{ name, ...body.parser }] : []));
  const hooks = grammar.lexer ? Object.keys(assumedExternsOf(grammar)) : [];
  return [
    ...checks.map(({ path }) => ({ path, run: () => true, caveat: "Every @check is taken to hold." })),
    ...parsers.map(({ path, name }) => ({
      path,
      run: () => ({ error: name }),
      caveat: `The extern rule ${name} never matches.`,
    })),
    ...hooks.map((hook) => ({
      path: [hook],
      run: hook === grammar.lexer?.rewriter?.path[0] ? (tokens: unknown) => tokens : () => true,
      caveat: "Embedded code does not run, and every predicate is taken to hold.",
    })),
    // No action uses these, but the module binds them.
    ...grammar.declarations.map(({ name }) => ({ path: [name], run: () => null, caveat: null })),
  ];
}

/** A function, because one path can be the start of another. */
export function moduleOf(standIns: readonly StandIn[]): object {
  const own = standIns.find(({ path }) => path.length === 0);
  const holder = (subject: unknown): unknown => own?.run(subject);
  for (const key of new Set(standIns.flatMap(({ path }) => path.slice(0, 1)))) {
    const members = standIns.filter(({ path }) => path[0] === key).map((it) => ({ ...it, path: it.path.slice(1) }));
    Object.defineProperty(holder, key, { value: moduleOf(members), enumerable: true });
  }
  return holder;
}
