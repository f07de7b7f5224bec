import { type CharSet, hasChar } from "@tbnf/core";
import { type Class, type Program, type Routine, Scope, type Variable } from "@tbnf/native";
import { primary } from "@tbnf/native/nominal";
import { Conversions } from "./conversions.ts";
import { printAs } from "./expressions.ts";
import { FunctionPrinter } from "./functions.ts";
import { RESERVED_VALUES } from "./reserved.ts";
import type { Module } from "./scopes.ts";
import { applied, collection, enclosed, integer } from "./syntax.ts";
import { Toplevel } from "./toplevel.ts";
import type { TypePrinter } from "./types.ts";

export class ParserModule implements Module {
  readonly types: TypePrinter;
  readonly toplevel: Toplevel = new Toplevel(new Scope(RESERVED_VALUES));
  readonly conversions: Conversions;
  readonly #program: Program;
  readonly #ranks: ReadonlyMap<Routine, number>;

  constructor(program: Program, types: TypePrinter) {
    this.types = types;
    this.conversions = new Conversions(types, this.toplevel);
    this.#program = program;
    this.#ranks = new Map(program.routines.map((it, at) => [it, it.isOfGrammar ? at + 1 : 0]));
    // The support code knows these by their names.
    for (const name of ["newEngine", "conclude", "reportOfInvalidText"] as const)
      this.routine(program.driver[name], name);
  }

  routine(routine: Routine, wish: string = routine.name, takesState: boolean = routine.owner === "parser"): string {
    const { owner, comment } = routine;
    return this.toplevel.use(routine, owner && owner !== "parser" ? `${owner.name} ${wish}` : wish, () => ({
      text: new FunctionPrinter(this).routine(routine, takesState),
      comment,
      rank: this.#ranks.get(routine) ?? 0,
    }));
  }

  constant(variable: Variable): string {
    return this.toplevel.use(variable, variable.name, () => ({
      text: `= ${printAs(variable.initial ?? undefined, variable.type, new FunctionPrinter(this))[0]}`,
    }));
  }

  set(set: CharSet): string {
    return this.toplevel.use(set, "chars", () => {
      const bounds = set.flatMap(([first, last]) => [integer(first), integer(last + 1)]);
      return { text: `= ${applied("Char_set.make", collection("[|", bounds))[0]}` };
    });
  }

  bytes(set: CharSet): string {
    const digitOf = (byte: number): number => Number(hasChar(set, byte));
    const rows = [0, 64, 128, 192].map((start) => Array.from({ length: 64 }, (_, at) => digitOf(start + at)).join(""));
    return this.toplevel.use(rows.join(), "bytes", () => ({ text: `=\n  "${rows.join("\\\n   ")}"` }));
  }

  handle(owner: Class): string {
    const { types } = this;
    return this.toplevel.use(owner, `publish ${owner.name}`, () => {
      const methods = (this.#program.classes.get(owner) ?? []).filter(({ access }) => access !== "private");
      const lines = methods.map((it) => {
        const unit = it.access === "method" && it.parameters.length === 1 ? " ()" : "";
        return `method ${types.names.of(it)}${unit} = ${applied(this.routine(it), primary("handle"))[0]}`;
      });
      return {
        text: enclosed(`(handle : ${types.names.of(owner)}) : ${types.handle(owner)} = object`, lines).join("\n"),
      };
    });
  }
}
