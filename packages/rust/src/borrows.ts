import {
  type Class,
  type Expression,
  expressionsWithin,
  isText,
  type Program,
  type Routine,
  statementsWithin,
  type Variable,
} from "@tbnf/native";
import { isShared, shown } from "@tbnf/native/owned";
import { remembered } from "@tbnf/runtime";
import type { TypePrinter } from "./types.ts";

/** Says which parameters and results of routines are references. */
export class Borrows {
  readonly #program: Program;
  readonly #types: TypePrinter;
  readonly #lenders = new Map<Routine, boolean>();
  readonly #escaping = new Map<Class, boolean>();

  constructor(program: Program, types: TypePrinter) {
    this.#program = program;
    this.#types = types;
  }

  /** The rules own their values. The engine borrows all that it does not assign. */
  isBorrowed(routine: Routine, { type, isAssigned }: Variable): boolean {
    if (isAssigned || this.#types.isCopy(type) || this.#program.driver.conclude === routine) return false;
    return isShared(type) || (!routine.isOfGrammar && isText(shown(type)));
  }

  /** Whether it is a method that returns a reference into its object. */
  lends(routine: Routine): boolean {
    return remembered(this.#lenders, routine, () => {
      const { owner, parameters, returns, body } = routine;
      if (owner === null || owner === "parser" || routine.halts || this.#types.isCopy(returns)) return false;
      // Recursion finds this.
      this.#lenders.set(routine, false);
      const isOwn = (value: Expression): boolean => this.isStable(value, (it) => it === parameters[0]);
      const isLent = (value: Expression | null): boolean => value !== null && value.kind !== "variable" && isOwn(value);
      return statementsWithin(body).every((it) => it.kind !== "return" || isLent(it.value));
    });
  }

  /** Whether it names something that lasts as long as such a variable does, through fields that are never assigned. */
  isStable(value: Expression, isRoot: (variable: Variable) => boolean): boolean {
    if (value.kind === "variable") return isRoot(value.variable);
    const [object] = value.operands;
    const isStep =
      value.kind === "member" ? !value.field.isAssigned : value.kind === "call" && this.lends(value.routine);
    return isStep && object !== undefined && this.isStable(object, isRoot);
  }

  /** Whether a method hands its object on, so that all of them need the `Rc` around it. */
  needsRc(owner: Class): boolean {
    return remembered(this.#escaping, owner, () =>
      (this.#program.classes.get(owner) ?? []).some(({ parameters: [self], body }) => {
        const isSelf = (it: Expression | undefined): boolean => it?.kind === "variable" && it.variable === self;
        const places = statementsWithin(body).flatMap((it) => (it.kind === "assign" ? [it.place] : []));
        const all = [...expressionsWithin(body), ...places];
        const asObject = all.filter(
          (it) =>
            (it.kind === "member" || (it.kind === "call" && it.routine.owner === owner)) && isSelf(it.operands[0]),
        );
        return all.filter(isSelf).length > asObject.length;
      }),
    );
  }
}
