import {
  type CodeType,
  completes,
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  type Label,
  type Routine,
  type Statement,
  type StatementOf,
  Variable,
  variablesIn,
} from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";
import type { VariableStatementStructure } from "ts-morph";
import { NamePool } from "../module/name-pool.ts";
import { declareConstant } from "../module/structures.ts";
import { block, type Code, indent, lineComment, memberAccess, when } from "../module/syntax.ts";
import { type LocalScope, printExpression, type ValueScope } from "./expressions.ts";

/** As a constant: V8 checks at each call to a declared function that its name still holds it, which costs about 5%. */
export function declareRoutine(routine: Routine, isRecursive: boolean, scope: ValueScope): VariableStatementStructure {
  const comment = routine.comment === null ? [] : lineComment(routine.comment);
  return declareConstant(
    scope.nameOf(routine),
    null,
    new FunctionPrinter(scope).routine(routine, isRecursive),
    comment,
  );
}

/** Prints one function, and spells its locals and labels as it meets them. */
export class FunctionPrinter {
  readonly #scope: LocalScope;
  /** Of the innermost block. */
  #pool: NamePool;
  readonly #labelPool = new NamePool();
  readonly #names = new Map<Variable | Label, string>();
  /** The locals that hold what a call has returned. */
  readonly #results = new Set<Variable>();
  /** The loop that a jump without a label would go to. */
  #innermost: Label | null = null;
  /** The offset of the scanning loop that is open. */
  #scanning: Variable | null = null;

  constructor(outer: ValueScope) {
    const { pool, runtime } = outer.types.scope;
    this.#pool = pool.nested();
    const nameOf: ValueScope["nameOf"] = (symbol) => {
      if (!(symbol instanceof Variable) || symbol.storage === "state") return outer.nameOf(symbol);
      return symbol.storage === "support"
        ? runtime(symbol.name)
        : remembered(this.#names, symbol, () => this.#pool.fresh(symbol.name));
    };
    this.#scope = { ...outer, nameOf, lambda: (value) => this.#lambda(value), units: this.#pool.fresh("units") };
  }

  routine({ parameters, returns, body }: Routine, isRecursive: boolean): string {
    // There is no counter: the stack's own overflow is caught, which lets a parser use all of it.
    const entered = isRecursive ? parameters.slice(0, 1) : [];
    const head = this.#head(parameters, returns, body, entered);
    const marks = entered.map(
      (pos) => `${this.#scope.types.scope.runtime("depthReached")} = ${this.#scope.nameOf(pos)};`,
    );
    return block(head, [...marks, ...this.#body(body)]).join("\n");
  }

  expression(value: Expression): string {
    return printExpression(value, this.#scope);
  }

  #head(
    parameters: readonly Variable[],
    returns: CodeType,
    body: readonly Statement[],
    alsoRead: readonly Variable[] = [],
  ): string {
    const { types, nameOf } = this.#scope;
    const read = new Set([...alsoRead, ...variablesIn(expressionsWithin(body))]);
    const inputs = parameters.map((parameter) => {
      if (!read.has(parameter)) this.#names.set(parameter, this.#pool.fresh(parameter.name.replace(/^_?/, "_")));
      return `${nameOf(parameter)}: ${types.of(parameter.type)}`;
    });
    return `(${inputs.join(", ")}): ${types.of(returns)} =>`;
  }

  #lambda({ parameters, returns, body }: ExpressionOf<"lambda">): string {
    const head = this.#head(parameters, returns, body);
    return body[0]?.kind === "return"
      ? `${head} ${this.expression(body[0].value)}`
      : block(head, this.#body(body)).join("\n");
  }

  #body(body: readonly Statement[]): Code {
    const outer = this.#pool;
    this.#pool = outer.nested();
    const lines = body.flatMap((statement) => this.#statement(statement));
    this.#pool = outer;
    // A lambda may take several lines.
    return lines.flatMap((line) => (line.includes("\n") ? line.split("\n") : line));
  }

  #statement(statement: Statement): Code {
    switch (statement.kind) {
      case "declare":
        return [this.#declare(statement)];
      case "assign":
        return [this.#assign(statement)];
      case "setField":
        return [
          `${memberAccess(this.expression(statement.object), statement.name)} = ${this.expression(statement.value)};`,
        ];
      case "evaluate":
        return [`${this.expression(statement.value)};`];
      case "return":
        return [`return ${this.expression(statement.value)};`];
      case "break":
      case "continue":
        return [
          statement.label === this.#innermost
            ? `${statement.kind};`
            : `${statement.kind} ${this.#label(statement.label)};`,
        ];
      case "if":
        return when(this.expression(statement.test), this.#body(statement.body));
      case "switch":
        return this.#switch(statement);
      case "block":
        return block(`${this.#label(statement.label)}:`, this.#body(statement.body));
      case "loop":
        return this.#loop(statement);
    }
  }

  #label(label: Label): string {
    return remembered(this.#names, label, () => this.#labelPool.fresh(label.name));
  }

  /**
   * Only the result of a call goes without its type. Otherwise `tsc` would narrow a copy as it has the original, find
   * a cycle in a loop, or widen what is left of a rule without values, FAIL, to any symbol.
   */
  #declare({ variable, value }: StatementOf<"declare">): string {
    const { types, nameOf, isEmpty } = this.#scope;
    const isResult = variable.storage === "constant" && (value?.kind === "call" || value?.kind === "operation");
    if (value?.kind === "call") this.#results.add(variable);
    const type = isResult && !isEmpty(variable.type) ? "" : `: ${types.of(variable.type)}`;
    return `${variable.storage === "constant" ? "const" : "let"} ${nameOf(variable)}${type}${value ? ` = ${this.expression(value)}` : ""};`;
  }

  #assign({ variable, value }: StatementOf<"assign">): string {
    const name = this.#scope.nameOf(variable);
    const [left, right] = value.operands;
    if (
      value.kind === "operator" &&
      value.operator === "+" &&
      left?.kind === "variable" &&
      left.variable === variable &&
      right
    )
      return right.kind === "constant" && right.value === 1 ? `${name}++;` : `${name} += ${this.expression(right)};`;
    // After `| 0`, V8 keeps the offset of a scan unboxed.
    const comesFromCall =
      value.kind === "variable" && (value.variable.storage === "support" || this.#results.has(value.variable));
    return `${name} = ${this.expression(value)}${variable === this.#scanning && comesFromCall ? " | 0" : ""};`;
  }

  /** The last case is the default, so that `tsc` sees that one of them runs. */
  #switch({ subject, cases }: StatementOf<"switch">): Code {
    const innermost = this.#innermost;
    this.#innermost = null;
    const clauses = cases.flatMap(({ numbers, body }, index) => {
      const isLast = index === cases.length - 1;
      const labels = isLast ? ["default:"] : numbers.map((number) => `case ${number}:`);
      const code = [...this.#body(body), ...(completes(body) && (!isLast || body.length === 0) ? ["break;"] : [])];
      const last = labels.pop() ?? "";
      return [
        ...labels,
        ...(body.some(({ kind }) => kind === "declare") ? block(last, code) : [last, ...indent(code)]),
      ];
    });
    this.#innermost = innermost;
    return block(`switch (${this.expression(subject)})`, clauses);
  }

  #loop({ label, head, body }: StatementOf<"loop">): Code {
    const { nameOf, units, types } = this.#scope;
    const [innermost, scanning] = [this.#innermost, this.#scanning];
    this.#innermost = label;
    if (head.kind === "scan") this.#scanning = head.offset;
    const code = this.#body(body);
    [this.#innermost, this.#scanning] = [innermost, scanning];
    // It has a name only if a jump has needed one.
    const prefix = this.#names.has(label) ? `${this.#label(label)}: ` : "";
    switch (head.kind) {
      case "forever":
        return block(`${prefix}for (;;)`, code);
      case "while":
        return block(`${prefix}while (${this.expression(head.test)})`, code);
      case "doWhile":
        return [`${prefix}do {`, ...indent(code), `} while (${this.expression(head.test)});`];
      case "scan": {
        // From a local, V8 checks the string and loads its length once.
        const [pos, input] = [nameOf(head.offset), types.scope.runtime("input")];
        return [`${pos} |= 0;`, ...block(`${prefix}for (const ${units} = ${input}; ${pos} < ${units}.length; )`, code)];
      }
    }
  }
}
