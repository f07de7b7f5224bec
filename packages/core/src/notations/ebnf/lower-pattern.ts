import type { Reporter } from "../../diagnostics.ts";
import { LIMITS } from "../../limits.ts";
import type { Expr } from "../../model/expr.ts";
import { type SourceFile, spanOf, textOf } from "../../model/source.ts";
import { descendantsOf } from "../../model/traverse.ts";
import { PatternFault, readRegex } from "../../patterns/regex.ts";
import { translateRegex } from "../../patterns/translate.ts";
import type * as Syntax from "./parser.generated.ts";

export function lowerPattern(node: Syntax.Pattern, file: SourceFile, report: Reporter): Expr {
  const span = spanOf(file, node);
  const { source, flags } = node;
  try {
    if (!/^(i?s?|si)$/.test(flags)) {
      const at = { start: source.length + 1, end: source.length + 1 + flags.length };
      const hint = "a pattern is always sticky and reads code points; put a space before a name that follows it";
      throw new PatternFault(`the flags of a pattern are i and s, not ${flags}`, hint, at);
    }
    const regex = readRegex(source, { ignoreCase: flags.includes("i"), dotAll: flags.includes("s") });
    const expansion = translateRegex(regex, span);
    if (descendantsOf(expansion).some((part) => part.kind === "count" && part.max > LIMITS.count))
      throw new PatternFault(`a count can be at most ${LIMITS.count}`, "leave the upper end open");
    return { kind: "pattern", label: textOf(span), expansion, span };
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error;
    const { at, message, hint } = error;
    const place = at ? { file, start: span.start + 1 + at.start, end: span.start + 1 + at.end } : span;
    report.error("bad-pattern", place, message, hint);
    return { kind: "literal", text: source, ignoreCase: false, span };
  }
}
