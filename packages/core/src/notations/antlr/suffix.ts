import type { Expr } from "../../model/grammar.ts";
import type { Span } from "../../model/source.ts";
import type * as Syntax from "./parser.generated.ts";

export function withSuffix(body: Expr, { suffix, lazy }: Syntax.Part, span: Span): Expr {
  if (suffix === null) return body;
  const greedy = lazy === null;
  return suffix === "?"
    ? { kind: "optional", body, greedy, span }
    : { kind: "repeat", body, min: suffix === "*" ? 0 : 1, greedy, span };
}
