import type { Costs } from "../costs.ts";
import type { DerivationGenerator, DerivationTree, GeneratorRun } from "./generator.ts";
import { withPart } from "./shrink.ts";

/** Draws a part around the offset afresh: the wider, the further up. */
export function regenerated(
  generator: DerivationGenerator,
  costs: Costs,
  root: DerivationTree,
  ends: ReadonlyMap<DerivationTree, number>,
  offset: number,
  width: number,
  run: GeneratorRun,
): DerivationTree {
  const line: { tree: DerivationTree; at: number; length: number }[] = [];
  for (let tree: DerivationTree | undefined = root, start = 0; tree; ) {
    const parts: readonly DerivationTree[] = tree.parts.filter((part) => ends.has(part));
    const past = parts.findIndex((part) => (ends.get(part) ?? 0) > offset);
    const at: number = past < 0 ? parts.length - 1 : past;
    line.push({ tree, at, length: (ends.get(tree) ?? 0) - start });
    start = at > 0 ? (ends.get(parts[at - 1] ?? tree) ?? start) : start;
    tree = parts[at];
  }
  const widening = line.filter(({ length }, depth) => length !== line[depth - 1]?.length);
  const chosen = widening[Math.max(widening.length - 1 - Math.floor(width * run.random() + width / 3), 0)];
  const above = line.slice(0, chosen ? line.indexOf(chosen) : 0);
  const { expr } = chosen?.tree ?? root;
  const budget = costs.of(expr) + ((chosen?.length ?? 0) / 4) * run.random();
  const fresh = generator.make(expr, budget, null, {
    ...run,
    extraItems: 0,
    retries: 30,
    calls: above.length > 0 ? 1 : 0,
  });
  return above.reduceRight((part, { tree, at }) => withPart(tree, at, part), fresh);
}
