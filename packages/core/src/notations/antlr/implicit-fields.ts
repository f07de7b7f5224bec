import { remembered } from "@tbnf/runtime";
import { atomsOf, elementsOf } from "./elements.ts";
import type * as Syntax from "./parser.generated.ts";

/** The fields of a node that no rule or label names as they are. */
export interface ImplicitFields {
  /** For a token that has no name of its own: `.`, `~X`, or one of a long list. */
  readonly token: string;
  /** For the rule `position`, since a node's own position takes that key. */
  readonly position: string;
}

/** By the label of the alternatives that share a node. Each gives way to the names that those use. */
export function implicitFieldsOf(body: Syntax.Choice): (label: string | null) => ImplicitFields {
  const known = new Map<string | null, ImplicitFields>();
  return (label) =>
    remembered(known, label, () => {
      const alternatives = body.alternatives.filter((it) => (it.label?.value ?? null) === label);
      const taken = namesIn({ ...body, alternatives });
      const free = (wish: string): string => (taken.has(wish) ? free(`${wish}_`) : wish);
      return { token: free("token"), position: free("position_") };
    });
}

/** The labels, and the rules that are stored under their own names. */
function namesIn(body: Syntax.Choice): Set<string> {
  const labelled = elementsOf(body).flatMap((it) =>
    it.$type === "Part" && it.label ? { ...it, label: it.label } : [],
  );
  const renamed = new Set(labelled.flatMap(({ atom }) => (atom.$type === "Block" ? atomsOf(atom.body) : atom)));
  return new Set([
    ...labelled.map(({ label }) => label.value),
    ...atomsOf(body).flatMap((atom) => (atom.$type === "RuleReference" && !renamed.has(atom) ? atom.name.value : [])),
  ]);
}
