import type { Costs } from "../costs.ts";
import { withPart } from "./shrink.ts";
import type { Sketch, Sketcher, SketchRun } from "./sketcher.ts";

/** Draws a part around the offset afresh: the wider, the further up. */
export function redrawn(
  sketcher: Sketcher,
  costs: Costs,
  root: Sketch,
  ends: ReadonlyMap<Sketch, number>,
  offset: number,
  width: number,
  run: SketchRun,
): Sketch {
  const line: { sketch: Sketch; at: number; length: number }[] = [];
  for (let sketch: Sketch | undefined = root, start = 0; sketch; ) {
    const parts: readonly Sketch[] = sketch.parts.filter((part) => ends.has(part));
    const past = parts.findIndex((part) => (ends.get(part) ?? 0) > offset);
    const at: number = past < 0 ? parts.length - 1 : past;
    line.push({ sketch, at, length: (ends.get(sketch) ?? 0) - start });
    start = at > 0 ? (ends.get(parts[at - 1] ?? sketch) ?? start) : start;
    sketch = parts[at];
  }
  const widening = line.filter(({ length }, depth) => length !== line[depth - 1]?.length);
  const chosen = widening[Math.max(widening.length - 1 - Math.floor(width * run.dice() + width / 3), 0)];
  const above = line.slice(0, chosen ? line.indexOf(chosen) : 0);
  const { form, skips } = chosen?.sketch ?? root;
  const budget = costs.of(form) + ((chosen?.length ?? 0) / 4) * run.dice();
  const fresh = sketcher.make(form, skips, budget, null, {
    ...run,
    overdrafts: 0,
    retries: 30,
    calls: above.length > 0 ? 1 : 0,
  });
  return above.reduceRight((part, { sketch, at }) => withPart(sketch, at, part), fresh);
}
