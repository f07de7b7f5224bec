import type { Label, ValueType } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  braced,
  type Code,
  completes,
  type Expression,
  type ExpressionOf,
  type Jump,
  listed,
  type Place,
  type Routine,
  type Scope,
  type Statement,
  type StatementOf,
  type Type,
  type Variable,
  VOID,
} from "@tbnf/native";
import {
  type EachHead,
  LOOSEST,
  type OwnExpression,
  type Printed,
  printAs,
  printCall,
  printExpression,
  printSubject,
  StatementPrinter,
} from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Conversions } from "./conversions.ts";
import { printExtern, printOperator, printOwn } from "./expressions.ts";
import type { LocalScope } from "./local-scope.ts";
import { reachable, withCopies, withoutIntIterator } from "./rewrites.ts";
import { CASES, comment, javadoc } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** What all the methods of a parser have in common. */
export interface Surroundings {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  /** The class of each routine for which the pass has no room. There it is static, and is given the pass. */
  readonly homes: ReadonlyMap<Routine, string>;
  /** Those that need a table. */
  readonly sets: Set<CharSet>;
}

/** The call that halts, if the statement is the test of the depth. */
export function haltOfGuard(statement: Statement): ExpressionOf<"call"> | null {
  if (statement.kind !== "if" || statement.test.kind !== "operator" || statement.test.guard !== "limit") return null;
  const [only] = statement.body;
  return only?.kind === "evaluate" && only.value.kind === "call" ? only.value : null;
}

/** Prints one method. Java lets no local hide another, so each has a name of its own. */
export class MethodPrinter extends StatementPrinter implements LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly statics: string;
  readonly text: string;
  readonly #around: Surroundings;
  /** The name of the class that the method is in. */
  readonly #home: string;
  readonly #pass: "this" | "pass";
  readonly #scope: Scope;
  readonly #labelScope: Scope;
  readonly #locals = new Map<Variable, string>();

  constructor(around: Surroundings, home: string) {
    super();
    const { names } = around.types;
    this.types = around.types;
    this.conversions = around.conversions;
    this.#around = around;
    this.#home = home;
    this.#pass = home === names.private("Pass") ? "this" : "pass";
    this.statics = this.#pass === "this" ? "" : `${names.private("Pass")}.`;
    this.text = `${this.#pass}.text`;
    this.#scope = names.locals();
    this.#labelScope = names.locals();
  }

  method(routine: Routine): Code {
    const { types } = this;
    const { owner, access, returns } = routine;
    const [object, ...others] = routine.parameters;
    const isMember = owner !== null && owner !== "parser" && object;
    if (isMember) this.#locals.set(object, "this");
    const takesPass = owner === "parser" && this.#pass === "pass";
    const parameters = (isMember ? others : routine.parameters).map((it) => this.#declared(it));
    if (takesPass) parameters.unshift(`${types.names.private("Pass")} pass`);
    const modifier =
      access !== "private" ? `public ${types.markOf(returns)}` : owner === null || takesPass ? "static " : "";
    const head = listed(`${modifier}${types.of(returns)} ${types.names.of(routine)}(`, parameters, ")", "");
    return [...(access === "private" ? comment : javadoc)(routine.comment), ...braced(head, this.#whole(routine))];
  }

  variable(variable: Variable): string {
    if (variable.storage === "local") return remembered(this.#locals, variable, () => this.fresh(variable.name));
    return (variable.storage === "state" ? `${this.#pass}.` : this.statics) + this.types.names.of(variable);
  }

  fresh(wish: string): string {
    return this.#scope.fresh(CASES.camel(wish));
  }

  call(routine: Routine, args: readonly Printed[]): Printed {
    const [name, home] = [this.types.names.of(routine), this.#around.homes.get(routine)];
    const isOfPass = routine.owner === "parser";
    if (!home) return printCall((isOfPass && this.#pass === "pass" ? "pass." : this.statics) + name, args);
    const all: readonly Printed[] = isOfPass ? [[this.#pass, LOOSEST], ...args] : args;
    return printCall(home === this.#home ? name : `${home}.${name}`, all);
  }

  table(set: CharSet): string {
    this.#around.sets.add(set);
    return this.statics + this.types.names.ofSet(set);
  }

  lambda(value: ExpressionOf<"lambda">): Printed {
    const head = this.conversions.arrow(value.parameters.map((it) => ({ name: this.variable(it) })));
    const [first] = value.body;
    const isShort = first?.kind === "return" && first.value;
    const text = isShort ? `${head} ${this.as(isShort, value.returns)}` : braced(head, this.#whole(value)).join("\n");
    return [text, LOOSEST];
  }

  own(value: OwnExpression): Printed {
    return printOwn(value, this);
  }

  operator(value: ExpressionOf<"operator">): Printed | null {
    return printOperator(value, this);
  }

  extern(value: ExpressionOf<"extern">, typeArguments: readonly ValueType[]): string {
    return printExtern(value, typeArguments, this.types);
  }

  as(value: Expression, type: Type): string {
    return printAs(value, type, this)[0];
  }

  #declared(variable: Variable): string {
    return `${this.types.of(variable.type)} ${this.variable(variable)}`;
  }

  /** javac does not know that a call which halts never returns. */
  #whole({ body, returns }: Pick<Routine, "body" | "returns">): string[] {
    const kept = reachable(body);
    const isOpen = returns.kind !== "void" && completes(kept);
    const lines = this.returning(returns, () => this.body(kept));
    return [...lines, ...(isOpen ? [`throw new ${this.types.jdk("AssertionError")}();`] : [])];
  }

  protected expression(value: Expression): Printed {
    return printExpression(value, this);
  }

  protected typeOfPlace(place: Place): Type {
    return this.conversions.typeOfPlace(place);
  }

  protected override body(body: readonly Statement[]): Code {
    return super.body(body.flatMap(withoutIntIterator).flatMap(withCopies));
  }

  protected override canChain(statement: Statement): boolean {
    return withCopies(statement).length === 1;
  }

  /** The pass notes each depth that it comes to first, so that it can say where the stack ends. */
  protected override statement(statement: Statement): Code {
    const halt = haltOfGuard(statement);
    if (!halt || statement.kind !== "if") return super.statement(statement);
    const [depth, place] = [statement.test, halt].map(({ operands }) => printSubject(operands[0], this)[0]);
    return [`if (${depth} > ${this.#pass}.deepest) ${this.#pass === "this" ? "" : "pass."}reach(${depth}, ${place});`];
  }

  protected declaration({ variable, value }: StatementOf<"declare">): Code {
    const initial = value ? this.as(value, variable.type) : this.conversions.unset(variable.type)[0];
    const isPlain = initial.startsWith(`new ${this.types.of(variable.type)}(`) && value?.kind === "build";
    return [`${isPlain ? `var ${this.variable(variable)}` : this.#declared(variable)} = ${initial};`];
  }

  protected evaluation(value: Expression): Code {
    if (value.kind === "call" || value.kind === "apply") return [`${this.value({ ...value, type: VOID })};`];
    const isStatement = value.type.kind === "void" || (value.kind === "primitive" && value.primitive === "pop");
    return [`${isStatement ? "" : `${this.types.of(value.type)} ${this.fresh("unused")} = `}${this.value(value)};`];
  }

  protected halt(failure: Expression): Code {
    return [`throw new ${this.types.names.private("Halt")}(${this.value(failure)});`];
  }

  protected eachHead({ variable, items }: EachHead): string {
    return `for (${this.#declared(variable)} : ${this.value(items)})`;
  }

  protected override arm(numbers: readonly number[] | null, body: readonly Statement[]): Code {
    return braced(numbers ? `case ${numbers.join(", ")} ->` : "default ->", this.body(body));
  }

  /** One label serves both kinds of jump. */
  protected override farJump({ kind, label }: Jump): string {
    return `${kind} ${this.nameLabel("break", label, () => this.#labelScope.fresh(CASES.camel(label.name)))};`;
  }

  protected override block({ label, body }: StatementOf<"block">): Code {
    const [lines, name] = [this.body(body), this.takeLabel("break", label)];
    return name ? braced(`${name}:`, lines) : lines;
  }

  protected override loop(label: Label, head: string, body: Code): Code {
    const name = this.takeLabel("break", label);
    return braced(name ? `${name}: ${head}` : head, body);
  }
}
