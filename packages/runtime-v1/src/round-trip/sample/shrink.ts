import type { Sketch } from "./sketcher.ts";

export function withPart(sketch: Sketch, at: number, part: Sketch): Sketch {
  return { ...sketch, parts: sketch.parts.map((old, index) => (index === at ? part : old)) };
}

/** The calls within a sketch that are `wanted`, without those within them. */
function callsWithin(sketch: Sketch, isWanted: (rule: number) => boolean): Sketch[] {
  return sketch.parts.flatMap((part) =>
    part.form.kind === "call" && isWanted(part.form.rule) ? [part] : callsWithin(part, isWanted),
  );
}

/**
 * Sketches that may be smaller, the boldest cuts first. `least` gives the shortest sketch that can stand in the place of
 * one: with a plug, the shortest that holds it, if any does.
 */
export function* smallerSketches(
  sketch: Sketch,
  least: (sketch: Sketch, plug: Sketch | null) => Sketch | null,
): Generator<Sketch> {
  const { form, parts, supplied } = sketch;
  if (supplied) {
    for (const smaller of supplied.smaller()) yield { ...sketch, supplied: smaller };
    return;
  }
  const isSettled =
    sketch.text === undefined ? form.kind === "sequence" || form.kind === "field" : form.kind === "literal";
  const shortest = isSettled ? null : least(sketch, null);
  if (shortest) yield shortest;
  if (form.kind === "token" && sketch.seed) yield { ...sketch, seed: 0 };
  if (form.kind === "call") {
    for (const inner of callsWithin(sketch, (rule) => rule === form.rule))
      yield { ...inner, form, skips: sketch.skips };
    let branches = callsWithin(sketch, () => true);
    for (let [only] = branches; only && branches.length === 1; [only] = branches)
      branches = callsWithin(only, () => true);
    for (const branch of branches.slice(0, 8)) {
      const holder = least(sketch, branch);
      if (holder) yield holder;
    }
  }
  if (form.kind === "repeat" && parts.length > 1) {
    for (let length = parts.length >> 1; length > 0; length >>= 1) {
      for (let at = 0; at < parts.length; at += length)
        yield { ...sketch, parts: [...parts.slice(0, at), ...parts.slice(at + length)] };
    }
  }
  if (form.kind === "sequence") yield* withoutFirstItems(sketch);
  for (const [at, part] of parts.entries()) {
    for (const smaller of smallerSketches(part, least)) yield withPart(sketch, at, smaller);
  }
}

/** In `item {',' item}` the first item can only go if the second takes its place. */
function* withoutFirstItems(sequence: Sketch): Generator<Sketch> {
  for (const [at, loop] of sequence.parts.entries()) {
    const [round, ...later] = loop.form.kind === "repeat" ? loop.parts : [];
    const head = sequence.parts[at - 1];
    const [first] = head ? callsWithin({ ...sequence, parts: [head] }, () => true) : [];
    const rule = first?.form.kind === "call" ? first.form.rule : -1;
    const [second] = round ? callsWithin({ ...loop, parts: [round] }, (it) => it === rule) : [];
    if (!head || !first || !second) continue;
    const swap = (part: Sketch): Sketch => (part === first ? second : { ...part, parts: part.parts.map(swap) });
    yield withPart(withPart(sequence, at - 1, swap(head)), at, { ...loop, parts: later });
  }
}

/** The parts whose texts the user supplied. */
export function suppliedWithin(sketch: Sketch): Sketch[] {
  return sketch.supplied ? [sketch] : sketch.parts.flatMap(suppliedWithin);
}

/** A strict order, so that shrinking ends. */
export function isPlainerText(text: string, other: string): boolean {
  const oddities = (it: string): number => it.replace(/[a0]/g, "").length;
  return text.length === other.length ? oddities(text) < oddities(other) : text.length < other.length;
}
