import type { Expression, ExpressionOf, Operation, RecordDefinition, Variable } from "@tbnf/codegen";
import { blockComment, memberAccess, objectLiteral, quote } from "../module/syntax.ts";
import type { TypePrinter } from "./types.ts";

/** How a function refers to what is outside its expressions. */
export interface ValueScope {
  readonly types: TypePrinter;
  nameOf(
    symbol:
      | Variable
      | ExpressionOf<"routine">["routine"]
      | ExpressionOf<"extern">["extern"]
      | ExpressionOf<"snippet">["snippet"]
      | ExpressionOf<"inSet">["set"],
  ): string;
  numberOf(labels: readonly string[]): number;
  /** What is called to build a declared record. */
  constructorOf(record: RecordDefinition): string;
  /** The variable that holds the `context` option. */
  readonly context: string;
  /** Whether no value but null has the type. */
  isEmpty(type: Expression["type"]): boolean;
}

/** Those that only the function that is being printed can give. */
export interface LocalScope extends ValueScope {
  lambda(value: ExpressionOf<"lambda">): string;
  /** The local through which a scanning loop reads the input. */
  readonly units: string;
}

// How tightly an expression binds.
const ARROW = 0;
const OR = 1;
const AND = 2;
const COMPARISON = 3;
const SUM = 4;
const PREFIX = 5;
const PRIMARY = 6;

type Printed = readonly [text: string, binds: number];

const LONGEST_EXPECTATION = 60;

/** The expression, in parentheses unless it binds at least as tightly as `needed`. */
export function printExpression(value: Expression, scope: LocalScope, needed: number = ARROW): string {
  const [text, binds] = print(value, scope);
  return binds < needed ? `(${text})` : text;
}

function print(value: Expression, scope: LocalScope): Printed {
  const { operands } = value;
  const [first] = operands;
  const all = (needed = ARROW): string[] => operands.map((operand) => printExpression(operand, scope, needed));
  switch (value.kind) {
    case "constant":
      if (typeof value.value === "string") return [quote(value.value), PRIMARY];
      return [Object.is(value.value, -0) ? "-0" : `${value.value}`, PREFIX];
    case "char": {
      const { code } = value;
      const note = code > 32 && code < 127 ? ` /* ${String.fromCharCode(code)} */` : "";
      return [code > 255 ? `0x${code.toString(16)}` : code + note, PREFIX];
    }
    case "variable":
      return [scope.nameOf(value.variable), PRIMARY];
    case "routine":
      return [scope.nameOf(value.routine), PRIMARY];
    case "extern":
      return [scope.nameOf(value.extern) + scope.types.argumentList(value.typeArguments), PRIMARY];
    case "snippet":
      return [scope.nameOf(value.snippet), PRIMARY];
    case "expectation": {
      const note = blockComment(
        value.labels.slice(0, LONGEST_EXPECTATION).join(", ") || "nothing",
        LONGEST_EXPECTATION,
      );
      return [`${scope.numberOf(value.labels)} ${note}`, PRIMARY];
    }
    case "operator":
      return printOperator(value, all);
    case "inSet":
      return [`${scope.nameOf(value.set)}(${all()})`, PRIMARY];
    case "operation":
      return printOperation(value.operation, all(), first, scope);
    case "call": {
      const args = operands.slice(1).map((operand) => printExpression(operand, scope));
      return [`${first && printExpression(first, scope, PRIMARY)}(${args.join(", ")})`, PRIMARY];
    }
    case "build":
      return [printBuild(value, all(), scope), PRIMARY];
    case "field": {
      const object = all(PRIMARY).join();
      return [typeof value.name === "number" ? `${object}[${value.name}]` : memberAccess(object, value.name), PRIMARY];
    }
    case "convert":
      // Types are structural, and a test narrows a result, so only the way down a union needs saying.
      return first && value.how !== "narrow"
        ? print(first, scope)
        : [`${all(SUM)} as ${scope.types.of(value.type)}`, OR];
    case "lambda":
      return [scope.lambda(value), ARROW];
  }
}

function printOperator({ operator }: ExpressionOf<"operator">, all: (needed?: number) => string[]): Printed {
  switch (operator) {
    case "if": {
      const [test, yes, no] = all(OR);
      return [`${test} ? ${yes} : ${no}`, ARROW];
    }
    case "or":
      return [all(COMPARISON).join(" || "), OR];
    case "and":
      return [all(COMPARISON).join(" && "), AND];
    case "not":
      return [`!${all(PREFIX)}`, PREFIX];
    case "+":
      return [all(SUM).join(" + "), SUM];
    case "*":
      return [all(PREFIX).join(" * "), SUM];
    case "==":
    case "!=":
      return [all(SUM).join(` ${operator}= `), COMPARISON];
    case "<":
    case "<=":
    case ">":
    case ">=":
      return [all(SUM).join(` ${operator} `), COMPARISON];
  }
}

function printBuild({ type }: ExpressionOf<"build">, parts: readonly string[], scope: LocalScope): string {
  const entries = (keys: readonly string[]): [string, string][] => keys.map((key, index) => [key, parts[index] ?? ""]);
  if (type.kind === "optional") return "null";
  if (type.kind === "primitive") return objectLiteral(null, entries(["start", "end"]));
  if (type.kind !== "named" || type.definition.kind !== "record") return `[${parts.join(", ")}]`;
  const { definition } = type;
  return definition.constructorName === null
    ? objectLiteral(definition.tag, entries(definition.fields.map(({ name }) => name)))
    : `${scope.constructorOf(definition)}${scope.types.argumentList(type.args)}(${parts.join(", ")})`;
}

/** The first operand of one that is printed as a member or a test is always a name. */
function printOperation(
  operation: Operation,
  args: readonly string[],
  first: Expression | undefined,
  scope: LocalScope,
): Printed {
  const { runtime } = scope.types.scope;
  const [subject, ...rest] = args;
  const method = (name: string): Printed => [`${subject}.${name}(${rest.join(", ")})`, PRIMARY];
  switch (operation) {
    case "appended":
    case "itemAt":
    case "unitAt":
    case "pointAt":
    case "widthAt":
    case "spanOf":
    case "miss":
    case "missExtern":
    case "named":
    case "traced":
    case "traceRecall":
    case "externFailed":
    case "checkedEnd":
    case "noResult":
    case "sameEnd":
    case "missSame":
    case "startsLine":
    case "isOffside":
    case "isIndented":
    case "isAligned":
    case "placeOfMiss":
    case "missToken":
    case "noLineNotes":
    case "stopAt":
    case "isRejection":
      return [`${runtime(operation)}(${args.join(", ")})`, PRIMARY];
    case "push":
    case "findEntry":
    case "entryEnd":
    case "entryIndex":
    case "addEntry":
    case "addRounds":
    case "kindAt":
    case "more":
    case "readDeep":
    case "readChain":
      return method(operation);
    case "truncate":
      return [`${subject}.length = ${rest}`, ARROW];
    case "length":
    case "chainStart":
      return [`${subject}.${operation}`, PRIMARY];
    case "noMatch":
      return [runtime("FAIL"), PRIMARY];
    case "failed":
    case "succeeded": {
      const is = operation === "failed" ? "===" : "!==";
      // Where a rule has no values, a comparison would narrow FAIL itself to `never` for the rest of the function.
      return [
        first && scope.isEmpty(first.type) ? `typeof ${subject} ${is} "symbol"` : `${subject} ${is} ${runtime("FAIL")}`,
        COMPARISON,
      ];
    }
    case "input":
      return [runtime("input"), PRIMARY];
    case "inputLength":
      return [`${runtime("input")}.length`, PRIMARY];
    case "unitInScan":
      return [`${scope.units}.charCodeAt(${subject})`, PRIMARY];
    case "widthOf":
      return [`${subject} > 0xffff ? 2 : 1`, ARROW];
    case "isPastDescent":
      return [`${subject} > ${rest}`, COMPARISON];
    case "startsWith":
    case "slice":
      return [`${runtime("input")}.${operation}(${args.join(", ")})`, PRIMARY];
    case "silent":
      return [runtime("SILENT"), PRIMARY];
    case "context":
      return [scope.context, PRIMARY];
    case "checkFailed":
      return [`!${subject}`, PREFIX];
    case "refusalReason":
    case "refusalOffset":
      return [runtime(operation), PRIMARY];
    case "newMemo":
      return [`new ${runtime("Memo")}(${runtime("input")}.length)`, PRIMARY];
    case "addMark":
      return method("add");
    case "nextArm":
      return method("arm");
    case "nextToken":
      return method("token");
    case "nextText":
      return method("text");
    case "skipTokens":
      return [`${subject}.skip(${rest[0] === "1" ? "" : rest})`, PRIMARY];
    case "tokenIndex":
      return [`${subject}.index`, PRIMARY];
    case "positionFrom":
      return method("position");
  }
}
