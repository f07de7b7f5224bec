import type { CharSet } from "@tbnf/core";
import { type Expression, type ExpressionOf, isComparison, isText, type Operator } from "@tbnf/native";
import { shown } from "@tbnf/native/owned";
import { Binds, cast, charCode, method, type Printed, prefixed, primary, within } from "./syntax.ts";
import type { Operands } from "./values.ts";

const BINDING: Partial<Record<Operator, number>> = {
  ...{ or: Binds.or, and: Binds.and, "|": Binds.bitOr, "^": Binds.bitXor, "&": Binds.bitAnd },
  ...{ "<<": Binds.shift, ">>": Binds.shift, "+": Binds.sum, "-": Binds.sum },
  ...{ "*": Binds.product, "/": Binds.product, "%": Binds.product },
};

/** A set with more ranges has a table. */
const MOST_MATCHED_RANGES = 2;

export const hasTable = (set: CharSet): boolean => set.length > MOST_MATCHED_RANGES || set.length === 0;

export function printSetTest({ set, operands: [char] }: ExpressionOf<"inSet">, printer: Operands): Printed {
  if (hasTable(set)) return primary(`${printer.names.of(set)}.has(${printer.code(char)})`);
  const ranges = set.map(([first, last]) => charCode(first) + (first === last ? "" : `..=${charCode(last)}`));
  return primary(`matches!(${printer.code(char)}, ${ranges.join(" | ")})`);
}

export function printOperator(value: ExpressionOf<"operator">, printer: Operands): Printed {
  const { operator, operands } = value;
  const [first, second, third] = operands;
  if (operator === "if") {
    const otherwise = third?.kind === "operator" && third.operator === "if" ? "%" : "{ % }";
    const last = otherwise.replace("%", () => printer.code(third));
    return [`if ${printer.code(first)} { ${printer.code(second)} } else ${last}`, Binds.loosest];
  }
  if (operator === "not") return negated(first, printer);
  if (operator === "negate") return [`-${printer.code(first, Binds.primary)}`, Binds.unary];
  if (operator === "~") return prefixed("!", printer.owned(first));
  if (operator === ">>>") {
    const shifted = `(${cast(printer.owned(first), "u32")[0]}) >> ${printer.code(second, Binds.cast)}`;
    return cast([shifted, Binds.shift], "i32");
  }
  if (isComparison(operator)) return compared(value, printer);
  const binds = BINDING[operator] ?? Binds.loosest;
  const isLogical = operator === "and" || operator === "or";
  const isBitwise = !isLogical && binds <= Binds.shift;
  const parts = operands.map((it, at) => {
    const code = printer.owned(it);
    // Few readers know how these bind against each other. After a type, `<<` would open its arguments.
    if (isBitwise) return within(code, at === 0 && code[1] === binds && binds < Binds.shift ? binds : Binds.unary);
    return within(code, isLogical ? Binds.comparison : binds + Math.min(at, 1));
  });
  return [parts.join(` ${operator === "and" ? "&&" : operator === "or" ? "||" : operator} `), binds];
}

function negated(test: Expression | undefined, printer: Operands): Printed {
  const isAbsence = test?.kind === "primitive" && (test.primitive === "isNull" || test.primitive === "failed");
  return isAbsence ? method(printer.receiver(test.operands[0]), "is_some()") : prefixed("!", printer.owned(test));
}

function compared({ operator, guard, operands }: ExpressionOf<"operator">, printer: Operands): Printed {
  const [first, second] = operands;
  if (guard === "limit") return primary(`self.is_too_deep(${printer.code(first)})`);
  const isOptional = operands.some(({ type }) => type.kind === "optional");
  const isOfText = operands.some(({ type }) => isText(type.kind === "optional" ? type.item : shown(type)));
  if (isOfText && !isOptional && second?.kind === "constant" && second.value === "") {
    const isEmpty = method(printer.receiver(first), "is_empty()");
    return operator === "==" ? isEmpty : prefixed("!", isEmpty);
  }
  const [left, right] = operands.map((it): Printed => {
    if (isOfText && it.type.kind === "optional") return method(printer.receiver(it), "as_deref()");
    const code = isOfText ? printer.str(it) : printer.owned(it);
    return isOptional && it.type.kind !== "optional" ? primary(`Some(${code[0]})`) : code;
  });
  if (!left || !right) return primary("()");
  // After a type, `<` would open its arguments.
  const needed = operator.startsWith("<") && / as \w+$/.test(left[0]) ? Binds.primary : Binds.bitOr;
  return [`${within(left, needed)} ${operator} ${within(right, Binds.bitOr)}`, Binds.comparison];
}
