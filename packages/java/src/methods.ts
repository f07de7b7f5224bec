import type { Label, ValueType } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  asUpdate,
  bind,
  type Code,
  completes,
  declare,
  type Expression,
  type ExpressionOf,
  expression,
  INT,
  indent,
  isSamePlace,
  type Jump,
  jumpsTo,
  listed,
  primitive,
  type Routine,
  type Scope,
  type Statement,
  type StatementOf,
  type Type,
  Variable,
  VOID,
} from "@tbnf/native";
import {
  bound,
  LOOSEST,
  type OwnExpression,
  type Printed,
  printAs,
  printCall,
  printExpression,
  printSubject,
  RELATION,
} from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Conversions } from "./conversions.ts";
import { printExtern, printOperator, printOwn } from "./expressions.ts";
import type { LocalScope } from "./local-scope.ts";
import { reachable, withCopies } from "./rewrites.ts";
import { braced, CASES, comment, javadoc } from "./syntax.ts";
import { isInts, type TypePrinter } from "./types.ts";

/** What all the methods of a parser have in common. */
export interface Surroundings {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly maxDepth: Variable;
  /** The class of each routine for which the pass has no room. There it is static, and is given the pass. */
  readonly homes: ReadonlyMap<Routine, string>;
  /** Those that need a table. */
  readonly sets: Set<CharSet>;
}

/** The call that halts, if the statement is the test of the depth. */
export function haltOfGuard(statement: Statement, maxDepth: Variable): ExpressionOf<"call"> | null {
  if (statement.kind !== "if") return null;
  const [[, limit], [only]] = [statement.test.operands, statement.body];
  const isGuard = limit?.kind === "variable" && limit.variable === maxDepth && only?.kind === "evaluate";
  return isGuard && only.value.kind === "call" ? only.value : null;
}

/** Prints one method. Java lets no local hide another, so each has a name of its own. */
export class MethodPrinter implements LocalScope {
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
  readonly #labels = new Map<Label, string>();
  /** The loops that a plain `break` and a plain `continue` belong to. */
  #innermost: Readonly<Record<Jump["kind"], Label | null>> = { break: null, continue: null };
  #returns: Type = VOID;

  constructor(around: Surroundings, home: string) {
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
    const [outer, [first]] = [this.#returns, value.body];
    const isShort = first?.kind === "return" && first.value;
    const text = isShort ? `${head} ${this.as(isShort, value.returns)}` : braced(head, this.#whole(value)).join("\n");
    this.#returns = outer;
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

  #value(value: Expression): string {
    return printExpression(value, this)[0];
  }

  #declared(variable: Variable): string {
    return `${this.types.of(variable.type)} ${this.variable(variable)}`;
  }

  /** javac does not know that a call which halts never returns. */
  #whole({ body, returns }: Pick<Routine, "body" | "returns">): string[] {
    this.#returns = returns;
    const kept = reachable(body);
    const isOpen = returns.kind !== "void" && completes(kept);
    return [...this.#body(kept), ...(isOpen ? [`throw new ${this.types.jdk("AssertionError")}();`] : [])];
  }

  #body(body: readonly Statement[]): string[] {
    return body.flatMap(withCopies).flatMap((it) => this.#statement(it));
  }

  #statement(statement: Statement): string[] {
    switch (statement.kind) {
      case "declare": {
        const { variable, value } = statement;
        const initial = value ? this.as(value, variable.type) : this.conversions.unset(variable.type)[0];
        const isPlain = initial.startsWith(`new ${this.types.of(variable.type)}(`) && value?.kind === "build";
        return [`${isPlain ? `var ${this.variable(variable)}` : this.#declared(variable)} = ${initial};`];
      }
      case "assign":
        return [`${this.#assignment(statement)};`];
      case "evaluate": {
        const { value } = statement;
        if (value.kind === "call" || value.kind === "apply") return [`${this.#value({ ...value, type: VOID })};`];
        const isStatement = value.type.kind === "void" || (value.kind === "primitive" && value.primitive === "pop");
        return [
          isStatement
            ? `${this.#value(value)};`
            : `${this.types.of(value.type)} ${this.fresh("unused")} = ${this.#value(value)};`,
        ];
      }
      case "return":
        return [statement.value ? `return ${this.as(statement.value, this.#returns)};` : "return;"];
      case "halt":
        return [`throw new ${this.types.names.private("Halt")}(${this.#value(statement.value)});`];
      case "break":
      case "continue": {
        const { kind, label } = statement;
        if (this.#innermost[kind] === label) return [`${kind};`];
        return [`${kind} ${remembered(this.#labels, label, () => this.#labelScope.fresh(CASES.camel(label.name)))};`];
      }
      case "if":
        return this.#guard(statement) ?? this.#if(statement, "if");
      case "switch":
        return this.#within({ ...this.#innermost, break: null }, () => this.#switch(statement));
      case "block": {
        const body = this.#body(statement.body);
        return jumpsTo(statement.label, statement.body) ? braced(this.#label(statement.label).trim(), body) : body;
      }
      case "loop":
        return this.#loop(statement);
    }
  }

  #assignment(statement: StatementOf<"assign">): string {
    const { place, value } = statement;
    const [list] = value.operands;
    if (value.kind === "primitive" && value.primitive === "appended" && isSamePlace(place, list))
      return this.#value(primitive("push", VOID, ...value.operands));
    const [object] = place.operands;
    const type = place.kind === "field" && object ? this.conversions.typeOfField(object.type, place.name) : place.type;
    const target = this.#value({ ...place, type });
    const [operator, operand] = asUpdate(statement) ?? ["", value];
    const isStep = (operator === "+" || operator === "-") && operand.kind === "constant" && operand.value === 1;
    return isStep ? `${target}${operator}${operator}` : `${target} ${operator}= ${this.as(operand, type)}`;
  }

  #within(innermost: Readonly<Record<Jump["kind"], Label | null>>, print: () => string[]): string[] {
    const outer = this.#innermost;
    this.#innermost = innermost;
    const lines = print();
    this.#innermost = outer;
    return lines;
  }

  /** Only if a jump has asked for it. */
  #label(label: Label): string {
    const name = this.#labels.get(label);
    this.#labels.delete(label);
    return name ? `${name}: ` : "";
  }

  #loop(loop: StatementOf<"loop">): string[] {
    const { label, head } = loop;
    if (head.kind === "each" && isInts(head.items.type)) {
      const out: Statement[] = [];
      const items = head.items.kind === "variable" ? head.items : bind("items", head.items, out);
      const [variable, to] = [new Variable("at", INT), primitive("length", INT, items)];
      const body = [declare(head.variable, primitive("itemAt", INT, items, variable)), ...loop.body];
      return this.#body([...out, { ...loop, head: { kind: "count", variable, from: expression(0), to }, body }]);
    }
    const opening = this.#loopHead(loop);
    const body = this.#within({ break: label, continue: label }, () => this.#body(loop.body));
    return braced(this.#label(label) + opening, body);
  }

  #loopHead({ head }: StatementOf<"loop">): string {
    switch (head.kind) {
      case "forever":
        return "while (true)";
      case "while":
        return `while (${this.#value(head.test)})`;
      case "count": {
        const [name, to] = [this.variable(head.variable), bound(printExpression(head.to, this), RELATION + 1)];
        return `for (int ${name} = ${this.#value(head.from)}; ${name} < ${to}; ${name}++)`;
      }
      case "each":
        return `for (${this.#declared(head.variable)} : ${this.#value(head.items)})`;
    }
  }

  /** The pass notes each depth that it comes to first, so that it can say where the stack ends. */
  #guard(statement: StatementOf<"if">): string[] | null {
    const halt = haltOfGuard(statement, this.#around.maxDepth);
    if (!halt) return null;
    const [depth, place] = [statement.test, halt].map(({ operands }) => printSubject(operands[0], this)[0]);
    return [`if (${depth} > ${this.#pass}.deepest) ${this.#pass === "this" ? "" : "pass."}reach(${depth}, ${place});`];
  }

  #if({ test, body, otherwise }: StatementOf<"if">, keyword: "if" | "} else if"): string[] {
    const [head, lines] = [`${keyword} (${this.#value(test)})`, this.#body(body)];
    const [[only, another], [line = ""]] = [otherwise, lines];
    const isShort =
      keyword === "if" &&
      !only &&
      lines.length === 1 &&
      /^(assign|break|continue|return|halt)$/.test(body[0]?.kind ?? "");
    if (isShort && !`${head}${line}`.includes("\n") && head.length + line.length < 100) return [`${head} ${line}`];
    const isChain = only?.kind === "if" && !another && withCopies(only).length === 1;
    const rest = isChain
      ? this.#if(only, "} else if")
      : only
        ? ["} else {", ...indent(this.#body(otherwise)), "}"]
        : ["}"];
    return [`${head} {`, ...indent(lines), ...rest];
  }

  #switch({ subject, cases }: StatementOf<"switch">): string[] {
    const head = `switch (${this.#value(subject)})`;
    const arms = cases.flatMap(({ numbers, body }, index) =>
      braced(index === cases.length - 1 ? "default ->" : `case ${numbers.join(", ")} ->`, this.#body(body)),
    );
    return braced(head, arms);
  }
}
