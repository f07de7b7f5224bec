import { isSameType, type RecordDefinition, TOKEN } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  braced,
  type Code,
  completes,
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  indent,
  inSequence,
  isSamePlace,
  listed,
  type Place,
  type Routine,
  type Scope,
  type Statement,
  type StatementOf,
  statementsWithin,
  subexpressionsOf,
  type Type,
  type Variable,
  withFewerBlocks,
} from "@tbnf/native";
import { bound, type EachHead, type Printed, primary, StatementPrinter } from "@tbnf/native/nominal";
import { findMoves, gathered, shown, withoutCopies } from "@tbnf/native/owned";
import { remembered } from "@tbnf/runtime";
import { isBorrowed, isCounted, isStable } from "./borrows.ts";
import type { Conversions } from "./conversions.ts";
import { ExpressionPrinter, type LocalScope, presentIn } from "./expressions.ts";
import { isOptionalNode } from "./module.ts";
import { CASES } from "./names.ts";
import type { TypePrinter } from "./types.ts";

/** Each optional node that is filled in place saves a `std::optional` of its type, and each token two strings. */
const isWorthGathering = ({ typeParameters, fields }: RecordDefinition): boolean =>
  typeParameters.length === 0 && fields.some(({ type }) => isOptionalNode(type) || isSameType(type, TOKEN));

/** Prints one routine. Each variable has a name of its own. */
export class FunctionPrinter extends StatementPrinter implements LocalScope {
  readonly conversions: Conversions;
  readonly self: Variable | null;
  readonly moves: Set<Expression> = new Set();
  readonly sets: Set<CharSet>;
  readonly #routine: Routine;
  readonly #types: TypePrinter;
  readonly #expressions: ExpressionPrinter;
  readonly #scope: Scope;
  readonly #locals = new Map<Variable, string>();
  readonly #read = new Set<Variable>();
  readonly #assigned = new Set<Variable>();

  constructor(routine: Routine, conversions: Conversions, sets: Set<CharSet>) {
    super();
    const { owner, parameters } = routine;
    this.conversions = conversions;
    this.self = owner !== null && owner !== "parser" ? (parameters[0] ?? null) : null;
    this.sets = sets;
    this.#routine = routine;
    this.#types = conversions.types;
    this.#scope = conversions.types.module.names.locals(owner);
    this.#expressions = new ExpressionPrinter(this);
  }

  /** `signature` is all that follows its name. */
  print(): { readonly returns: string; readonly signature: string; readonly body: Code } {
    const routine = this.#routine;
    const own = routine.parameters.filter((it) => it !== this.self);
    const body = this.#whole(routine);
    const parameters = own.map((it) => this.#parameter(it, isBorrowed(routine, it)));
    return { returns: this.#types.of(routine.returns), signature: listed("(", parameters, ")", ""), body };
  }

  fresh(wish: string): string {
    return this.#scope.fresh(CASES.snake(wish));
  }

  variable(variable: Variable): string {
    if (variable.storage !== "local") return this.#types.module.names.of(variable);
    return remembered(this.#locals, variable, () => this.fresh(variable.name));
  }

  as(value: Expression): string {
    return this.#expressions.as(value);
  }

  lambda(value: ExpressionOf<"lambda">): Printed {
    const body = this.#whole(value);
    const head = `[=](${value.parameters.map((it) => this.#parameter(it, false)).join(", ")}) -> ${this.#types.of(value.returns)}`;
    return primary(`${this.#types.of(value.type)}(${braced(head, body).join("\n")})`);
  }

  protected expression(value: Expression): Printed {
    return this.#expressions.subject(value);
  }

  protected typeOfPlace({ type }: Place): Type {
    return type;
  }

  protected override statement(statement: Statement): Code {
    // A local that is returned as it is needs no move, and often no copy.
    const lines = super.statement(statement);
    return statement.kind === "return"
      ? lines.map((it) => it.replace(/^return std::move\((\w+)\);$/, "return $1;"))
      : lines;
  }

  protected declaration({ variable, value }: StatementOf<"declare">): Code {
    const [type, name] = [this.#types.of(variable.type), this.variable(variable)];
    const lead = this.#read.has(variable) ? "" : "[[maybe_unused]] ";
    const initial = value ? this.as(value) : "{}";
    const lasts = (it: Variable): boolean => !this.#assigned.has(it);
    if (value && isCounted(variable.type, this.#types.site) && lasts(variable) && isStable(value, lasts))
      return [`${lead}const ${type}& ${name} = ${initial};`];
    if (initial === "{}") return [`${lead}${type} ${name}{};`];
    const namesType =
      (value?.kind === "build" || value?.kind === "convert") &&
      /^[({]/.test(initial.replace(type, "")) &&
      initial.startsWith(type);
    return [`${lead}${namesType ? "auto" : type} ${name} = ${initial};`];
  }

  protected override assignment(statement: StatementOf<"assign">): string {
    const { place, value } = statement;
    const [object] = place.operands;
    if (place.kind === "field" && object) {
      const { names } = this.#types.module;
      const field =
        object.type.kind === "named"
          ? names.field(object.type.definition, `${place.name}`)
          : CASES.snake(`${place.name}`);
      const target = `${bound(this.expression(object))}.${field}`;
      const isBoxedOption = this.#expressions.isBoxed(object.type, place.name) && shown(value.type).kind === "optional";
      const read = this.#expressions.readInto(target, isBoxedOption ? presentIn(value) : value);
      return read || `${target} = ${this.#expressions.asField(value, object.type, place.name)}`;
    }
    // The value may be a part of what it replaces.
    const isPart =
      (value.kind === "field" || value.kind === "convert") &&
      subexpressionsOf(value).some((it) => isSamePlace(it, place));
    if (!isPart || this.#types.isTrivial(place.type)) return super.assignment(statement);
    const [type, printed] = [this.#types.of(place.type), this.as(value)];
    return `${this.value(place)} = ${printed.startsWith(`${type}(`) ? printed : `${type}(${printed})`}`;
  }

  protected evaluation(value: Expression): Code {
    if (value.kind === "build" && value.type.kind === "void") return [];
    const isStatement =
      value.kind === "call" || value.type.kind === "void" || (value.kind === "primitive" && value.primitive === "pop");
    return [isStatement ? `${this.value(value)};` : `static_cast<void>(${this.value(value)});`];
  }

  protected halt(failure: Expression): Code {
    return [`throw Halt{${this.value(failure)}};`];
  }

  protected eachHead({ variable, items }: EachHead): string {
    return `for (${this.#types.ofItem(variable.type)} ${this.variable(variable)} : copy_of(${this.value(items)}))`;
  }

  protected override skipped(lines: Code): Code {
    return ["{", ...indent(lines), "}"];
  }

  #parameter(variable: Variable, isLent: boolean): string {
    const type = this.#types.of(variable.type);
    const isNamed = this.#read.has(variable) || this.#assigned.has(variable);
    const lead = isNamed && !this.#read.has(variable) ? "[[maybe_unused]] " : "";
    return `${lead}${isLent ? `const ${type}&` : type}${isNamed ? ` ${this.variable(variable)}` : ""}`;
  }

  #whole({ parameters, body: source, returns }: Pick<Routine, "parameters" | "body" | "returns">): Code {
    for (const it of parameters) if (it !== this.self) this.variable(it);
    const isCostly = ({ type }: Variable): boolean =>
      !this.#types.isTrivial(type) && !isCounted(type, this.#types.site);
    const ordered = inSequence(withFewerBlocks(withoutCopies(gathered(source, isWorthGathering, 1), isCostly)));
    const statements = statementsWithin(ordered);
    const own = new Set([...parameters, ...statements.flatMap((it) => (it.kind === "declare" ? [it.variable] : []))]);
    const { body, moves } = findMoves(ordered, (it) => own.has(it) && isCostly(it), "any");
    for (const it of moves) this.moves.add(it);
    for (const it of expressionsWithin(body)) if (it.kind === "variable") this.#read.add(it.variable);
    for (const it of statements)
      if (it.kind === "assign" && it.place.kind === "variable") this.#assigned.add(it.place.variable);
    // The compiler cannot tell that a call which halts never returns.
    const end = returns.kind !== "void" && completes(body) ? ["absurd();"] : [];
    return [...this.returning(returns, () => this.body(body)), ...end];
  }
}
