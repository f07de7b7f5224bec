import type { Expr } from "./expr.ts";
import { itemsOf } from "./traverse.ts";

/** The expression on one line in the EBNF notation, without its actions. Equal spellings match the same input. */
export function spell(expr: Expr): string {
  switch (expr.kind) {
    case "literal":
      return (expr.ignoreCase ? "i" : "") + JSON.stringify(expr.text);
    case "chars":
    case "pattern":
      return expr.label;
    case "token": {
      const kinds = expr.kinds.map((kind) => (kind.startsWith('"') ? kind : `<${kind}>`)).join(" | ");
      return expr.negated ? `~(${kinds})` : expr.kinds.length === 1 ? kinds : `(${kinds})`;
    }
    case "end":
      return "$";
    case "call":
      return expr.args.length ? `${expr.rule}<${expr.args.map(spell).join(", ")}>` : expr.rule;
    case "include":
      return `>${expr.rule}`;
    case "sequence":
      return expr.items.map((item) => (item.kind === "choice" ? `(${spell(item)})` : spell(item))).join(" ");
    case "choice":
      return expr.arms.map(spell).join(" | ");
    case "optional":
      return `[${spell(expr.body)}]${expr.greedy ? "" : "?"}`;
    case "repeat":
      return `{${spell(expr.body)}}${expr.min ? "+" : ""}${expr.greedy ? "" : "?"}`;
    case "lookahead":
      return (expr.negated ? "!" : "&") + spellTightly(expr.body);
    case "field":
      return `${expr.name}:${spellTightly(expr.body)}`;
    case "count":
      return `{${spell(expr.body)}}<${expr.min}${expr.max > expr.min ? `..${expr.max}` : ""}>`;
    case "commit":
      return expr.label === null
        ? `(~ ${spell(expr.body)})`
        : `${spellTightly(expr.body)}^${JSON.stringify(expr.label)}`;
    case "layout": {
      const [item = expr.body] = expr.margin === "indented" ? itemsOf(expr.body) : [];
      return `@${expr.margin === "indented" ? "block" : expr.margin}(${spell(item)})`;
    }
    case "skipping":
      return `@skip(${expr.rule}, ${spell(expr.body)})`;
    case "same":
      return `@same(${expr.field})`;
    case "test":
      return `${expr.negated ? "!" : "&"}%{${expr.code.text}%}`;
    case "group":
      return expr.role === "text" ? `@text(${spell(expr.body)})` : spellTightly(expr.body);
    case "remember":
    case "action":
    case "arm":
      return spell(expr.body);
    case "extern":
      return `@extern(${expr.parser.path.join("::")})`;
    case "predicate":
      return `{${expr.code}}?`;
  }
}

function spellTightly(expr: Expr): string {
  return expr.kind === "choice" || expr.kind === "sequence" ? `(${spell(expr)})` : spell(expr);
}
