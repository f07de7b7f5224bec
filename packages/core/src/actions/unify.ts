import type { Span } from "../model/source.ts";
import { headOf, partsOf, primitive, prune, type Type, type TypeVariable, unionOf, withoutNull } from "./types.ts";
import { alternativesOf, identityOf } from "./unions.ts";

// This is unification with a direction. The types of rules without actions bring three kinds of subtype: a literal
// is a `str`, a node belongs to a union, and a value is an optional value. A variable that holds one of those can
// widen, so the caller repeats its checks until `changes` stands still. Other types simply have to be equal.

/** Tuples of tuples double in size at each step, and TypeScript has to spell them out. */
export const MAX_TYPE_SIZE = 1000;

export type Mismatch =
  /** `cause` is the expression that settled the part of the expected type that does not fit, if one did. */
  { readonly kind: "different"; readonly cause: Span | null } | { readonly kind: "infinite" | "too-large" };

export class Unifier {
  /** How often a variable has been bound or widened. */
  changes = 0;
  /** A variable only widens in the round that bound it, so that a rule's users cannot change its type. */
  round = 0;
  /** Set once nothing more will be learned, so that checks no longer wait for unknown types. */
  isFinal = false;

  /** Makes a value of type `actual`, given by the expression at `span`, fit where `expected` is wanted. */
  flow(actual: Type, expected: Type, span: Span): Mismatch | null {
    return this.#flow(actual, expected, { span, assumed: new Map() });
  }

  #flow(actual: Type, expected: Type, unification: Unification): Mismatch | null {
    const from = headOf(actual);
    const to = headOf(expected);
    if (from === to) return null;
    if (to.kind === "variable") return this.#bind(to, prune(actual), unification);
    if (from.kind === "variable") return this.#bind(from, prune(expected), unification);
    if (from.kind === "error" || to.kind === "error") return null;
    // Rules without actions can be recursive lists, so a pair that comes up again is taken to fit.
    const assumed = unification.assumed.get(from) ?? new Set();
    if (assumed.has(to)) return null;
    unification.assumed.set(from, assumed.add(to));
    const mismatch = this.#compare(from, to, unification);
    if (mismatch) assumed.delete(to);
    if (mismatch?.kind !== "different") return mismatch;
    const holder = holderOf(expected);
    if (holder?.binding?.round === this.round && this.#widen(holder, actual, unification)) return null;
    return { kind: "different", cause: mismatch.cause ?? holder?.binding?.cause ?? null };
  }

  #compare(from: Type, to: Type, unification: Unification): Mismatch | null {
    const pairwise = (sources: readonly Type[], targets: readonly Type[]): Mismatch | null => {
      if (sources.length !== targets.length) return DIFFERENT;
      for (const [index, source] of sources.entries()) {
        const mismatch = this.#flow(source, targets[index] ?? source, unification);
        if (mismatch) return mismatch;
      }
      return null;
    };
    if (from.kind === "inline" || to.kind === "inline") return null;
    if (to.kind === "optional") return this.#flow(withoutNull(from), withoutNull(to), unification);
    if (from.kind === "union" || to.kind === "union") return this.#compareUnions(from, to, unification);
    if (from.kind === "literal" && isStr(to)) return null;
    // TypeScript's own `number` does not say which kind it is.
    if (identityOf(from) === "foreign number" && to.kind === "primitive" && /int|float/.test(to.name)) return null;
    if (from.kind === "list" && to.kind === "list") return this.#flow(from.item, to.item, unification);
    if (from.kind === "tuple" && to.kind === "tuple") return pairwise(from.items, to.items);
    if (from.kind === "function" && to.kind === "function") {
      const inputs = (type: Type): readonly Type[] => partsOf(type).slice(0, -1);
      return pairwise(inputs(to), inputs(from)) ?? this.#flow(from.result, to.result, unification);
    }
    if (from.kind === "declared" && to.kind === "declared" && from.declared === to.declared) {
      return pairwise(from.args, to.args) ?? pairwise(to.args, from.args);
    }
    return identityOf(from) === identityOf(to) ? null : DIFFERENT;
  }

  #compareUnions(from: Type, to: Type, unification: Unification): Mismatch | null {
    const sources = alternativesOf(from);
    const targets = alternativesOf(to);
    if ((sources.isTentative || targets.isTentative) && !this.isFinal) return null;
    const identities = new Set(targets.alternatives.map(identityOf));
    const fits = (source: Type): boolean =>
      identities.has(identityOf(source)) ||
      targets.alternatives.some((target) => this.#compare(source, target, unification) === null);
    return sources.alternatives.every(fits) ? null : DIFFERENT;
  }

  #widen(holder: TypeVariable, actual: Type, unification: Unification): boolean {
    if (!holder.binding) return false;
    const [held, given] = [withoutNull(holder), withoutNull(actual)];
    const isOptional = held !== holder || given !== actual;
    const joined = join(held, given) ?? (isOptional && !this.#flow(given, held, unification) ? prune(held) : null);
    if (!joined) return false;
    holder.binding = { ...holder.binding, type: isOptional ? { kind: "optional", item: joined } : joined };
    this.changes++;
    return true;
  }

  #bind(variable: TypeVariable, type: Type, { span }: Unification): Mismatch | null {
    const fault = faultOf(type, variable);
    if (fault) return fault;
    variable.binding = { type, cause: span, round: this.round };
    this.changes++;
    return null;
  }
}

interface Unification {
  readonly span: Span;
  readonly assumed: Map<Type, Set<Type>>;
}

const DIFFERENT: Mismatch = { kind: "different", cause: null };

/** What would be wrong with giving the type to a variable. */
export function faultOf(type: Type, variable: TypeVariable | null): Mismatch | null {
  const pending = [type];
  const opened = new Set<Type>();
  for (let next = pending.pop(), size = 0; next; next = pending.pop()) {
    const part = prune(next);
    if (part === variable) return { kind: "infinite" };
    if (++size > MAX_TYPE_SIZE) return { kind: "too-large" };
    // A union is not entered: its members are nodes, and a node may hold anything.
    if (part.kind !== "rule") pending.push(...partsOf(part));
    else if (!opened.has(part)) pending.push(part.definition);
    opened.add(part);
  }
  return null;
}

/** The last of the bound variables that lead to a type. */
function holderOf(type: Type): TypeVariable | null {
  let holder: TypeVariable | null = null;
  for (let current = type; current.kind === "variable" && current.binding; current = current.binding.type) {
    holder = current;
  }
  return holder;
}

function isStr(type: Type): boolean {
  return type.kind === "primitive" && type.name === "str";
}

/** The least type that holds both, if both are text or both are nodes. */
function join(a: Type, b: Type): Type | null {
  const { alternatives } = alternativesOf(unionOf([a, b]));
  if (alternatives.every(({ kind }) => kind === "node") || alternatives.every(({ kind }) => kind === "literal")) {
    const [only, second] = alternatives;
    return only && !second ? only : unionOf(alternatives);
  }
  return alternatives.every((type) => type.kind === "literal" || isStr(type)) ? primitive("str") : null;
}
