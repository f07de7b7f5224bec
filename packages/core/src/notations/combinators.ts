import type { Span } from "../model/source.ts";

// These are generic, so that what is built from narrow expressions is narrow too.

export function sequenceOf<Item>(
  items: readonly Item[],
  span: Span,
): Item | { kind: "sequence"; items: readonly Item[]; span: Span } {
  return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items, span };
}

export function choiceOf<Arm>(
  arms: readonly Arm[],
  span: Span,
): Arm | { kind: "choice"; arms: readonly Arm[]; span: Span } {
  return arms.length === 1 && arms[0] ? arms[0] : { kind: "choice", arms, span };
}

type Suffixed<Body> = { body: Body; greedy: boolean; span: Span } & (
  | { kind: "optional" }
  | { kind: "repeat"; min: 0 | 1 }
);

/** The body under `?`, `*` or `+`. */
export function withSuffix<Body>(
  body: Body,
  suffix: string | null,
  greedy: boolean,
  span: Span,
): Body | Suffixed<Body> {
  if (suffix === null) return body;
  if (suffix === "?") return { kind: "optional", body, greedy, span };
  return { kind: "repeat", body, min: suffix === "+" ? 1 : 0, greedy, span };
}
