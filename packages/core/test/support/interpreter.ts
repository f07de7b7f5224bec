import { armsOf, isInSet, isNamed, isSameChar, isWordChar, leftRecursiveOf, rulesOf } from "./ordered-rules.ts";
import { builderOf } from "./ordered-values.ts";

const prepared = new WeakMap();

function prepare(written) {
  if (!prepared.has(written)) {
    const rules = rulesOf(written);
    const named = new Set([...rules.values()].filter((rule) => isNamed(rule, rules)));
    prepared.set(written, { rules, named, leftRecursive: leftRecursiveOf(rules) });
  }
  return prepared.get(written);
}

/**
 * The meaning of a grammar over characters, as plainly as it can be put: no tables, no lookahead sets, no loops for
 * left recursion. Gives `{ value, end }` or `{ offset }`. Throws "budget" when a grammar takes exponential time.
 * It takes the grammar as it was read, and shares no code with what it judges.
 */
export function interpret({ written, positions = false }, input, { externs = {}, partial = false } = {}) {
  const { rules, named, leftRecursive } = prepare(written);
  const whitespace = rules.get("Whitespace");
  const build = builderOf(rules, written.declarations, { externs, positions });
  const externAt = ({ path }) => path.reduce((object, name) => object[name], externs);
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
          if (!isSameChar(code, input.codePointAt(end), expr.ignoreCase)) return miss(start);
          end += width(end);
        }
        const endsInWord = skips && isWordChar([...expr.text].at(-1)?.codePointAt(0), rules);
        return endsInWord && isWordChar(input.codePointAt(end), rules) ? miss(start) : consumed(start, end);
      }
      case "chars": {
        const start = here();
        return isInSet(expr.set, input.codePointAt(start)) ? consumed(start, start + width(start)) : miss(start);
      }
      case "end":
        return here() === input.length ? empty(input.length) : miss(here());
      case "call": {
        const start = here();
        const rule = rules.get(expr.rule);
        const result = rule === whitespace ? (silently(() => call(rule, start)) ?? miss(start)) : call(rule, start);
        return result && { ...result, fields: [] };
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
        const { body } = expr;
        const hasValue = body.kind === "call" || body.kind === "field";
        const value = hasValue ? matched.value : body.kind === "literal" ? body.text : textOf(matched);
        const position = spanOf(matched, here());
        return { ...matched, value, fields: [...matched.fields, { field: expr, position, value }] };
      }
      case "action":
        return match(expr.body, pos, skips);
      case "extern": {
        const result = externAt(expr.parser)(input, pos);
        return result.error ? miss(pos) : { ...consumed(pos, result.end), value: result.value };
      }
      default:
        throw new Error(`the oracle has no meaning for ${expr.kind}`);
    }
  }

  function once(rule, pos) {
    const attempt = () => {
      for (const arm of armsOf(rule.body)) {
        const matched = match(arm, pos, rule.skipsWhitespace);
        if (matched) return { ...matched, arm };
      }
      return null;
    };
    const isCheckedWord = rule.checks.length > 0 && rule.yields !== "structure";
    const matched = isCheckedWord ? (silently(attempt) ?? attempt()) : attempt();
    if (!matched) return null;
    const value = build(rule, { ...matched, text: textOf(matched), position: spanOf(matched, pos) });
    if (rule.checks.every((check) => externAt(check)(value))) return { ...matched, value };
    const place = isCheckedWord ? pos : matched.end;
    return miss(rule.skipsWhitespace ? skip(place) : place);
  }

  function call(rule, entry) {
    const start = () => (rule.skipsWhitespace && rule.body.kind !== "extern" ? skip(entry) : entry);
    if (!leftRecursive.has(rule)) {
      if (named.has(rule)) miss(start());
      return once(rule, entry);
    }
    const pos = start();
    if (named.has(rule)) miss(pos);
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

  const start = rules.get(written.start);
  const first = input.startsWith("\ufeff") ? 1 : 0;
  const result = call(start, start.skipsWhitespace ? skip(first) : first);
  const end = result && (start.skipsWhitespace && !partial ? skip(result.end) : result.end);
  if (result && (partial || end === input.length)) return { value: result.value, end };
  return { offset: Math.max(farthest, end ?? 0) };
}
