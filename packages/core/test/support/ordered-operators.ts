// What an operator table means to the ordered oracle: precedence climbing, straight from the table as it was read.
import { armsOf } from "./ordered-rules.ts";

export const isTable = (rule) => armsOf(rule.body).some((arm) => arm.operator);

const itemsOf = (arm) => (arm.body.kind === "action" ? arm.body.body : arm.body).items;
const isPrefix = (arm) => arm.operator.fixity === "prefix";
const signOf = (arm) => itemsOf(arm).slice(isPrefix(arm) ? 0 : 1, arm.operator.fixity === "postfix" ? undefined : -1);

function literalsOf(expr) {
  if (expr.kind === "field") return literalsOf(expr.body);
  const arms = expr.kind === "choice" ? expr.arms.map(literalsOf) : [expr.kind === "literal" ? [expr] : []];
  return arms.every(({ length }) => length > 0) ? arms.flat() : [];
}

/** The operator's own parts, where each literal that it starts with gives way to the table's longer ones. */
function longestSignOf(arm, arms) {
  const rivals = arms.filter((it) => isPrefix(it) === isPrefix(arm) && signOf(it).length === 1);
  const all = rivals.flatMap((it) => literalsOf(signOf(it)[0]));
  const guard = (expr) => {
    if (expr.kind === "choice") return { ...expr, arms: expr.arms.map(guard) };
    const [{ text }] = literalsOf(expr);
    const longer = all.filter((it) => it.text !== text && it.text.startsWith(text));
    return { kind: "sequence", items: [...longer.map((body) => ({ kind: "lookahead", negated: true, body })), expr] };
  };
  const [first, ...rest] = signOf(arm);
  return first && literalsOf(first).length > 0 ? [guard(first), ...rest] : signOf(arm);
}

/** `match(expr, offset)` is the oracle's, and `finish(arm, matched)` gives the match its value, or refuses it. */
export function climb(rule, start, match, finish) {
  const arms = rule.body.arms.slice(0, -1);
  const given = (result) => ({ kind: "given", result });
  const operand = (level) => given((at) => upTo(level, at));

  function apply(arm, left, at) {
    const { fixity, level } = arm.operator;
    const holding = (holder, body) =>
      holder.kind === "commit"
        ? { ...holder, body: holding(holder.body, body) }
        : { ...holder, body, stores: holder.body };
    const items = [
      ...(left ? [holding(itemsOf(arm)[0], { kind: "given", isDone: true, result: () => left })] : []),
      ...longestSignOf(arm, arms),
      ...(fixity === "postfix" ? [] : [holding(itemsOf(arm).at(-1), operand(fixity === "right" ? level : level - 1))]),
    ];
    if (fixity === "nonassoc") {
      const signs = arms
        .filter((it) => it.operator.level === level)
        .map((it) => ({ kind: "sequence", items: longestSignOf(it, arms) }));
      const chain = { kind: "sequence", items: [{ kind: "choice", arms: signs }, operand(level - 1)] };
      items.push({ kind: "commit", label: "chained", body: { kind: "lookahead", negated: true, body: chain } });
    }
    const matched = match({ kind: "sequence", items }, at, arm);
    return matched && finish(arm, matched, at);
  }

  const firstOf = (tried, left, at) => tried.reduce((found, arm) => found ?? apply(arm, left, at), null);

  function upTo(level, at) {
    if (level < 0) {
      const prefixed = firstOf(arms.filter(isPrefix), null, at);
      const atom = prefixed ? null : match({ kind: "field", name: "@", body: rule.body.arms.at(-1) }, at);
      return prefixed ?? (atom && finish(null, atom, at));
    }
    const own = arms.filter((arm) => arm.operator.level === level && !isPrefix(arm));
    for (let left = upTo(level - 1, at); ; ) {
      const grown = left && firstOf(own, left, at);
      if (!grown || ["right", "nonassoc"].includes(own[0].operator.fixity)) return grown ?? left;
      left = grown;
    }
  }

  return upTo(arms.at(-1).operator.level, start);
}
