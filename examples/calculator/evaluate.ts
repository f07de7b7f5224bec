import type { Expr } from "./calc.js";

export function evaluate(node: Expr): number {
  switch (node.$type) {
    case "Sum":
      return evaluate(node.left) + (node.op === "+" ? evaluate(node.right) : -evaluate(node.right));
    case "Product":
      return node.op === "*" ? evaluate(node.left) * evaluate(node.right) : evaluate(node.left) / evaluate(node.right);
    case "Negation":
      return -evaluate(node.operand);
    case "Power":
      return evaluate(node.base) ** evaluate(node.exponent);
    case "Number":
      return Number(node.value);
  }
}
