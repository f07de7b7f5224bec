import {
  type Analysis,
  ArmPoint,
  areAlike,
  armsByNode,
  descendantsOf,
  type Expr,
  findSlot,
  getRule,
  getShape,
  inStep,
  lineAndColumnOf,
  lostPartOf,
  type Member,
  mapChildren,
  OWN_VALUE,
  PairSearch,
  Reorderings,
  type Rule,
  type Slot,
  slotsOf,
  type Transition,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { oneLine, quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";
import { droppedText } from "./dropped-text.ts";

const CODE = "lost-order";
const LONGEST_REWRITE = 80;

/** Rules that give one value for two texts whose items are in other places, so that no printer can tell them apart. */
export function lostOrder(context: LintContext): Warning[] {
  const { analysis } = context;
  const isLocated = locationTestOf(analysis);
  const rules = analysis.grammar.rules.filter(({ yields }) => yields === "structure");
  const warnings = rules.flatMap((rule) =>
    armsByNode(rule.body).flatMap((arms) => {
      const start = ArmPoint.before(arms, (_, field) => field !== null && !field.startsWith("$"));
      const slots = slotsOf({ kind: "choice", arms, span: rule.span });
      const isList = ({ field }: Transition): boolean => findSlot(slots, field ?? "")?.arity === "many";
      if (!slots.some(({ arity }) => arity === "many")) return [];
      const isLost = (a: Transition, b: Transition): boolean =>
        (isList(a) || isList(b)) && ![a, b].every(({ expr }) => expr.kind === "call" && isLocated(expr.rule));
      return lostPairing(rule, start, isLost) ?? lostPlace(rule, arms, start) ?? [];
    }),
  );
  // A field that was meant to store a text has a warning that says so.
  const texts = warnings.length > 0 ? droppedText(context).map(({ span }) => span) : [];
  return warnings.filter(
    ({ span }) => !texts.some((it) => it.file === span.file && it.start <= span.start && span.end <= it.end),
  );
}

/** For fields that two matches fill in different orders, with the same items in each. */
function lostPairing(rule: Rule, start: ArmPoint, isLost: (a: Transition, b: Transition) => boolean): Warning | null {
  const reorderings = new Reorderings();
  for (const [a, b] of new PairSearch().from([start, start], inStep)) {
    for (const one of a.transitions) {
      const other = b.transitions.find(
        (it) => one.field !== it.field && isLost(one, it) && reorderings.partAt(one, it),
      );
      if (other) return pairingWarning(rule, one, other);
    }
  }
  return null;
}

function pairingWarning(rule: Rule, one: Transition, other: Transition): Warning {
  const [first, second] = one.expr.span.start < other.expr.span.start ? [one, other] : [other, one];
  const [a, b] = [first.field, second.field];
  const warning = (lost: string, hint: string): Warning => {
    return { code: CODE, span: second.expr.span, message: `the value of ${rule.tag} does not say ${lost}`, hint };
  };
  const order = `in which order ${a} and ${b} came, so print may change it`;
  const round = roundWith(first, second) ?? roundWith(second, first);
  if (!round) return warning(order, "give each place a field of its own");
  if (round.kind === "choice" && round.arms.every((arm) => fieldsIn(arm) <= 1)) {
    const [left, right] = [first, second].map(({ expr }) => oneLine(expr.span));
    return warning(order, `store both in one field, as in {items:${left} | items:${right}}`);
  }
  const text = oneLine(round.span);
  return warning(
    `which ${b} goes with which ${a}, so print may pair them otherwise`,
    `make each round a node: write items:Item in its place, and add Item = ${text.length > LONGEST_REWRITE ? "…" : text};`,
  );
}

/** What the innermost loop around both repeats, as it is written: a list or a block has a copy of that before its loop. */
function roundWith({ within }: Transition, { expr: other }: Transition): Expr | undefined {
  const holdsOther = ({ span }: Expr): boolean => span.start <= other.span.start && other.span.end <= span.end;
  const at = within.findLastIndex((it) => isLoop(it) && holdsOther(it));
  const start = within[at]?.span.start ?? Number.POSITIVE_INFINITY;
  return within.slice(at + 1).find((it) => it.span.start > start && holdsOther(it));
}

/** For a field that has two places in a row, of which an item can stand in either. */
function lostPlace(rule: Rule, arms: readonly Expr[], start: ArmPoint): Warning | null {
  // A separator or a terminator may come and go, as in `{x ','} [x]`, where just one of the two places is repeated.
  const areRivals = (a: Transition, b: Transition): boolean =>
    a.expr.span.start < b.expr.span.start &&
    sharedBy(a, b).at(-1)?.kind === "sequence" &&
    a.within.filter(isLoop).length === b.within.filter(isLoop).length &&
    areAlike(a, b);
  const onward = new PairSearch();
  const endsAlike = (a: Transition, b: Transition): boolean => {
    for (const pair of onward.from([a.to, b.to], inStep)) if (pair.every(({ canEnd }) => canEnd)) return true;
    return false;
  };
  for (const [a, b] of new PairSearch().from([start, start], inStep)) {
    for (const one of a.transitions) {
      const other = b.transitions.find((it) => areRivals(one, it) && endsAlike(one, it));
      if (!other) continue;
      if (!lostPartOf(ArmPoint.before(arms.map(withoutFillers), isText))) return null;
      const { line, column } = lineAndColumnOf(one.expr.span);
      const field = one.field === OWN_VALUE ? "its list" : one.field;
      const message = `the value of ${rule.tag} does not say whether an item of ${field} is this ${quote(other.expr)} or the one at ${line}:${column}, so print may move it`;
      return { code: CODE, span: other.expr.span, message, hint: "give each of the two places a field of its own" };
    }
  }
  return null;
}

/** Without the optional parts and the choices that store nothing, which the grammar's author has chosen to drop. */
function withoutFillers(expr: Expr): Expr {
  if (expr.kind === "field") return expr;
  const varies = expr.kind === "optional" || expr.kind === "choice" || isLoop(expr);
  if (!varies || fieldsIn(expr) > 0) return mapChildren(expr, withoutFillers);
  return expr.kind === "choice" && expr.arms[0]
    ? withoutFillers(expr.arms[0])
    : { kind: "sequence", items: [], span: expr.span };
}

function isText({ kind }: Expr): boolean {
  return kind !== "lookahead" && kind !== "test" && kind !== "end";
}

function isLoop({ kind }: Expr): boolean {
  return kind === "repeat" || kind === "count";
}

function fieldsIn(expr: Expr): number {
  return descendantsOf(expr).filter(({ kind }) => kind === "field").length;
}

/** The expressions around both, outermost first. */
function sharedBy(a: Transition, b: Transition): readonly Expr[] {
  const apart = a.within.findIndex((expr, at) => expr !== b.within[at]);
  return apart < 0 ? a.within : a.within.slice(0, apart);
}

/** Tells whether every value of a rule has a position, of its own or within it. */
function locationTestOf(analysis: Analysis): (rule: string) => boolean {
  const known = new Map<string, boolean>();
  const isLocatedMember = (member: Member): boolean => member.kind === "rule" && isLocated(member.rule);
  const isLocatedSlot = ({ arity, members }: Slot): boolean => arity === "one" && members.every(isLocatedMember);
  const isLocated = (name: string): boolean =>
    remembered(known, name, () => {
      // A value is finite, so one that holds another of its rule has whatever that has.
      known.set(name, true);
      const [{ hasPosition }, shape] = [getRule(analysis.grammar, name), getShape(analysis, name)];
      if (shape.kind === "alias") return isLocatedSlot(shape.slot);
      if (shape.kind === "node") return hasPosition || shape.node.slots.some(isLocatedSlot);
      return shape.kind === "text" && hasPosition;
    });
  return isLocated;
}
