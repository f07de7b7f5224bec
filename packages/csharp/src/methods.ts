import type { ValueType } from "@tbnf/codegen";
import {
  type Code,
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  indent,
  listed,
  type Place,
  type Routine,
  type Scope,
  type Statement,
  type StatementOf,
  type Type,
  type Variable,
} from "@tbnf/native";
import {
  type EachHead,
  LOOSEST,
  OR,
  type OwnExpression,
  type Printed,
  primary,
  printAs,
  printExpression,
  StatementPrinter,
} from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Conversions } from "./conversions.ts";
import { type LocalScope, printExtern, printNegated, printOwn } from "./expressions.ts";
import { braced, CASES, cast, comment, summary } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** Prints one method. C# lets no local hide another, so each has a name of its own. */
export class MethodPrinter extends StatementPrinter implements LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  pass = "";
  text = "_text";
  readonly #scope: Scope;
  readonly #locals = new Map<Variable, string>();

  constructor(types: TypePrinter, conversions: Conversions) {
    super();
    this.types = types;
    this.conversions = conversions;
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
    this.returns = returns;
    const parameters = this.#parameters(isMember ? others : routine.parameters);
    // With the text in a local, the JIT keeps it in a register through the loop.
    const scans = expressionsWithin(routine.body).some(
      (it) => it.kind === "primitive" && it.primitive === "unitInScan",
    );
    if (scans) this.text = this.fresh("text");
    const body = [...(scans ? [`string ${this.text} = _text;`] : []), ...this.body(routine.body)];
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
    const [head, [first]] = [`(${this.#parameters(parameters).join(", ")}) =>`, body];
    if (first?.kind === "return" && first.value) return [`${head} ${this.as(first.value, returns)}`, LOOSEST];
    return [this.returning(returns, () => braced(head, this.body(body))).join("\n"), LOOSEST];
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
  #guardOf({ guard, operands }: ExpressionOf<"operator">): Printed | null {
    if (!guard) return null;
    const [depth, limit] = operands.map((it) => this.value(it));
    return guard === "limit" ? primary(`IsTooDeep(${depth})`) : [`${depth} > ${limit} || LacksStack(${depth})`, OR];
  }

  as(value: Expression, type: Type): string {
    return printAs(value, type, this)[0];
  }

  #parameters(parameters: readonly Variable[]): string[] {
    return parameters.map((it) => `${this.types.of(it.type)} ${this.variable(it)}`);
  }

  protected expression(value: Expression): Printed {
    return printExpression(value, this);
  }

  protected typeOfPlace(place: Place): Type {
    return this.conversions.typeOfPlace(place);
  }

  protected override braced(head: string, body: Code): Code {
    return braced(head, body);
  }

  protected override chained(block: Code, rest: Code): Code {
    return [...block, ...rest];
  }

  protected declaration({ variable, value }: StatementOf<"declare">): Code {
    const initial = value ? this.as(value, variable.type) : "default!";
    const type = this.types.of(variable.type);
    const isPlain = initial.startsWith(`new ${type}(`) && value?.kind === "build";
    return [`${isPlain ? "var" : type} ${this.variable(variable)} = ${initial};`];
  }

  protected evaluation(value: Expression): Code {
    const printed = this.expression(value);
    if (value.type.kind === "void" || value.kind === "call") return [`${printed[0]};`];
    // A discard has no type for a lambda or a null to take.
    const hasType = value.kind === "apply" || value.kind === "primitive";
    return [`_ = ${hasType ? printed[0] : cast(this.types.of(value.type), printed)[0]};`];
  }

  protected halt(failure: Expression): Code {
    return [`throw new ${this.pass}Halt(${this.value(failure)});`];
  }

  /** A list's own enumerator would not let an item be replaced. */
  protected eachHead({ variable, items }: EachHead): string {
    const span = items.type.kind === "buffer" ? this.value(items) : `${this.pass}ItemsOf(${this.value(items)})`;
    return `foreach (${this.#parameters([variable])} in ${span})`;
  }

  protected override arm(numbers: readonly number[] | null, body: readonly Statement[]): Code {
    return [numbers ? `case ${numbers.join(" or ")}:` : "default:", ...indent(this.ended(body))];
  }
}
