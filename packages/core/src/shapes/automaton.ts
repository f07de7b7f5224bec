import { remembered } from "@tbnf/runtime";
import { reachableFrom } from "../graph.ts";
import type { Expr } from "../model/expr.ts";
import { armsOf } from "../model/traverse.ts";

/** A count with more rounds than this is taken for a loop. */
const MOST_UNROLLED = 8;

/** One step through an arm: a terminal, a call or an assertion, or whatever a field stores. */
export interface Transition {
  /** Without its fields. */
  readonly expr: Expr;
  readonly field: string | null;
  /** The expressions around it, outermost first. */
  readonly within: readonly Expr[];
  readonly to: ArmPoint;
}

type Way = Transition | ArmPoint | "end";

/** A point in an arm. Together they are an automaton over the arm's parts, which does not look into other rules. */
export class ArmPoint {
  static readonly END: ArmPoint = new ArmPoint(["end"]);
  readonly #ways: Way[];
  #closure: { readonly transitions: Transition[]; canEnd: boolean } | undefined;
  #fields: ReadonlySet<string | null> | undefined;

  private constructor(ways: Way[]) {
    this.#ways = ways;
  }

  /** The point before a choice of the arms. What is not `isSeen` counts as matching nothing. */
  static before(arms: readonly Expr[], isSeen: (expr: Expr, field: string | null) => boolean = () => true): ArmPoint {
    const point = (...ways: Way[]): ArmPoint => new ArmPoint(ways);
    function build(expr: Expr, outer: readonly Expr[], to: ArmPoint): ArmPoint {
      const within = [...outer, expr];
      const loop = (body: Expr, min: number): ArmPoint => {
        const again = point();
        const round = build(body, within, again);
        again.#ways.push(round, to);
        return min > 0 ? round : again;
      };
      const step = (part: Expr, field: string | null): ArmPoint =>
        isSeen(part, field) ? point({ expr: part, field, within: outer, to }) : to;
      switch (expr.kind) {
        case "field":
          return expr.body.kind === "field" ? build(expr.body, outer, to) : step(expr.body, expr.name);
        case "sequence":
          return expr.items.reduceRight((next, item) => build(item, within, next), to);
        case "choice":
          return new ArmPoint(expr.arms.map((arm) => build(arm, within, to)));
        case "optional":
          return point(build(expr.body, within, to), to);
        case "repeat":
          return loop(expr.body, expr.min);
        case "count": {
          // Unrolling counts within counts would multiply.
          if (expr.max > MOST_UNROLLED || outer.some(({ kind }) => kind === "count")) return loop(expr.body, expr.min);
          let next = to;
          for (let round = expr.max; round > 0; round--)
            next = point(build(expr.body, within, next), ...(round > expr.min ? [to] : []));
          return next;
        }
        case "action":
        case "arm":
        case "commit":
        case "layout":
        case "skipping":
        case "remember":
        case "group":
          return build(expr.body, within, to);
        case "literal":
        case "chars":
        case "pattern":
        case "token":
        case "call":
        case "include":
        case "same":
        case "extern":
        case "end":
        case "lookahead":
        case "predicate":
        case "test":
          return step(expr, null);
      }
    }
    return new ArmPoint(arms.map((arm) => build(arm, [], ArmPoint.END)));
  }

  /** In the order in which a greedy parser tries them. */
  get transitions(): readonly Transition[] {
    return this.#close().transitions;
  }

  get canEnd(): boolean {
    return this.#close().canEnd;
  }

  /** This point and all after it. */
  onward(): Set<ArmPoint> {
    return reachableFrom<ArmPoint>([this], ({ transitions }) => transitions.map(({ to }) => to));
  }

  /** Whether the field can be filled from here on. */
  leadsTo(field: string | null): boolean {
    if (!this.#fields) {
      const ways = reachableFrom<Way>([this], (it) =>
        it === "end" ? [] : it instanceof ArmPoint ? it.#ways : [it.to],
      );
      this.#fields = new Set([...ways].flatMap((it) => (it === "end" || it instanceof ArmPoint ? [] : [it.field])));
    }
    return this.#fields.has(field);
  }

  #close(): { readonly transitions: Transition[]; canEnd: boolean } {
    if (this.#closure) return this.#closure;
    this.#closure = { transitions: [], canEnd: false };
    const seen = new Set<ArmPoint>();
    const pending: Way[] = [this];
    for (let way = pending.pop(); way; way = pending.pop()) {
      if (way === "end") this.#closure.canEnd = true;
      else if (!(way instanceof ArmPoint)) this.#closure.transitions.push(way);
      else if (seen.size < seen.add(way).size) for (const next of way.#ways.toReversed()) pending.push(next);
    }
    return this.#closure;
  }
}

/** The arms of a rule, in groups that build values alike: those of one label, or one with its own action. */
export function armsByNode(body: Expr): Expr[][] {
  const groups = new Map<unknown, Expr[]>();
  for (const arm of armsOf(body)) {
    const key = arm.kind === "action" ? arm : arm.kind === "arm" ? arm.label : null;
    remembered(groups, key, () => []).push(arm);
  }
  return [...groups.values()];
}
