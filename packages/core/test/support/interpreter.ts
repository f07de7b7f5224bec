import { cyclesOf } from "../../src/graph.ts";
import { hasChar } from "../../src/model/char-set.ts";
import { getRule } from "../../src/model/grammar.ts";
import { foldCase } from "../../src/model/unicode.ts";
import { wordCharsOf } from "../../src/ordered/char-classes.ts";
import { labelOfRule } from "../../src/ordered/expectations.ts";
import { leftCallsOf } from "../../src/ordered/left-calls.ts";
import { nullabilityOf } from "../../src/ordered/nullability.ts";
import { whitespaceRuleOf } from "../../src/ordered/whitespace.ts";
import { memberOf } from "../../src/shapes/infer.ts";
import { wrapperTagOf } from "../../src/shapes/unions.ts";

/**
 * The meaning of a grammar over characters, as plainly as it can be put: no tables, no lookahead sets, no loops for
 * left recursion. Gives `{ value, end }` or `{ offset }`. Throws "budget" when a grammar takes exponential time.
 */
export function interpret(analysis, input, { externs = {}, partial = false } = {}) {
  const { grammar } = analysis;
  const whitespace = whitespaceRuleOf(grammar);
  const wordChars = wordCharsOf(grammar);
  const seeds = new Map();
  let farthest = 0;
  let silence = 0;
  let budget = 200_000;

  const miss = (at) => {
    if (silence === 0) farthest = Math.max(farthest, at);
    return null;
  };
  const silently = (work) => {
    silence++;
    const result = work();
    silence--;
    return result;
  };
  const skip = (at) => silently(() => call(whitespace, at))?.end ?? at;
  const width = (at) => (input.codePointAt(at) > 0xffff ? 2 : 1);
  // A match: where it ends, its fields in order, and the ranges that it consumed other than by skipping.
  const empty = (end) => ({ end, fields: [], content: [] });
  const consumed = (start, end) => ({ end, fields: [], content: end > start ? [[start, end]] : [] });
  const join = (a, b) => ({ end: b.end, fields: [...a.fields, ...b.fields], content: [...a.content, ...b.content] });
  const spanOf = ({ content }, start) =>
    content.length ? { start: content[0][0], end: content.at(-1)[1] } : { start, end: start };
  const textOf = (matched) => input.slice(spanOf(matched, 0).start, spanOf(matched, 0).end);

  function match(expr, pos, skips) {
    if (budget-- < 0) throw new Error("budget");
    const here = () => (skips ? skip(pos) : pos);
    switch (expr.kind) {
      case "literal": {
        const start = here();
        let end = start;
        for (const code of Array.from(expr.text, (char) => char.codePointAt(0))) {
          if (!hasChar(expr.ignoreCase ? foldCase([[code, code]]) : [[code, code]], input.codePointAt(end)))
            return miss(start);
          end += width(end);
        }
        const endsInWord = skips && hasChar(wordChars, [...expr.text].at(-1)?.codePointAt(0));
        return endsInWord && hasChar(wordChars, input.codePointAt(end)) ? miss(start) : consumed(start, end);
      }
      case "chars": {
        const start = here();
        return hasChar(expr.set, input.codePointAt(start)) ? consumed(start, start + width(start)) : miss(start);
      }
      case "end":
        return here() === input.length ? empty(input.length) : miss(here());
      case "call": {
        const start = here();
        const rule = getRule(grammar, expr.rule);
        const result =
          rule.name === whitespace.name ? (silently(() => call(rule, start)) ?? miss(start)) : call(rule, start);
        return result && { ...result, fields: [], start };
      }
      case "sequence": {
        let whole = empty(pos);
        for (const item of expr.items) {
          const part = match(item, whole.end, skips);
          if (!part) return null;
          whole = join(whole, part);
        }
        return whole;
      }
      case "choice":
        for (const arm of expr.arms) {
          const matched = match(arm, pos, skips);
          if (matched) return matched;
        }
        return null;
      case "optional":
        return match(expr.body, pos, skips) ?? empty(pos);
      case "repeat": {
        let whole = empty(pos);
        for (let rounds = 0; ; rounds++) {
          const round = match(expr.body, whole.end, skips);
          if (!round) return rounds < expr.min ? null : whole;
          if (round.end === whole.end) return join(whole, round);
          whole = join(whole, round);
        }
      }
      case "lookahead":
        return Boolean(silently(() => match(expr.body, pos, skips))) === expr.negated ? miss(here()) : empty(pos);
      case "field": {
        const matched = match(expr.body, pos, skips);
        if (!matched) return null;
        const value =
          expr.body.kind === "call" ? matched.value : expr.body.kind === "literal" ? expr.body.text : textOf(matched);
        return { ...matched, fields: [{ name: expr.name, member: memberOf(expr), value }] };
      }
      case "extern": {
        const result = externs[expr.parser.path[0]](input, pos);
        return result.error ? miss(pos) : { ...consumed(pos, result.end), value: result.value };
      }
    }
  }

  function slotValue(slot, { fields }) {
    const values = fields
      .filter(({ name }) => name === slot.name)
      .map(({ member, value }) => {
        const $type = wrapperTagOf(slot, member, analysis);
        return $type === null ? value : { $type, value };
      });
    return slot.arity === "many" ? values : (values[0] ?? null);
  }

  function build(rule, matched, start) {
    const shape = analysis.shapes.get(rule.name) ?? { kind: "text" };
    const position = rule.hasPosition ? { position: spanOf(matched, start) } : {};
    if (shape.kind === "extern") return matched.value;
    if (shape.kind === "alias") return slotValue(shape.slot, matched);
    if (shape.kind === "text")
      return rule.hasPosition ? { $type: rule.tag, value: textOf(matched), ...position } : textOf(matched);
    return {
      $type: rule.tag,
      ...Object.fromEntries(shape.node.slots.map((slot) => [slot.name, slotValue(slot, matched)])),
      ...position,
    };
  }

  function once(rule, pos) {
    const attempt = () => match(rule.body, pos, rule.skipsWhitespace);
    const isCheckedWord = rule.checks.length > 0 && rule.yields !== "structure";
    const matched = isCheckedWord ? (silently(attempt) ?? attempt()) : attempt();
    if (!matched) return null;
    const value = build(rule, matched, pos);
    if (rule.checks.every(({ path }) => externs[path[0]](value))) return { ...matched, value };
    const place = isCheckedWord ? pos : matched.end;
    return miss(rule.skipsWhitespace ? skip(place) : place);
  }

  function call(rule, entry) {
    const start = () => (rule.skipsWhitespace && rule.body.kind !== "extern" ? skip(entry) : entry);
    if (!leftRecursive.has(rule)) {
      if (isNamed(rule)) miss(start());
      return once(rule, entry);
    }
    const pos = start();
    if (isNamed(rule)) miss(pos);
    const key = `${rule.name} ${pos}`;
    if (seeds.has(key)) return seeds.get(key);
    let best = null;
    for (;;) {
      seeds.set(key, best);
      const grown = once(rule, pos);
      if (!grown || (best && grown.end <= best.end)) break;
      best = grown;
    }
    seeds.delete(key);
    return best ?? miss(pos);
  }

  const isNamed = (rule) => rule !== whitespace && labelOfRule(rule, grammar) !== null;
  const leftCalls = leftCallsOf(grammar, nullabilityOf(grammar, true));
  const onCycles = cyclesOf(grammar.rules, (rule) =>
    leftCalls(rule.name).map((it) => getRule(grammar, it.rule)),
  ).flat();
  const leftRecursive = new Set(onCycles.filter((rule) => rule.allowsLeftRecursion));

  const start = getRule(grammar, grammar.start);
  const result = call(start, start.skipsWhitespace ? skip(0) : 0);
  const end = result && (start.skipsWhitespace && !partial ? skip(result.end) : result.end);
  if (result && (partial || end === input.length)) return { value: result.value, end };
  return { offset: Math.max(farthest, end ?? 0) };
}
