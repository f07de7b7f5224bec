import { type Binary, type Expr, Program, type Statement, type Template } from "./indented.js";

export type Value = null | boolean | number | string | Value[] | ((args: Value[]) => Value);

type Located = { position: { start: number } };

/** A mistake that shows only when the program runs. */
export class RunError extends Error {
  readonly offset: number;

  constructor(message: string, { position }: Located) {
    super(message);
    this.offset = position.start;
  }
}

/** The variables of one call, or of the whole program. */
class Scope {
  readonly variables: Map<string, Value>;
  readonly outer: Scope | null;

  constructor(variables: Iterable<readonly [string, Value]>, outer: Scope | null) {
    this.variables = new Map(variables);
    this.outer = outer;
  }

  find(name: string): Value | undefined {
    return this.variables.has(name) ? this.variables.get(name) : this.outer?.find(name);
  }
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t" };

/** Runs a program, and gives the lines that it prints. Throws a ParseError or a RunError. */
export function run(source: string): string[] {
  const printed: string[] = [];
  const print = (args: Value[]): Value => {
    printed.push(args.map(show).join(" "));
    return null;
  };
  const length = ([value]: Value[]): Value => (typeof value === "string" || Array.isArray(value) ? value.length : null);
  execute(Program.parse(source).body, new Scope(Object.entries({ print, length }), null));
  return printed;
}

/** Gives the value that is returned, or undefined if the block runs to its end. */
function execute(block: Statement[], scope: Scope): Value | undefined {
  for (const statement of block) {
    const returned = executeOne(statement, scope);
    if (returned !== undefined) return returned;
  }
  return undefined;
}

function executeOne(statement: Statement, scope: Scope): Value | undefined {
  switch (statement.$type) {
    case "Define": {
      const { name, parameters, body } = statement;
      scope.variables.set(name, (args) => execute(body, scopeOfCall(parameters, args, scope)) ?? null);
      return undefined;
    }
    case "If": {
      const branch = statement.branches.find(({ test }) => evaluate(test, scope));
      return execute(branch?.body ?? statement.otherwise ?? [], scope);
    }
    case "While":
      while (evaluate(statement.test, scope)) {
        const returned = execute(statement.body, scope);
        if (returned !== undefined) return returned;
      }
      return undefined;
    case "For": {
      const items = evaluate(statement.items, scope);
      if (!Array.isArray(items)) throw new RunError(`${show(items)} is not a list`, statement);
      for (const item of items) {
        scope.variables.set(statement.name, item);
        const returned = execute(statement.body, scope);
        if (returned !== undefined) return returned;
      }
      return undefined;
    }
    case "Return":
      return statement.value && evaluate(statement.value, scope);
    case "Assign":
      scope.variables.set(statement.name, evaluate(statement.value, scope));
      return undefined;
    case "Evaluate":
      evaluate(statement.value, scope);
      return undefined;
  }
}

function scopeOfCall(parameters: string[], args: Value[], outer: Scope): Scope {
  return new Scope(
    parameters.map((name, at) => [name, args[at] ?? null]),
    outer,
  );
}

function evaluate(expr: Expr, scope: Scope): Value {
  switch (expr.$type) {
    case "Number":
      return Number(expr.value);
    case "Constant":
      return expr.name === "none" ? null : expr.name === "true";
    case "Variable": {
      const value = scope.find(expr.name);
      if (value === undefined) throw new RunError(`${expr.name} has no value`, expr);
      return value;
    }
    case "Template":
      return expr.parts.map((part) => textOfPart(part, scope)).join("");
    case "Heredoc":
      return expr.lines
        .map((line) => (line.startsWith(expr.indent) ? line.slice(expr.indent.length) : line))
        .join("\n");
    case "List":
      return expr.items.map((item) => evaluate(item, scope));
    case "Lambda":
      return (args) => evaluate(expr.result, scopeOfCall(expr.parameters, args, scope));
    case "Call": {
      const callee = evaluate(expr.operand, scope);
      if (typeof callee !== "function") throw new RunError(`${show(callee)} is not a function`, expr);
      return callee(expr.args.map((arg) => evaluate(arg, scope)));
    }
    case "Index": {
      const [list, index] = [evaluate(expr.operand, scope), evaluate(expr.index, scope)];
      const item = Array.isArray(list) && typeof index === "number" ? list[index] : undefined;
      if (item === undefined) throw new RunError(`${show(list)} has no item ${show(index)}`, expr);
      return item;
    }
    case "Unary": {
      const operand = evaluate(expr.operand, scope);
      return expr.op === "not" ? !operand : -numberOf(operand, expr);
    }
    case "Binary":
      return operate(expr, evaluate(expr.left, scope), evaluate(expr.right, scope));
    case "Logical": {
      const left = evaluate(expr.left, scope);
      return expr.op === "and" ? left && evaluate(expr.right, scope) : left || evaluate(expr.right, scope);
    }
    case "Conditional":
      return evaluate(evaluate(expr.test, scope) ? expr.left : expr.right, scope);
  }
}

function textOfPart(part: Template["parts"][number], scope: Scope): string {
  if (part.$type === "Hole") return show(evaluate(part.value, scope));
  return part.$type === "Escape" ? (ESCAPES[part.letter] ?? part.letter) : part.value;
}

function operate(expr: Binary, left: Value, right: Value): Value {
  const { op } = expr;
  if (op === "==" || op === "!=") return (left === right) === (op === "==");
  if (op === "+" && typeof left === "string" && typeof right === "string") return left + right;
  if (op === "+" && Array.isArray(left) && Array.isArray(right)) return [...left, ...right];
  const [a, b] = [numberOf(left, expr), numberOf(right, expr)];
  switch (op) {
    case "**":
      return a ** b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
  }
}

function numberOf(value: Value, place: Located): number {
  if (typeof value !== "number") throw new RunError(`${show(value)} is not a number`, place);
  return value;
}

function show(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  return typeof value === "function" ? "a function" : String(value ?? "none");
}
