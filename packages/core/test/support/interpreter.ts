import { climb, isTable } from "./ordered-operators.ts";
import {
  armsOf,
  isInSet,
  isNamed,
  isSameChar,
  isWordChar,
  leaderOf,
  leftRecursiveOf,
  nullabilityOf,
  rulesOf,
} from "./ordered-rules.ts";
import { builderOf } from "./ordered-values.ts";

const TOKENS = ["literal", "chars", "pattern", "same"];
const prepared = new WeakMap();

function prepare(written) {
  if (!prepared.has(written)) {
    const rules = rulesOf(written);
    const named = new Set([...rules.values()].filter((rule) => isNamed(rule, rules)));
    prepared.set(written, { rules, named, leftRecursive: leftRecursiveOf(rules), isNullable: nullabilityOf(rules) });
  }
  return prepared.get(written);
}

/**
 * The meaning of a grammar over characters, as plainly as it can be put: no tables, no lookahead sets, no loops for
 * left recursion. Gives `{ value, end }` or `{ offset }`. Throws "budget" when a grammar takes exponential time.
 * It takes the grammar as it was read, and shares no code with what it judges.
 */
export function interpret({ written, positions = false }, input, { externs = {}, partial = false } = {}) {
  const { rules, named, leftRecursive, isNullable } = prepare(written);
  const whitespace = rules.get("Whitespace");
  const build = builderOf(rules, written, { externs, positions });
  const externAt = ({ path }) => path.reduce((object, name) => object[name], externs);
  const seeds = new Map();
  let farthest = 0;
  let silence = 0;
  /** What is handed down: the offset that set the margin, the rule that is skipped, and whether a lookahead is open. */
  let scope = { margin: null, skipped: whitespace, isLooking: false };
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
  const within = (change, work) => {
    const outer = scope;
    scope = { ...scope, ...change };
    const result = work();
    scope = outer;
    return result;
  };
  const stop = (offset) => {
    if (!scope.isLooking) throw { offset };
    return null;
  };
  const skip = (at) => silently(() => call(scope.skipped, at))?.end ?? at;
  const lineBefore = (at) => /[^\r\n]*$/.exec(input.slice(0, at).replace(/^\ufeff/, ""))[0];
  const startsLine = (at) => /^[ \t]*$/.test(lineBefore(at));
  const indentAt = (at) => lineBefore(at).replace(/[^\t]/gu, " ");
  const isAligned = (at) => indentAt(at) === indentAt(scope.margin);
  const isIndented = (at) =>
    scope.margin === null || (indentAt(at).startsWith(indentAt(scope.margin)) && !isAligned(at));
  const isOffside = (at) => at < input.length && at !== scope.margin && startsLine(at) && !isIndented(at);
  const width = (at) => (input.codePointAt(at) > 0xffff ? 2 : 1);
  // A match: where it ends, its fields in order, and the ranges that it consumed other than by skipping.
  const empty = (end) => ({ end, fields: [], content: [] });
  const consumed = (start, end) => ({ end, fields: [], content: end > start ? [[start, end]] : [] });
  const join = (a, b) => ({ end: b.end, fields: [...a.fields, ...b.fields], content: [...a.content, ...b.content] });
  const spanOf = ({ content }, start) =>
    content.length ? { start: content[0][0], end: content.at(-1)[1] } : { start, end: start };
  const stored = (fields) => fields.filter(({ field }) => field);
  const textOf = (matched) => input.slice(spanOf(matched, 0).start, spanOf(matched, 0).end);

  /** `earlier` has the fields that have matched so far, and `owner` is the rule and its arm. */
  function match(expr, pos, skips, earlier, owner) {
    const callee = rules.get(expr.kind === "call" && expr.rule);
    const isToken = callee ? !callee.skipsWhitespace || callee.body.kind === "extern" : TOKENS.includes(expr.kind);
    if (scope.margin === null || !skips || !isToken || !isOffside(skip(pos)))
      return matchAnywhere(expr, pos, skips, earlier, owner);
    const matched = isNullable(expr) ? matchAnywhere(expr, pos, skips, earlier, owner) : miss(skip(pos));
    return matched && matched.end > skip(pos) ? miss(skip(pos)) : matched;
  }

  function matchAnywhere(expr, pos, skips, earlier, owner) {
    if (budget-- < 0) throw new Error("budget");
    const here = () => (skips ? skip(pos) : pos);
    const inner = (part, before = empty(pos)) => match(part, before.end, skips, [...earlier, ...before.fields], owner);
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
      case "pattern": {
        const [start, [, source, flags]] = [here(), /^\/(.*)\/(\w*)$/s.exec(expr.label)];
        const found = new RegExp(source, `${flags}uy`).exec(input.slice(start));
        return found ? consumed(start, start + found[0].length) : miss(start);
      }
      case "same": {
        const [start, { text }] = [here(), earlier.findLast(({ name }) => name === expr.field)];
        const isThere = [...input.slice(start)].slice(0, [...text].length).join("") === text;
        return isThere ? consumed(start, start + text.length) : miss(start);
      }
      case "remember": {
        const matched = inner(expr.body);
        return matched && { ...matched, fields: [...matched.fields, { name: expr.field, text: textOf(matched) }] };
      }
      case "test":
        return Boolean(build.test(expr, owner, stored(earlier))) === expr.negated ? miss(here()) : empty(pos);
      case "commit":
        return inner(expr.body) ?? stop(expr.label ? here() : Math.max(farthest, here()));
      case "skipping":
        return within({ skipped: rules.get(expr.rule) }, () => inner(expr.body));
      case "layout": {
        if (expr.margin === "free") return within({ margin: null }, () => inner(expr.body));
        const [start, isEnd] = [here(), here() === input.length];
        const fits =
          expr.margin === "indented"
            ? !isEnd && isIndented(start)
            : scope.margin !== null && (isEnd || (startsLine(start) && isAligned(start)));
        return fits ? within({ margin: start }, () => inner(expr.body, empty(start))) : miss(start);
      }
      case "count": {
        let whole = empty(pos);
        for (let rounds = 0; rounds < expr.max; rounds++) {
          const round = inner(expr.body, whole);
          if (!round) return rounds < expr.min ? null : whole;
          whole = join(whole, round);
        }
        return whole;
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
          const part = inner(item, whole);
          if (!part) return null;
          whole = join(whole, part);
        }
        return whole;
      }
      case "choice":
        for (const arm of expr.arms) {
          const matched = inner(arm);
          if (matched) return matched;
        }
        return null;
      case "optional":
        return inner(expr.body) ?? empty(pos);
      case "repeat": {
        let whole = empty(pos);
        for (let rounds = 0; ; rounds++) {
          const round = inner(expr.body, whole);
          if (!round) return rounds < expr.min ? null : whole;
          if (round.end === whole.end) return join(whole, round);
          whole = join(whole, round);
        }
      }
      case "lookahead": {
        const look = () => within({ isLooking: true }, () => inner(expr.body));
        if (Boolean(silently(look)) !== expr.negated) return empty(pos);
        if (!expr.negated && silence === 0) look();
        return miss(here());
      }
      case "field": {
        const matched = inner(expr.body);
        if (!matched) return null;
        const { body } = expr;
        const hasValue = ["call", "field", "given"].includes(body.kind);
        const value = hasValue ? matched.value : body.kind === "literal" ? body.text : textOf(matched);
        const position = spanOf(matched, here());
        return {
          ...matched,
          value,
          fields: [...matched.fields, { field: { ...expr, body: expr.stores ?? body }, position, value }],
        };
      }
      case "given": {
        const result = expr.result(expr.isDone ? pos : here());
        return result && { ...result, fields: [] };
      }
      case "group":
      case "action":
        return inner(expr.body);
      case "extern": {
        const result = externAt(expr.parser)(input, pos);
        return result.error ? miss(pos) : { ...consumed(pos, result.end), value: result.value };
      }
      default:
        throw new Error(`the oracle has no meaning for ${expr.kind}`);
    }
  }

  function once(rule, pos) {
    const finish = (arm, matched, start) => {
      const facts = { arm, fields: stored(matched.fields), text: textOf(matched), position: spanOf(matched, start) };
      const { value, refusal } = build.value(rule, { ...matched, ...facts });
      return refusal === undefined ? { ...matched, value } : stop(rule.skipsWhitespace ? skip(start) : start);
    };
    const attempt = () => {
      if (isTable(rule))
        return climb(rule, pos, (expr, at, arm) => match(expr, at, rule.skipsWhitespace, [], { rule, arm }), finish);
      for (const arm of armsOf(rule.body)) {
        const matched = match(arm, pos, rule.skipsWhitespace, [], { rule, arm });
        const result = matched && finish(arm, matched, pos);
        if (result) return result;
      }
      return null;
    };
    const isCheckedWord = rule.checks.length > 0 && rule.yields !== "structure";
    const matched = isCheckedWord ? (silently(attempt) ?? attempt()) : attempt();
    if (!matched) return null;
    const verdict = rule.checks.map((check) => externAt(check)(matched.value)).find((it) => it !== true) ?? true;
    if (verdict.error) return stop(rule.skipsWhitespace ? skip(pos) : pos);
    if (verdict) return matched;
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

  /** A rule that another's left recursion grows through is also tried on each seed of that one, and the longest wins. */
  function enter(rule, pos) {
    let longest = call(rule, pos);
    const leader = leaderOf(rule, rules);
    if (!leader || (longest && (rule.skipsWhitespace ? skip(longest.end) : longest.end) === input.length))
      return longest;
    const at = leader.skipsWhitespace ? skip(pos) : pos;
    for (let seed = null; ; ) {
      seeds.set(`${leader.name} ${at}`, seed);
      const matched = call(rule, pos);
      if (matched && matched.end > (longest?.end ?? -1)) longest = matched;
      const grown = once(leader, at);
      if (!grown || grown.end <= (seed?.end ?? -1)) return longest;
      seed = grown;
    }
  }

  const start = rules.get(written.start);
  const first = input.startsWith("\ufeff") ? 1 : 0;
  try {
    const result = enter(start, start.skipsWhitespace ? skip(first) : first);
    const end = result && (start.skipsWhitespace && !partial ? skip(result.end) : result.end);
    if (result && (partial || end === input.length)) return { value: result.value, end };
    return { offset: Math.max(farthest, end ?? 0) };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return thrown;
  }
}
