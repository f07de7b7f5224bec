import {
  assign,
  bind,
  build,
  Class,
  call,
  completes,
  declare,
  type Expression,
  evaluate,
  expressionsWithin,
  type Field,
  INT,
  isJump,
  mapBodies,
  mapExpressions,
  member,
  primitive,
  Routine,
  read,
  returning,
  type Statement,
  type StatementOf,
  statementsWithin,
  substituted,
  type Type,
  Variable,
  VOID,
} from "@tbnf/native";
import { MOST_BYTES, runsOf, sizeOf, sizeOfValue, sum } from "./limits.ts";
import { reachable } from "./rewrites.ts";

/** Less than this takes as much room as the call that would replace it. */
const FEWEST_BYTES = 24;

export interface Outlined {
  readonly parts: readonly Routine[];
  /** The locals that the parts share. It has no constructor, since it may have more fields than one could take. */
  readonly frame: Class | null;
}

/** Moves code out of a routine that is too large for a method. Null if it is not. */
export function outline(routine: Routine): Outlined | null {
  if (sum(routine.body, sizeOf) <= MOST_BYTES) return null;
  const { parts, frame } = new Outliner(routine);
  return { parts, frame: frame.fields.length > 0 ? frame : null };
}

class Outliner {
  readonly parts: Routine[] = [];
  readonly frame: Class;
  readonly #routine: Routine;
  readonly #shared: Variable;
  readonly #result: Variable;

  constructor(routine: Routine) {
    this.#routine = routine;
    this.frame = new Class(`${routine.name} frame`);
    this.#shared = new Variable("frame", { kind: "object", class: this.frame });
    this.#result = new Variable("result", routine.returns);
    routine.body = this.#body(reachable(routine.body));
    this.#share();
  }

  #body(body: readonly Statement[]): Statement[] {
    let fitted = body.flatMap((it) => this.#statement(it));
    for (let size = sum(fitted, sizeOf), before = Infinity; size > MOST_BYTES && size < before; ) {
      fitted = runsOf(fitted, sizeOf).flatMap((run) => this.#moved(run));
      [before, size] = [size, sum(fitted, sizeOf)];
    }
    return fitted;
  }

  #statement(statement: Statement): Statement[] {
    if (sizeOf(statement) <= MOST_BYTES) return [statement];
    const own = mapBodies(
      mapExpressions(statement, (it) => this.#value(it)),
      (body) => this.#body(body),
    );
    if (sizeOf(own) <= MOST_BYTES) return [own];
    return own.kind === "switch" ? this.#switch(own) : [mapBodies(own, (body) => this.#moved(body))];
  }

  /** A switch that chooses among smaller ones. */
  #switch({ subject: value, cases: all }: StatementOf<"switch">): Statement[] {
    const out: Statement[] = [];
    const subject = bind("arm", value, out);
    const runs = runsOf(all, (it) => sizeOf({ kind: "switch", subject, cases: [it] }));
    const cases = runs.map((run) => ({
      numbers: run.flatMap(({ numbers }) => numbers),
      body: this.#moved([{ kind: "switch", subject, cases: run }]),
    }));
    return [...out, { kind: "switch", subject, cases }];
  }

  /** The call of a part that does the same. The part gives the number of the jump or return that it has come to. */
  #moved(body: readonly Statement[]): Statement[] {
    if (sum(body, sizeOf) < FEWEST_BYTES) return [...body];
    const labels = new Set(statementsWithin(body).flatMap((it) => ("label" in it && !isJump(it) ? [it.label] : [])));
    const exits: Statement[] = [];
    const leave = (exit: Statement): Statement => {
      const isSame = (it: Statement): boolean =>
        it.kind === exit.kind && (isJump(it) && it.label) === (isJump(exit) && exit.label);
      return returning(exits.findIndex(isSame) + 1 || exits.push(exit));
    };
    const rewritten = (statements: readonly Statement[]): Statement[] =>
      statements.flatMap((it) => {
        if (isJump(it)) return labels.has(it.label) ? it : leave(it);
        if (it.kind !== "return") return mapBodies(it, rewritten);
        if (!it.value || (it.value.kind === "variable" && it.value.variable === this.#result)) return leave(it);
        return [assign(this.#result, it.value), leave(returning(this.#result))];
      });
    const subject = this.#part(INT, reachable([...rewritten(body), returning(0)]));
    const cases = exits.map((it, at) => ({ numbers: [at + 1], body: [it] }));
    if (completes(body)) cases.push({ numbers: [0], body: [] });
    return cases.length > 1 ? [{ kind: "switch", subject, cases }] : [evaluate(subject), ...(cases[0]?.body ?? [])];
  }

  #value(value: Expression): Expression {
    if (sizeOfValue(value) <= MOST_BYTES) return value;
    const { type } = value;
    const operands = value.operands.map((it) => this.#value(it));
    if (value.kind === "build" && (type.kind === "list" || type.kind === "vector")) {
      const items = new Variable("items", type);
      const pushes = this.#body(operands.map((it) => evaluate(primitive("push", VOID, items, it))));
      return this.#part(type, [declare(items, build(type)), ...pushes, returning(items)]);
    }
    if (value.kind === "operator" && (value.operator === "and" || value.operator === "or")) {
      const runs = runsOf(operands, (it) => 4 + sizeOfValue(it));
      return { ...value, operands: runs.map((run) => this.#part(type, [returning({ ...value, operands: run })])) };
    }
    const isLarge = (it: Expression): boolean =>
      sizeOfValue(it) > Math.max(FEWEST_BYTES, MOST_BYTES / 2 / operands.length);
    return { ...value, operands: operands.map((it) => (isLarge(it) ? this.#part(it.type, [returning(it)]) : it)) };
  }

  #part(returns: Type, body: readonly Statement[]): Expression {
    const part = new Routine(`${this.#routine.name} part`, returns);
    part.owner = this.#routine.owner;
    part.isOfGrammar = this.#routine.isOfGrammar;
    part.parameters = [this.#shared];
    part.body = body;
    this.parts.push(part);
    return call(part, this.#shared);
  }

  /** Moves each local that several of the routines mention to the frame. */
  #share(): void {
    const [routine, shared] = [this.#routine, this.#shared];
    const all = [routine, ...this.parts];
    const seen = new Set<Variable>();
    const fields = new Map<Variable, Field>();
    for (const variable of all.flatMap((it) => [...localsOf(it)])) {
      const { name, type } = variable;
      const isShared = variable === this.#result || (seen.has(variable) && variable !== shared);
      if (isShared) fields.set(variable, { name, type, isAssigned: true });
      seen.add(variable);
    }
    if (fields.size === 0) {
      for (const it of this.parts) it.parameters = [];
      return;
    }
    for (const it of fields.values()) this.frame.fields.push(it);
    const store = (variable: Variable, value: Expression | null): Statement[] => {
      const field = fields.get(variable);
      return field && value ? [assign(member(shared, field), value)] : [];
    };
    const stored = (it: Expression): Expression | undefined => {
      const field = it.kind === "variable" && fields.get(it.variable);
      return field ? member(shared, field) : undefined;
    };
    const rewritten = (body: readonly Statement[]): Statement[] =>
      body.flatMap((statement) => {
        const it = mapBodies(
          mapExpressions(statement, (value) => substituted(value, stored)),
          rewritten,
        );
        if (it.kind === "declare" && fields.has(it.variable)) return store(it.variable, it.value);
        if (it.kind === "assign" && it.place.kind === "variable" && fields.has(it.place.variable))
          return store(it.place.variable, it.value);
        if (it.kind !== "loop" || !("variable" in it.head)) return it;
        return { ...it, body: [...store(it.head.variable, read(it.head.variable)), ...it.body] };
      });
    for (const it of all) it.body = rewritten(it.body);
    const given = routine.parameters.flatMap((it) => store(it, read(it)));
    routine.body = [declare(shared, build(shared.type)), ...given, ...routine.body];
  }
}

function localsOf({ parameters, body }: Routine): Set<Variable> {
  const written = statementsWithin(body).flatMap((it) => {
    if (it.kind === "loop") return "variable" in it.head ? [it.head.variable] : [];
    return it.kind === "declare"
      ? [it.variable]
      : it.kind === "assign" && it.place.kind === "variable"
        ? [it.place.variable]
        : [];
  });
  const reads = expressionsWithin(body).flatMap((it) => (it.kind === "variable" ? [it.variable] : []));
  return new Set([...parameters, ...written, ...reads].filter(({ storage }) => storage === "local"));
}
