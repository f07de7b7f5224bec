import type { Label } from "@tbnf/codegen";
import {
  bind,
  type Code,
  completes,
  type Expression,
  type ExpressionOf,
  freeVariablesOf,
  INPUT_PRIMITIVES,
  inSequence,
  isSamePlace,
  lineComment,
  listed,
  mapBodies,
  mapExpressions,
  type Place,
  type Program,
  prune,
  type Routine,
  type Statement,
  type StatementOf,
  substituted,
  substitutedWithin,
  type Type,
  type Variable,
  withCountingLoop,
  withFewerBlocks,
} from "@tbnf/native";
import {
  OR,
  type OwnExpression,
  type Printed,
  primary,
  printAs,
  printExpression,
  StatementPrinter,
} from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { type Conversions, compound } from "./conversions.ts";
import { struct } from "./definitions.ts";
import { type LocalScope, printOperator, printOwn } from "./expressions.ts";
import type { Externs } from "./externs.ts";
import type { Helpers } from "./helpers.ts";
import type { Lifetimes } from "./lifetimes.ts";
import { declared, isLink, type TypePrinter } from "./types.ts";

/** What the functions of a parser share. */
export interface Shared extends Pick<LocalScope, "types" | "conversions" | "helpers"> {
  readonly program: Program;
  readonly externs: Externs;
  readonly lifetimes: Lifetimes;
}

/** Prints one function. Each variable has a name of its own, so that none hides another. */
export class FunctionPrinter extends StatementPrinter implements LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly helpers: Helpers;
  readonly fresh: (wish: string) => string;
  readonly #shared: Shared;
  readonly #isInEngine: boolean;
  readonly #locals = new Map<Variable, string>();
  /** The variables in scope that point into the heap. */
  readonly #roots: Variable[] = [];
  readonly #collecting = new Set<Label>();
  /** The names of what notes, at the start, how full the heap and the arena are, once a statement needs them. */
  #young: string | null = null;
  #mark: string | null = null;
  /** What it does before it returns: store the value, keep what it has built, collect the garbage, or nothing. */
  #role: "entry" | "keeper" | "collector" | "plain" = "plain";
  #hasBuilt = false;

  constructor(shared: Shared, isInEngine: boolean) {
    super();
    this.#shared = shared;
    this.#isInEngine = isInEngine;
    this.types = shared.types;
    this.conversions = shared.conversions;
    this.helpers = shared.helpers;
    this.fresh = shared.types.names.locals();
  }

  /** Its prototype, and its definition. An entry stores its value where the caller asks. */
  routine(routine: Routine): [string, Code] {
    const { program, lifetimes } = this.#shared;
    const isEntry = program.entries.some((it) => it.routine === routine);
    const own = isEntry ? [this.fresh("out")] : routine.parameters.map((it) => this.variable(it));
    const inputs = isEntry ? ["void *out"] : routine.parameters.map((it) => this.#declared(it));
    const storage = routine.access !== "private" ? "" : lifetimes.halting.has(routine) ? "RARE _Noreturn " : "static ";
    const head =
      storage + this.helpers.head(this.types.names.of(routine), inputs, isEntry ? { kind: "void" } : routine.returns);
    if (isEntry) this.#role = "entry";
    else if (lifetimes.stages.has(routine)) this.#role = "collector";
    else if (routine.isOfGrammar && lifetimes.keeps(routine.body)) this.#role = "keeper";
    this.#roots.push(...routine.parameters.filter((it) => it.isAssigned && this.#isRoot(it)));
    const body = this.function(routine.body, routine.returns);
    return [`${head};`, [...lineComment(routine.comment), ...this.helpers.function(head, own, body)]];
  }

  function(source: readonly Statement[], returns: Type): Code {
    const { externs } = this.#shared;
    const lower = (all: readonly Statement[]): Statement[] =>
      all
        .flatMap(withCountingLoop)
        .flatMap(withCaptures)
        .map((it) => mapBodies(it, lower));
    const body = prune(withFewerBlocks(inSequence(lower(substitutedWithin(source, prunedLambda)))));
    this.conversions.isInEngine = this.#isInEngine;
    const lines = this.returning(returns, () => this.body(substitutedWithin(body, externs.asCall)));
    return [
      ...(this.#young ? [`Generation ${this.#young} = new_generation(p);`] : []),
      ...(this.#mark ? [`size_t ${this.#mark} = p->tree.used;`] : []),
      ...lines,
      // C cannot see that every way here has halted.
      ...(returns.kind !== "void" && completes(body) ? ["abort();"] : []),
    ];
  }

  variable(variable: Variable): string {
    if (variable.storage === "local") return remembered(this.#locals, variable, () => this.fresh(variable.name));
    return (variable.storage === "state" ? "p->" : "") + this.types.names.of(variable);
  }

  /** A function of the file, and a copy of the variables that it reads. */
  lambda({ parameters, returns, body, type }: ExpressionOf<"lambda">): Printed {
    const { names } = this.types;
    const inner = new FunctionPrinter(this.#shared, false);
    const [name, data] = [names.helper("lambda"), inner.fresh("data")];
    const captured = freeVariablesOf(parameters, body).filter((it) => it.storage === "local");
    const record = captured.length > 0 ? names.fresh("Captures") : "";
    const inputs = parameters.map((it): [string, string] => [this.types.of(it.type), inner.variable(it)]);
    const copies = captured.map((it) => `${inner.#declared(it)} = ((${record} *)${data})->${inner.variable(it)};`);
    const fields = captured.map((it) => `${inner.#declared(it)};`);
    const lines = [...copies, ...inner.function(body, returns)];
    this.helpers.define(name, [["void *", data], ...inputs], returns, lines);
    if (record) this.helpers.early.push(struct("typedef struct", fields, record));
    const values = captured.map((it) => this.variable(it));
    return compound(this.types.of(type), [name, record ? listed("NEW(", [record, ...values], ")", "") : "NULL"]);
  }

  own(value: OwnExpression): Printed {
    return printOwn(value, this);
  }

  extern(): string {
    throw new Error("an extern has become a call");
  }

  /** The comparison that ends a recursion has to mind the real stack too. */
  operator(value: ExpressionOf<"operator">): Printed | null {
    if (!value.guard) return printOperator(value, this);
    const [depth, limit] = value.operands.map((it) => this.value(it));
    return value.guard === "limit"
      ? primary(`is_too_deep(p, ${depth})`)
      : [`${depth} > ${limit} || lacks_stack(p)`, OR];
  }

  as(value: Expression, type: Type): string {
    return printAs(value, type, this)[0];
  }

  protected expression(value: Expression): Printed {
    return printExpression(value, this);
  }

  protected typeOfPlace(place: Place): Type {
    return this.conversions.typeOfPlace(place);
  }

  protected override body(body: readonly Statement[]): Code {
    const count = this.#roots.length;
    const lines = super.body(body);
    this.#roots.length = count;
    return lines;
  }

  protected override statement(statement: Statement): Code {
    const { lifetimes } = this.#shared;
    if (statement.kind === "return" && statement.value) return this.#return(statement.value);
    if (statement.kind === "assign" && isSamePlace(statement.place, statement.value)) return [];
    if (statement.kind === "loop" && lifetimes.litters([statement], this.#isInEngine))
      this.#collecting.add(statement.label);
    const own = statement.kind === "loop" ? statement : mapBodies(statement, () => []);
    this.#hasBuilt ||= lifetimes.builds([own]);
    return super.statement(statement);
  }

  protected override assignment(statement: StatementOf<"assign">): string {
    const { place, value } = statement;
    const isShift = value.kind === "operator" && value.operator === "<<";
    return isShift ? `${this.value(place)} = ${this.value(value)}` : super.assignment(statement);
  }

  protected declaration(statement: StatementOf<"declare">): Code {
    const { variable, value } = statement;
    const initial = value ? this.as(value, variable.type) : this.conversions.unset(variable.type)[0];
    if (this.#isRoot(variable)) this.#roots.push(variable);
    return [`${this.#declared(variable)} = ${initial.replace(/^\(\w+\)\{0\}$/, "{0}")};`];
  }

  protected evaluation(value: Expression): Code {
    const isStatement = value.type.kind === "void" || value.kind === "call";
    return [isStatement ? `${this.value(value)};` : `(void)(${this.value(value)});`];
  }

  protected halt(failure: Expression): Code {
    return [`halt_with(p, ${this.value(failure)});`];
  }

  protected eachHead(): string {
    throw new Error("a loop over a vector has become one that counts");
  }

  protected override loop(label: Label, head: string, body: Code): Code {
    const roots = this.#roots.map((it) => this.variable(it));
    return super.loop(label, head, this.#collecting.has(label) ? [this.#collect(roots), ...body] : body);
  }

  #return(value: Expression): Code {
    const [result, type] = [this.as(value, this.returns), this.types.of(this.returns)];
    const fails = value.kind === "primitive" && value.primitive === "noMatch";
    if (this.#role === "plain") {
      if (!fails || !this.#hasBuilt) return [`return ${result};`];
      this.#mark ??= this.fresh("built");
      return [`roll_back(p, ${this.#mark});`, `return ${result};`];
    }
    const name = fails || /^\w+$/.test(result) ? result : this.fresh("result");
    const bound = name === result ? [] : [`${declared(type, name)} = ${result};`];
    if (this.#role === "entry") return [...bound, `if (out) *(${declared(type, "*")})out = ${name};`];
    return [...bound, this.#role === "keeper" ? "keep_tree(p);" : this.#collect([name]), `return ${name};`];
  }

  #collect(roots: readonly string[]): string {
    this.#young ??= this.fresh("young");
    return listed("COLLECT(", [this.#young, ...(roots.length > 0 ? roots : ["NULL"])], ")", "");
  }

  /** The optionals of the grammar are in the arena. */
  #isRoot({ type }: Variable): boolean {
    return isLink(type) && (this.#isInEngine || type.kind !== "optional");
  }

  #declared(variable: Variable): string {
    return declared(this.types.of(variable.type), this.variable(variable));
  }
}

/** What only dead code in it reads is not captured, and may be dead in turn. */
function prunedLambda(it: Expression): Expression | undefined {
  return it.kind === "lambda" ? { ...it, body: prune(substitutedWithin(it.body, prunedLambda)) } : undefined;
}

/** A closure can outlive the parser, so what it would read of that is put in variables before the statement. */
function withCaptures(statement: Statement): Statement[] {
  const out: Statement[] = [];
  const capture = (it: Expression): Expression | undefined => {
    const isInput = it.kind === "primitive" && INPUT_PRIMITIVES.has(it.primitive);
    const isState = it.kind === "variable" && it.variable.storage === "state";
    return isInput || isState || it.kind === "member" ? bind("captured", it, out) : undefined;
  };
  const own = mapExpressions(statement, (value) =>
    substituted(value, (it) => (it.kind === "lambda" ? substituted(it, capture) : undefined)),
  );
  return [...out, own];
}
