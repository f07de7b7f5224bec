import type { Label, ValueType } from "@tbnf/codegen";
import {
  asUpdate,
  type Code,
  completes,
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  indent,
  isSamePlace,
  type Jump,
  listed,
  primitive,
  type Routine,
  type Scope,
  type Statement,
  type StatementOf,
  type Type,
  type Variable,
  VOID,
} from "@tbnf/native";
import {
  bound,
  LOOSEST,
  type OwnExpression,
  type Printed,
  primary,
  printAs,
  printExpression,
} from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Conversions } from "./conversions.ts";
import { type LocalScope, printExtern, printNegated, printOwn } from "./expressions.ts";
import { braced, CASES, comment, summary } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** Prints one method. C# lets no local hide another, so each has a name of its own. */
export class MethodPrinter implements LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  pass = "";
  text = "_text";
  readonly #maxDepth: Variable;
  readonly #scope: Scope;
  readonly #locals = new Map<Variable, string>();
  readonly #labels = { break: new Map<Label, string>(), continue: new Map<Label, string>() };
  /** The loops that a plain `break` and a plain `continue` belong to. */
  #innermost: Readonly<Record<Jump["kind"], Label | null>> = { break: null, continue: null };
  #returns: Type = VOID;
  #isOfGrammar = false;

  constructor(types: TypePrinter, conversions: Conversions, maxDepth: Variable) {
    this.types = types;
    this.conversions = conversions;
    this.#maxDepth = maxDepth;
    this.#scope = types.names.locals();
  }

  method(routine: Routine): Code {
    const { owner, access, returns } = routine;
    const [object, ...others] = routine.parameters;
    const isMember = owner !== null && owner !== "parser" && object;
    if (isMember) {
      this.#locals.set(object, "this");
      this.pass = "ParserPass.";
    }
    this.#returns = returns;
    this.#isOfGrammar = routine.isOfGrammar;
    const parameters = this.#parameters(isMember ? others : routine.parameters);
    // With the text in a local, the JIT keeps it in a register through the loop.
    const scans = expressionsWithin(routine.body).some(
      (it) => it.kind === "primitive" && it.primitive === "unitInScan",
    );
    if (scans) this.text = this.fresh("text");
    const body = [...(scans ? [`string ${this.text} = _text;`] : []), ...this.#body(routine.body)];
    const modifiers = access === "private" ? (owner ? "internal" : "internal static") : "public";
    const head = `${modifiers} ${this.types.of(returns)} ${this.types.names.of(routine)}`;
    return [
      ...(access === "private" ? comment : summary)(routine.comment),
      ...(access === "property"
        ? braced(head, braced("get", body))
        : braced(listed(`${head}(`, parameters, ")", ""), body)),
    ];
  }

  variable(variable: Variable): string {
    if (variable.storage !== "local") return this.pass + this.types.names.of(variable);
    return remembered(this.#locals, variable, () => this.fresh(variable.name));
  }

  fresh(wish: string): string {
    return this.#scope.fresh(CASES.camel(wish));
  }

  lambda({ parameters, returns, body }: ExpressionOf<"lambda">): Printed {
    const [head, outer, [first]] = [`(${this.#parameters(parameters).join(", ")}) =>`, this.#returns, body];
    if (first?.kind === "return" && first.value) return [`${head} ${this.as(first.value, returns)}`, LOOSEST];
    this.#returns = returns;
    const lines = braced(head, this.#body(body));
    this.#returns = outer;
    return [lines.join("\n"), LOOSEST];
  }

  own(value: OwnExpression): Printed {
    return printOwn(value, this);
  }

  extern(value: ExpressionOf<"extern">, typeArguments: readonly ValueType[]): string {
    return printExtern(value, typeArguments, this.types);
  }

  operator(value: ExpressionOf<"operator">): Printed | null {
    const [first] = value.operands;
    return value.operator === "not" && first ? printNegated(first, this) : this.#guardOf(value);
  }

  /** The comparison that ends a recursion has to mind the real stack too. */
  #guardOf({ operator, operands: [depth, limit] }: ExpressionOf<"operator">): Printed | null {
    if (operator !== ">" || depth?.kind !== "variable") return null;
    const name = this.variable(depth.variable);
    if (limit?.kind === "variable" && limit.variable === this.#maxDepth) return primary(`IsTooDeep(${name})`);
    // Descent over tokens has a limit of its own, past which the search takes over.
    const isDescent = this.#isOfGrammar && depth.variable.name === "depth" && limit?.kind === "constant";
    return isDescent ? [`${name} > ${limit.value} || LacksStack(${name})`, 1] : null;
  }

  as(value: Expression, type: Type): string {
    return printAs(value, type, this)[0];
  }

  #value(value: Expression): string {
    return printExpression(value, this)[0];
  }

  #parameters(parameters: readonly Variable[]): string[] {
    return parameters.map((it) => `${this.types.of(it.type)} ${this.variable(it)}`);
  }

  #body(body: readonly Statement[]): string[] {
    return body.flatMap((it) => this.#statement(it));
  }

  #statement(statement: Statement): string[] {
    switch (statement.kind) {
      case "declare": {
        const { variable, value } = statement;
        const initial = value ? this.as(value, variable.type) : "default!";
        const type = this.types.of(variable.type);
        const isPlain = initial.startsWith(`new ${type}(`) && value?.kind === "build";
        return [`${isPlain ? "var" : type} ${this.variable(variable)} = ${initial};`];
      }
      case "assign":
        return [`${this.#assignment(statement)};`];
      case "evaluate": {
        const { value } = statement;
        const isStatement = value.type.kind === "void" || value.kind === "call";
        return [isStatement ? `${this.#value(value)};` : `_ = ${this.#discarded(value)};`];
      }
      case "return":
        return [statement.value ? `return ${this.as(statement.value, this.#returns)};` : "return;"];
      case "halt":
        return [`throw new ${this.pass}Halt(${this.#value(statement.value)});`];
      case "break":
      case "continue": {
        const { kind, label } = statement;
        if (this.#innermost[kind] === label) return [`${kind};`];
        const wish = `${kind === "break" ? "after" : "next"} ${label.name}`;
        return [`goto ${remembered(this.#labels[kind], label, () => this.fresh(wish))};`];
      }
      case "if":
        return this.#if(statement, "if");
      case "switch":
        return this.#within({ ...this.#innermost, break: null }, () => this.#switch(statement));
      case "block":
        return [...this.#body(statement.body), ...this.#label("break", statement.label)];
      case "loop": {
        const { label } = statement;
        const head = this.#loopHead(statement);
        const body = this.#within({ break: label, continue: label }, () => this.#body(statement.body));
        return [...braced(head, [...body, ...this.#label("continue", label)]), ...this.#label("break", label)];
      }
    }
  }

  /** A discard has no type for a lambda or a null to take. */
  #discarded(value: Expression): string {
    const printed = printExpression(value, this);
    return ["apply", "primitive"].includes(value.kind) ? printed[0] : `(${this.types.of(value.type)})${bound(printed)}`;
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
  #label(kind: Jump["kind"], label: Label): string[] {
    const name = this.#labels[kind].get(label);
    this.#labels[kind].delete(label);
    return name ? [`${name}:;`] : [];
  }

  #loopHead({ head }: StatementOf<"loop">): string {
    switch (head.kind) {
      case "forever":
        return "while (true)";
      case "while":
        return `while (${this.#value(head.test)})`;
      case "count": {
        const name = this.variable(head.variable);
        return `for (int ${name} = ${this.#value(head.from)}; ${name} < ${bound(printExpression(head.to, this), 8)}; ${name}++)`;
      }
      case "each": {
        // A list's own enumerator would not let an item be replaced.
        const items = this.#value(head.items);
        const span = head.items.type.kind === "buffer" ? items : `${this.pass}ItemsOf(${items})`;
        return `foreach (${this.#parameters([head.variable])} in ${span})`;
      }
    }
  }

  #if({ test, body, otherwise }: StatementOf<"if">, keyword: "if" | "else if"): string[] {
    const [head, lines] = [`${keyword} (${this.#value(test)})`, this.#body(body)];
    const [only, another] = otherwise;
    const [line = ""] = lines;
    const isShort =
      keyword === "if" && !only && lines.length === 1 && body[0]?.kind !== "if" && body[0]?.kind !== "declare";
    if (isShort && !`${head}${line}`.includes("\n") && head.length + line.length < 100) return [`${head} ${line}`];
    if (!only) return braced(head, lines);
    const rest = only.kind === "if" && !another ? this.#if(only, "else if") : braced("else", this.#body(otherwise));
    return [...braced(head, lines), ...rest];
  }

  #switch({ subject, cases }: StatementOf<"switch">): string[] {
    const sections = cases.flatMap(({ numbers, body }, index) => [
      index === cases.length - 1 ? "default:" : `case ${numbers.join(" or ")}:`,
      ...indent([...this.#body(body), ...(completes(body) ? ["break;"] : [])]),
    ]);
    return braced(`switch (${this.#value(subject)})`, sections);
  }
}
