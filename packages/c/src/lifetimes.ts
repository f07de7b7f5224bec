import { reachableFrom } from "@tbnf/core";
import {
  type Expression,
  expressionsWithin,
  type Program,
  type Routine,
  type Statement,
  statementsWithin,
} from "@tbnf/native";
import { remembered } from "@tbnf/runtime";

/** Whether it makes a block of the engine's heap. A vector that grows leaves less behind than it holds. */
function makesBlock(value: Expression, isInEngine: boolean): boolean {
  if (value.kind === "build") return value.type.kind === "object" || value.type.kind === "vector";
  if (value.kind === "primitive") return value.primitive === "newBuffer" || value.primitive === "sliceItems";
  const isBox = value.kind === "convert" && value.type.kind === "optional";
  return (
    isInEngine && isBox && !["object", "vector", "buffer", "optional"].includes(value.operands[0]?.type.kind ?? "")
  );
}

/** Whether it may take room in the arena of the result. */
function buildsTree({ kind, type, operands }: Expression): boolean {
  if (kind === "build") return type.kind === "named" || (type.kind === "list" && operands.length > 0);
  return kind === "lambda" || (kind === "primitive" && operands[0]?.type.kind === "list");
}

/** Finds where memory can be given back before a pass ends. */
export class Lifetimes {
  /** Those that end the pass, whatever happens. */
  readonly halting: Set<Routine> = new Set();
  /** The engine's work before the tree is built, whose garbage should be gone by then. */
  readonly stages: ReadonlySet<Routine>;
  /** Those that can leave garbage in the heap, and those of the grammar that do so themselves, or through one another. */
  readonly #littering: ReadonlySet<Routine>;
  readonly #litteringRules: ReadonlySet<Routine>;
  readonly #building: ReadonlySet<Routine>;

  constructor({ routines, classes, entries }: Program, backtracks: boolean) {
    const all = [...routines, ...[...classes.values()].flat()];
    const expressions = new Map(all.map((it) => [it, expressionsWithin(it.body)]));
    const callers = new Map<Routine, Routine[]>();
    for (const [routine, values] of expressions)
      for (const it of values) if (it.kind === "call") remembered(callers, it.routine, () => []).push(routine);
    for (let count = -1; count < this.halting.size; ) {
      count = this.halting.size;
      for (const it of all) if (it.halts && this.#alwaysHalts(it)) this.halting.add(it);
    }
    const leadingTo = (among: readonly Routine[], test: (value: Expression, routine: Routine) => boolean) =>
      reachableFrom(
        among.filter(
          (routine) => !this.halting.has(routine) && expressions.get(routine)?.some((it) => test(it, routine)),
        ),
        (routine) => (callers.get(routine) ?? []).filter((it) => !this.halting.has(it)),
      );
    const rules = all.filter((it) => it.isOfGrammar);
    this.#littering = leadingTo(all, (value, routine) => makesBlock(value, !routine.isOfGrammar));
    this.#litteringRules = leadingTo(rules, (value) => makesBlock(value, false));
    this.#building = leadingTo(backtracks ? rules : [], buildsTree);
    const called = entries
      .flatMap(({ routine }) => expressions.get(routine) ?? [])
      .flatMap((it) => (it.kind === "call" ? [it.routine] : []));
    this.stages = new Set(called.filter((it) => !backtracks && !it.isOfGrammar && it.returns.kind === "object"));
  }

  /** Whether the collector should be asked to run. What the engine leaves for one token or one call does not count. */
  litters(body: readonly Statement[], isInEngine: boolean): boolean {
    const routines = isInEngine ? this.#littering : this.#litteringRules;
    return expressionsWithin(body).some(
      (it) => makesBlock(it, isInEngine) || (it.kind === "call" && routines.has(it.routine)),
    );
  }

  /** Whether a rule that fails after these statements may have something to take back. */
  builds(body: readonly Statement[]): boolean {
    if (this.#building.size === 0) return false;
    return expressionsWithin(body).some(
      (it) => buildsTree(it) || (it.kind === "call" && this.#building.has(it.routine)),
    );
  }

  /** Whether it hands a value to an extern or to the memo, after which no rule may take that back. */
  keeps(body: readonly Statement[]): boolean {
    if (this.#building.size === 0) return false;
    const isState = (it: Expression | undefined): boolean => it?.kind === "variable" && it.variable.storage === "state";
    const stores = (it: Expression): boolean =>
      it.kind === "primitive" &&
      it.primitive === "push" &&
      it.operands[0]?.type.kind === "list" &&
      isState(it.operands[0]);
    const assigns = (it: Statement): boolean =>
      it.kind === "assign" && it.place.type.kind !== "int" && (isState(it.place) || isState(it.place.operands[0]));
    return (
      expressionsWithin(body).some((it) => it.kind === "extern" || it.kind === "apply" || stores(it)) ||
      statementsWithin(body).some(assigns)
    );
  }

  #alwaysHalts({ body, returns }: Routine): boolean {
    const last = body.at(-1);
    const ends =
      last?.kind === "evaluate" && last.value.kind === "call"
        ? this.halting.has(last.value.routine)
        : last?.kind === "halt";
    return ends && returns.kind === "void" && statementsWithin(body).every(({ kind }) => kind !== "return");
  }
}
