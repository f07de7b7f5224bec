import {
  asUpdate,
  type Code,
  completes,
  type Expression,
  type ExpressionOf,
  isSamePlace,
  junction,
  listed,
  type Routine,
  type Scope,
  type Statement,
  type StatementOf,
  subexpressionsOf,
  type Type,
  type Variable,
  withoutLabels,
} from "@tbnf/native";
import { remembered } from "@tbnf/runtime";
import { type LocalScope, PRIMARY, printExpression } from "./expressions.ts";
import type { Names } from "./names.ts";
import { CASES, docstring, suite } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** A longer chain of `elif` is split in two. */
const MOST_CASES = 6;

/** Prints one function. Python scopes a name to the whole of it, so each variable has a name of its own. */
export class FunctionPrinter implements LocalScope {
  readonly names: Names;
  readonly types: TypePrinter;
  /** How deeply its loops nest, which Python limits. */
  deepestLoop = 0;
  readonly #scope: Scope;
  readonly #locals = new Map<Variable, string>();
  /** The functions that the present statement needs. */
  #lambdas: string[] = [];
  #loops = 0;

  constructor(names: Names, types: TypePrinter) {
    this.names = names;
    this.types = types;
    this.#scope = names.locals();
  }

  routine(routine: Routine): Code {
    const { owner, access, returns, comment } = routine;
    const [object, ...others] = routine.parameters;
    const isMethod = owner !== null && owner !== "parser" && object;
    if (isMethod) this.#locals.set(object, "self");
    const parameters = [...(owner ? ["self"] : []), ...this.#parameters(isMethod ? others : routine.parameters)];
    const head = listed(`def ${this.names.of(routine)}(`, parameters, `) -> ${this.types.of(returns)}`);
    const body = [...docstring(comment), ...this.#body(withoutLabels(routine.body))];
    return [...(access === "property" ? ["@property"] : []), ...suite(head, body)];
  }

  variable(variable: Variable): string {
    if (variable.storage !== "local") return (variable.storage === "state" ? "self." : "") + this.names.of(variable);
    return remembered(this.#locals, variable, () => this.#scope.fresh(CASES.snake(variable.name)));
  }

  lambda({ parameters, returns, body }: ExpressionOf<"lambda">): string {
    const [name, before] = [this.#scope.fresh("function"), this.#lambdas];
    const head = `def ${name}(${this.#parameters(parameters).join(", ")}) -> ${this.types.of(returns)}`;
    this.#lambdas = [...before, ...suite(head, this.#body(body)), ""];
    return name;
  }

  expression(value: Expression | undefined, needed?: number): string {
    return printExpression(value, this, needed);
  }

  #parameters(parameters: readonly Variable[]): string[] {
    return parameters.map((it) => `${this.variable(it)}: ${this.types.of(it.type)}`);
  }

  #body(body: readonly Statement[]): string[] {
    return body.flatMap((statement) => {
      const outer = this.#lambdas;
      this.#lambdas = [];
      const own = this.#statement(statement);
      const all = [...this.#lambdas, ...own];
      this.#lambdas = outer;
      return all;
    });
  }

  #statement(statement: Statement): string[] {
    switch (statement.kind) {
      case "declare": {
        const { variable, value } = statement;
        const isInferred =
          value &&
          (isScalar(variable.type) || (!variable.isAssigned && ["call", "member", "variable"].includes(value.kind)));
        const annotation = isInferred ? "" : `: ${this.types.of(variable.type)}`;
        const given = value ? ` = ${this.expression(value)}` : "";
        return [this.variable(variable) + annotation + given];
      }
      case "assign": {
        const { place, value } = statement;
        const [list, item] = value.operands;
        if (value.kind === "primitive" && value.primitive === "appended" && isSamePlace(place, list))
          return [`${this.expression(place, PRIMARY)}.append(${this.expression(item)})`];
        const [operator, operand] = asUpdate(statement) ?? ["", value];
        return [`${this.expression(place)} ${operator === "/" ? "//" : operator}= ${this.expression(operand)}`];
      }
      case "evaluate":
        return [this.expression(statement.value)];
      case "return":
        return [statement.value ? `return ${this.expression(statement.value)}` : "return"];
      case "halt":
        return [`raise _Halt(${this.expression(statement.value)})`];
      case "break":
      case "continue":
        return [statement.kind];
      case "if":
        return this.#if(statement, "if");
      case "switch": {
        const subject = this.#scope.fresh("arm");
        return [`${subject} = ${this.expression(statement.subject)}`, ...this.#cases(subject, statement.cases)];
      }
      case "block":
        return this.#body(statement.body);
      case "loop": {
        const extension = this.#extension(statement);
        if (extension) return [extension];
        const head = this.#loopHead(statement);
        this.deepestLoop = Math.max(this.deepestLoop, ++this.#loops);
        const body = this.#body(statement.body);
        this.#loops--;
        return suite(head, body);
      }
    }
  }

  /** A loop that only appends each item to another list. */
  #extension({ head, body: [only, another] }: StatementOf<"loop">): string | null {
    const push = only?.kind === "evaluate" && !another ? only.value : null;
    if (head.kind !== "each" || push?.kind !== "primitive" || push.primitive !== "push") return null;
    const [list, item] = push.operands;
    const isItem = item?.kind === "variable" && item.variable === head.variable;
    return isItem ? `${this.expression(list, PRIMARY)}.extend(${this.expression(head.items)})` : null;
  }

  #loopHead({ head }: StatementOf<"loop">): string {
    switch (head.kind) {
      case "forever":
        return "while True";
      case "while":
        return `while ${this.expression(head.test)}`;
      case "count": {
        const from = this.expression(head.from);
        return `for ${this.variable(head.variable)} in range(${from === "0" ? "" : `${from}, `}${this.expression(head.to)})`;
      }
      case "each":
        return `for ${this.variable(head.variable)} in ${this.expression(head.items)}`;
    }
  }

  #if({ test, body, otherwise }: StatementOf<"if">, keyword: "if" | "elif"): string[] {
    const [inner, next] = body;
    if (inner?.kind === "if" && !next && inner.otherwise.length + otherwise.length === 0)
      return this.#if({ ...inner, test: junction("and", [test, inner.test]) }, keyword);
    const [head = "", ...rest] = suite(`${keyword} ${this.expression(test)}`, this.#body(body));
    const own = [head + noteOn(test), ...rest];
    const [only, another] = otherwise;
    if (!only) return own;
    return [
      ...own,
      ...(only.kind === "if" && !another ? this.#if(only, "elif") : suite("else", this.#body(otherwise))),
    ];
  }

  /** The numbers rise from case to case. */
  #cases(subject: string, cases: StatementOf<"switch">["cases"]): string[] {
    if (cases.length > MOST_CASES) {
      const [low, high] = [cases.slice(0, cases.length >> 1), cases.slice(cases.length >> 1)];
      return [
        ...suite(`if ${subject} < ${high[0]?.numbers[0]}`, this.#cases(subject, low)),
        ...suite("else", this.#cases(subject, high)),
      ];
    }
    const allLeave = !cases.some(({ body }) => completes(body));
    return cases.flatMap(({ numbers, body }, index) => {
      const test = `${subject} ${numbers.length === 1 ? "==" : "<="} ${numbers.at(-1)}`;
      const isLast = index === cases.length - 1;
      if (allLeave) return isLast ? this.#body(body) : suite(`if ${test}`, this.#body(body));
      return suite(isLast ? "else" : `${index === 0 ? "if" : "elif"} ${test}`, this.#body(body));
    });
  }
}

function isScalar(type: Type): boolean {
  return (
    type.kind === "int" ||
    type.kind === "word" ||
    type.kind === "buffer" ||
    (type.kind === "primitive" && type.name !== "float")
  );
}

/** The characters that a test has by their numbers. */
function noteOn(test: Expression): string {
  const codes = subexpressionsOf(test).flatMap((it) =>
    it.kind === "char" && it.code > 32 && it.code < 127 ? [it.code] : [],
  );
  return codes.length > 0 ? `  # ${codes.map((code) => String.fromCharCode(code)).join(" ")}` : "";
}
