import { type Hole, type Recovered, recover } from "./formulas.editor.js";
import type { Expr, Name, Statement } from "./formulas.js";

export interface Problem {
  offset: number;
  message: string;
}

/** `unknown` is a function whose list of parameters is broken, so that no call of it can be called wrong. */
type Meaning = "number" | "unknown" | { parameters: number };
type Scope = Map<string, Meaning>;

/** Gives JavaScript that calls `print`, or else every problem of the text, in order. */
export function compile(text: string): { code: string } | { problems: Problem[] } {
  const { value: program, errors } = recover(text);
  const problems: Problem[] = errors.map(({ start, message }) => ({ offset: start, message }));
  const report = ({ position }: Recovered<Name>, message: string): void =>
    void problems.push({ offset: position.start, message });

  // A hole has a syntax error already, so it is passed over in silence.
  function declare(name: Recovered<Name>, meaning: Meaning, scope: Scope): string {
    if (name.$type === "$error" || typeof name.value !== "string") return "";
    if (scope.has(name.value)) report(name, `${name.value} is declared twice`);
    scope.set(name.value, meaning);
    return `$${name.value}`;
  }

  function use(name: Recovered<Name>, args: number | null, scope: Scope): string {
    if (name.$type === "$error" || typeof name.value !== "string") return "";
    const meaning = scope.get(name.value);
    if (meaning === undefined) report(name, `${name.value} is not declared`);
    else if (meaning === "number" && args !== null) report(name, `${name.value} is not a function`);
    else if (typeof meaning === "object" && meaning.parameters !== args)
      report(name, `${name.value} must be called with ${meaning.parameters} argument(s)`);
    return `$${name.value}`;
  }

  function expression(node: Recovered<Expr>, scope: Scope): string {
    switch (node.$type) {
      case "$error":
        return "";
      case "Integer":
        return String(Number(node.value));
      case "Name":
        return use(node, null, scope);
      case "Binary":
        return `(${expression(node.left, scope)} ${node.op} ${expression(node.right, scope)})`;
      case "Call": {
        const args = itemsOf(node.args).map((arg) => expression(arg, scope));
        return `${use(node.callee, args.length, scope)}(${args.join(", ")})`;
      }
    }
  }

  function statement(node: Recovered<Statement>, scope: Scope): string {
    switch (node.$type) {
      case "$error":
        return "";
      case "Print":
        return `print(${expression(node.value, scope)});`;
      case "Let": {
        const value = expression(node.value, scope);
        return `const ${declare(node.name, "number", scope)} = ${value};`;
      }
      case "Function": {
        const own: Scope = new Map();
        const parameters = itemsOf(node.parameters).map((parameter) => declare(parameter, "number", own));
        const body = expression(node.body, new Map([...scope, ...own]));
        const meaning = parameters.includes("") ? "unknown" : { parameters: parameters.length };
        return `const ${declare(node.name, meaning, scope)} = (${parameters.join(", ")}) => ${body};`;
      }
    }
  }

  const globals: Scope = new Map();
  const lines = program.$type === "Program" ? itemsOf(program.statements).map((it) => statement(it, globals)) : [];
  return problems.length > 0 ? { problems: problems.sort((a, b) => a.offset - b.offset) } : { code: lines.join("\n") };
}

function itemsOf<Item>(list: Item[] | Hole): Item[] {
  return Array.isArray(list) ? list : [];
}
