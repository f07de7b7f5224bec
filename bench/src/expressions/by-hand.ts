import { type Expr, LEVELS, type Program } from "./tree.ts";

// Precedence climbing: one call for each operand, however many levels there are.

const TAGS = LEVELS.map(({ tag }) => tag);
let text = "";
let pos = 0;
/** The operator after the last operand, and its level, or -1. */
let operator = "";
let level = -1;

export function parseExpressionsByHand(input: string): Program {
  text = input;
  pos = 0;
  const statements: Expr[] = [];
  while (next() !== -1) {
    statements.push(expression(0));
    expect(59);
  }
  text = "";
  return { $type: "Program", statements };
}

function next(): number {
  const source = text;
  for (let at = pos; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === 32 || code === 10 || code === 13 || code === 9) continue;
    pos = at;
    return code;
  }
  pos = source.length;
  return -1;
}

function expect(code: number): void {
  if (next() !== code) throw new SyntaxError(`unexpected input at ${pos}`);
  pos++;
}

function found(spelling: string, itsLevel: number): void {
  operator = spelling;
  level = itsLevel;
}

function peekOperator(): void {
  const code = next();
  const second = pos + 1 < text.length ? text.charCodeAt(pos + 1) : -1;
  if (code === 43) found("+", 6);
  else if (code === 45) found("-", 6);
  else if (code === 42) found("*", 7);
  else if (code === 47) found("/", 7);
  else if (code === 37) found("%", 7);
  else if (code === 60) found(second === 60 ? "<<" : second === 61 ? "<=" : "<", second === 60 ? 5 : 4);
  else if (code === 62) found(second === 62 ? ">>" : second === 61 ? ">=" : ">", second === 62 ? 5 : 4);
  else if (code === 124) found(second === 124 ? "||" : "|", second === 124 ? 0 : 2);
  else if (code === 38 && second === 38) found("&&", 1);
  else if (code === 61 && second === 61) found("==", 3);
  else if (code === 33 && second === 61) found("!=", 3);
  else level = -1;
}

function expression(loosest: number): Expr {
  let left = atom();
  peekOperator();
  while (level >= loosest) {
    const op = operator;
    const $type = TAGS[level] ?? "";
    pos += op.length;
    left = { $type, left, op, right: expression(level + 1) };
  }
  return left;
}

function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || code === 95 || (code >= 0x3b1 && code <= 0x3c9);
}

function atom(): Expr {
  const code = next();
  const source = text;
  const start = pos;
  let at = start + 1;
  if (code >= 48 && code <= 57) {
    while (at < source.length && (source.charCodeAt(at) - 48) >>> 0 < 10) at++;
    pos = at;
    return { $type: "Number", value: source.slice(start, at) };
  }
  if (isLetter(code)) {
    while (at < source.length && isLetter(source.charCodeAt(at))) at++;
    pos = at;
    return { $type: "Name", value: source.slice(start, at) };
  }
  if (code === 45) {
    pos = at;
    return { $type: "Negation", operand: atom() };
  }
  expect(40);
  const inner = expression(0);
  expect(41);
  return inner;
}
