import type { InnerEntry, Procedure, Rule } from "@tbnf/core";
import { INT } from "../schema/types.ts";
import {
  all,
  any,
  assign,
  bind,
  call,
  compare,
  jump,
  not,
  operation,
  returning,
  setField,
  when,
} from "../tree/build.ts";
import { type Expression, Label, type Routine, type Statement, type Variable } from "../tree/tree.ts";
import { lowerBody } from "./bodies.ts";
import type { ParserParts } from "./parser-parts.ts";
import { failed, keep, offsetOf, outputsOf, replay, resultVariable } from "./rule-results.ts";
import { END, POS } from "./state.ts";

const seedOf = (rule: Rule, parts: ParserParts): Variable => resultVariable("seedOf", rule, parts);

export function isGrowing(rule: Rule, parts: ParserParts): Expression {
  return compare(offsetOf(seedOf(rule, parts), "at"), "==", POS);
}

/** Returns the seed, where one is growing. */
export function answerWithSeed(procedure: Procedure, self: Routine, parts: ParserParts): Statement[] {
  const seed = seedOf(procedure.rule, parts);
  return when(
    isGrowing(procedure.rule, parts),
    procedure.mode === "match" ? [returning(offsetOf(seed, "end"))] : replay(seed, outputsOf(procedure, parts), self),
  );
}

/** Runs `round` at `start` again and again, for as long as its match grows. Returns the last seed. */
function growSeed(
  procedure: Procedure,
  round: Routine,
  start: Variable,
  beforeRound: readonly Statement[],
  parts: ParserParts,
  out: Statement[],
): Variable {
  const current = seedOf(procedure.rule, parts);
  const label = new Label("growth");
  const body = [...beforeRound];
  const value = bind("value", call(round, start), body);
  body.push(...when(any([failed(value), compare(END, "<=", offsetOf(current, "end"))]), [jump("break", label)]));
  body.push(...keep(current, value, outputsOf(procedure, parts)));
  const outer = bind("outer", current, out);
  out.push(assign(current, operation("noResult", current.type)), setField(current, "at", start));
  out.push({ kind: "loop", label, head: { kind: "forever" }, body });
  const seed = bind("seed", current, out);
  out.push(assign(current, outer));
  return seed;
}

/** Matches the rule again and again, each time answering its call to itself with the result before. */
export function grow(procedure: Procedure, inner: Routine, parts: ParserParts): Statement[] {
  const out = answerWithSeed(procedure, inner, parts);
  const seed = growSeed(procedure, inner, POS, [], parts, out);
  out.push(...when(compare(offsetOf(seed, "end"), "<", 0), parts.miss([])));
  return [...out, ...replay(seed, outputsOf(procedure, parts), inner)];
}

/** The entry point of a rule within a left cycle: its longest match, as it is or on any seed of the cycle's leader. */
export function defineInnerEntry({ rule, leader }: InnerEntry, parts: ParserParts): Routine {
  const [routine, own] = [parts.routineOf(rule.name, "value", "enter"), parts.routineOf(rule.name, "value")];
  const longest = resultVariable("longest", rule, parts);
  const out: Statement[] = [];
  parts.current = rule;
  const longestEnd = offsetOf(longest, "end");
  const attempt = (): Statement[] => {
    const statements: Statement[] = [];
    const value = bind("value", call(own, POS), statements);
    const isLonger = all([not(failed(value)), compare(END, ">", longestEnd)]);
    return [...statements, ...when(isLonger, keep(longest, value, [END]))];
  };
  const skips = rule.skipsWhitespace && !parts.plan.stops.inWhitespace;
  const isWhole = compare(skips ? call(parts.skip, longestEnd) : longestEnd, "==", operation("inputLength", INT));
  out.push(...attempt(), ...when(all([compare(longestEnd, ">=", 0), isWhole]), replay(longest, [END], routine)));
  const start = bind("start", leader.skipsOnEntry ? call(parts.skip, POS) : POS, out);
  growSeed(leader, roundOf(leader, parts), start, attempt(), parts, out);
  routine.comment = `${rule.tag} as an entry point: its longest match, on any step of the growth of ${leader.rule.tag}.`;
  parts.define(routine, [...out, ...replay(longest, [END], routine)]);
  return routine;
}

/** What the leader's `grow` layer calls. A leader that is a loop has no such function but for this. */
function roundOf(leader: Procedure, parts: ParserParts): Routine {
  const { rule } = leader;
  if (leader.growsSeed) return parts.routineOf(rule.name, "value", rule.checks.length > 0 ? "check" : "read");
  const round = parts.routineOf(rule.name, "value", "round");
  parts.current = rule;
  if (!parts.routines.includes(round)) parts.define(round, lowerBody(leader, parts));
  return round;
}
