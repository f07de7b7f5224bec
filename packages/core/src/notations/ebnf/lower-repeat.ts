import type { Reporter } from "../../diagnostics.ts";
import { LIMITS, LimitReached } from "../../limits.ts";
import { counted } from "../../model/combinators.ts";
import type { Expr } from "../../model/expr.ts";
import { measure } from "../../model/measure.ts";
import { type SourceFile, spanOf, textOf } from "../../model/source.ts";
import type * as Syntax from "./parser.generated.ts";

/** `{a % s}` is `[a {s a}]`, and `{a %% s}` is `[a {s a} [s]]`. */
export function lowerRepeat(
  node: Syntax.Repeat,
  item: Expr,
  separator: Expr | null,
  file: SourceFile,
  report: Reporter,
): Expr {
  const span = spanOf(file, node);
  const [min, max] = node.count ? boundsOf(node.count, file, report) : [node.plus ? 1 : 0, Infinity];
  if (separator || min > 1) checkCopy(item);
  if (!separator) return counted(item, min, max, span);
  const optional = (body: Expr): Expr => ({ kind: "optional", body, greedy: true, span });
  const between: Expr = { kind: "group", role: "separator", body: separator, span: separator.span };
  const round: Expr = { kind: "sequence", items: [between, item], span };
  const trailing = node.mark === "%%" ? [optional(between)] : [];
  const items = [item, counted(round, Math.max(min - 1, 0), max - 1, span), ...trailing];
  return min === 0 ? optional({ kind: "sequence", items, span }) : { kind: "sequence", items, span };
}

/** A form that holds its item twice doubles at each level of nesting, long before expansion would count that. */
export function checkCopy(item: Expr): void {
  if (measure(item).size * 2 <= LIMITS.expandedSize) return;
  const message = `the grammar expands to more than ${LIMITS.expandedSize} expressions`;
  throw new LimitReached(item.span, message, "move the inner lists and blocks to rules of their own");
}

function boundsOf(count: Syntax.Count, file: SourceFile, report: Reporter): [min: number, max: number] {
  const span = spanOf(file, count);
  const min = Number(count.min);
  const max = count.dots ? Number(count.max ?? Infinity) : min;
  const refuse = (fault: string, hint: string): [number, number] => {
    report.error("bad-count", span, `the count ${textOf(span)} ${fault}`, hint);
    return [1, Infinity];
  };
  if (min > max) return refuse("is empty", `put the lower end first: <${count.max}..${count.min}>`);
  if (max === 0) return refuse("allows no round", "remove the repetition, or write <0..> for any number");
  const isTooLarge = min > LIMITS.count || (count.max !== null && max > LIMITS.count);
  return isTooLarge
    ? refuse(`is over the limit of ${LIMITS.count}`, "leave the upper end open, as in <2..>")
    : [min, max];
}
