import type { Extern } from "@tbnf/codegen";
import { type CharSet, componentsOf, reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { Expression, Routine, Variable } from "../ir/ir.ts";
import { INPUT_PRIMITIVES } from "../ir/primitives.ts";
import { expressionsWithin, statementsWithin, subexpressionsOf } from "../ir/traverse.ts";
import type { Class, Type } from "../ir/types.ts";
import { prune } from "./prune.ts";

export interface Linked {
  /** Those that are no methods of a class. The grammar's come first, in its order. */
  readonly routines: readonly Routine[];
  /** Each with its methods. */
  readonly classes: ReadonlyMap<Class, readonly Routine[]>;
  /** The fields of the parser. Its arguments come first. */
  readonly state: readonly Variable[];
  /** Each after those that it uses. */
  readonly constants: readonly Variable[];
  readonly sets: readonly CharSet[];
  readonly externs: readonly Extern[];
}

/** Gathers what the roots lead to, and works out who owns each routine, which can halt, and what is ever assigned. */
export function link(
  roots: readonly Routine[],
  ofGrammar: readonly Routine[],
  given: readonly Variable[],
  change?: (routine: Routine) => void,
): Linked {
  const known = new Map<Routine | Variable, Expression[]>();
  const mentionsOf = (it: Routine | Variable): Expression[] =>
    remembered(known, it, () => {
      if (!isRoutine(it)) return it.initial ? subexpressionsOf(it.initial) : [];
      change?.(it);
      it.body = prune(it.body);
      const places = statementsWithin(it.body).flatMap((each) => (each.kind === "assign" ? [each.place] : []));
      for (const place of places) {
        if (place.kind === "member") place.field.isAssigned = true;
        else if (place.kind === "variable") place.variable.isAssigned = true;
      }
      return [...expressionsWithin(it.body), ...places].filter(({ kind }) => kind !== "constant" && kind !== "char");
    });
  const usesOf = (it: Routine | Variable): (Routine | Variable)[] =>
    mentionsOf(it).flatMap((value): (Routine | Variable)[] =>
      value.kind === "call"
        ? [value.routine]
        : value.kind === "variable" && value.variable.storage !== "local"
          ? [value.variable]
          : [],
    );
  const used = reachableFrom([...given, ...roots], usesOf);
  const routines = [...new Set([...ofGrammar.filter((it) => used.has(it)), ...[...used].filter(isRoutine)])];
  const variables = [...used].filter((it): it is Variable => !isRoutine(it));

  const callers = new Map<Routine | Variable, Routine[]>();
  for (const routine of routines)
    for (const it of new Set(usesOf(routine))) remembered(callers, it, () => []).push(routine);
  const leadingTo = (test: (routine: Routine) => boolean): Set<Routine> =>
    reachableFrom(routines.filter(test), (routine) => callers.get(routine) ?? []);
  for (const routine of leadingTo(({ body }) => statementsWithin(body).some(({ kind }) => kind === "halt")))
    routine.halts = true;
  for (const routine of leadingTo((it) => mentionsOf(it).some(needsParser))) {
    if (routine.owner) throw new Error(`the engine's method ${routine.name} uses the state of the parser`);
    routine.owner = "parser";
  }

  const expressions = [...used].flatMap(mentionsOf);
  const types = [...expressions, ...variables, ...routines.flatMap(({ parameters }) => parameters)].map(
    ({ type }) => type,
  );
  const classes = reachableFrom([...new Set(types)].flatMap(classesIn), ({ fields }) =>
    fields.flatMap(({ type }) => classesIn(type)),
  );
  const constants = variables.filter(({ storage }) => storage === "constant");
  return {
    routines: routines.filter(({ owner }) => owner === null || owner === "parser"),
    classes: new Map(Array.from(classes, (it) => [it, routines.filter(({ owner }) => owner === it)])),
    state: variables.filter(({ storage }) => storage === "state"),
    constants: componentsOf(constants, (it) => constants.filter((other) => usesOf(it).includes(other))).flat(),
    sets: [...new Set(expressions.flatMap((it) => (it.kind === "inSet" ? [it.set] : [])))],
    externs: [...new Set(expressions.flatMap((it) => (it.kind === "extern" ? [it.extern] : [])))],
  };
}

function isRoutine(it: Routine | Variable): it is Routine {
  return "body" in it;
}

function needsParser(value: Expression): boolean {
  if (value.kind === "primitive") return INPUT_PRIMITIVES.has(value.primitive);
  return value.kind === "variable" && value.variable.storage === "state";
}

export function classesIn(type: Type): Class[] {
  return type.kind === "object" ? [type.class] : "item" in type ? classesIn(type.item) : [];
}
