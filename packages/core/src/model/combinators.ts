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

type Counted<Body> =
  | { kind: "count"; body: Body; min: number; max: number; span: Span }
  | { kind: "repeat"; body: Body; min: 0 | 1; greedy: true; span: Span };

/** From `min` to `max` rounds, where `max` may be infinite. */
export function counted<Body>(
  body: Body,
  min: number,
  max: number,
  span: Span,
): Counted<Body> | { kind: "sequence"; items: readonly Counted<Body>[]; span: Span } {
  if (max < Infinity) return { kind: "count", body, min, max, span };
  const open: Counted<Body> = { kind: "repeat", body, min: min === 1 ? 1 : 0, greedy: true, span };
  return min < 2 ? open : { kind: "sequence", items: [{ kind: "count", body, min, max: min, span }, open], span };
}
