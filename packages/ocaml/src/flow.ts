import type { Code } from "@tbnf/native";
import { LOOSEST, type Printed } from "@tbnf/native/nominal";
import { binding, fitsOnLine, IF, indented } from "./syntax.ts";

/** Statements, as one expression. */
export interface Flow {
  /** The local functions that come before it. Kept apart, so that a chain of them does not nest. */
  readonly joins: Code;
  readonly lines: Code;
  /** What it starts with. A `let` or a `match` is open, and so is whatever ends in one: it takes in all that follows. */
  readonly shape: "simple" | "if" | "open if" | "sequence" | "open";
}

/** A longer rest of a function is not indented, or a long rule would drift ever further to the right. */
const MOST_INDENTED = 80;

const linesOf = ({ joins, lines }: Flow): Code => [...joins, ...lines];
const shapeOf = ({ joins, shape }: Flow): Flow["shape"] => (joins.length > 0 ? "open" : shape);
const flow = (lines: Code, shape: Flow["shape"]): Flow => ({ joins: [], lines, shape });

export const simple = ([text, binds]: Printed): Flow =>
  flow([text], binds === LOOSEST ? "open" : binds === IF ? "if" : "simple");
export const NOTHING: Flow = flow(["()"], "simple");
export const textOf = (body: Flow): string => linesOf(body).join("\n");
const isNothing = (body: Flow): boolean => body.joins.length === 0 && body.lines.length === 1 && body.lines[0] === "()";

/** The head, and the body after it or below it. */
function under(head: string, body: Flow): string[] {
  const line = body.lines.length === 1 && shapeOf(body) === "simple" ? `${head} ${body.lines[0]}` : "\n";
  return fitsOnLine(line) ? [line] : [head, ...indented(linesOf(body))];
}

/** So that nothing after it can be taken for a part of it. */
function closedUnder(head: string, body: Flow): string[] {
  return shapeOf(body) === "simple" ? under(head, body) : [`${head} begin`, ...indented(linesOf(body)), "end"];
}

export function sequence(first: Flow, rest: Flow): Flow {
  if (isNothing(rest) || isNothing(first)) return isNothing(rest) ? first : rest;
  const isOpen = shapeOf(first) !== "simple" && shapeOf(first) !== "if";
  const own = isOpen ? ["begin", ...indented(linesOf(first)), "end"] : first.lines;
  return flow([...own.slice(0, -1), `${own.at(-1)};`, ...linesOf(rest)], "sequence");
}

export const bound = (head: string, value: string, rest: Flow): Flow =>
  flow([binding(head, value), ...linesOf(rest)], "open");

export const opened = (definition: string, rest: Flow): Flow =>
  flow(["let open struct", ...indented([definition]), "end in", ...linesOf(rest)], "open");

/** The compiler makes a jump of each call of a local function, if all are in tail position. It builds no closure. */
export function joined(name: string, rest: Flow, body: Flow): Flow {
  const own = [`let ${name} () =`, ...indented(rest.lines), "in"];
  return { ...body, joins: [...rest.joins, ...own, ...body.joins] };
}

/** `opposite` is only asked for if there is nothing to do when the test holds. */
export function branches(test: string, opposite: () => string, yes: Flow, no: Flow): Flow {
  if (isNothing(yes) && !isNothing(no)) return branches(opposite(), () => test, no, yes);
  const own = closedUnder(`if ${test} then`, yes);
  if (isNothing(no)) return flow(own, "if");
  const [isBlock, shape] = [own.at(-1) === "end", shapeOf(no)];
  const [before, head] = isBlock ? [own.slice(0, -1), "end else"] : [own, "else"];
  if (shape === "if" || shape === "open if")
    return flow([...before, `${head} ${no.lines[0]}`, ...no.lines.slice(1)], shape);
  if (shape === "open") return flow([...own.slice(0, -1), `${own.at(-1)} else`, ...linesOf(no)], "open if");
  if (no.lines.length > MOST_INDENTED) return flow([...before, `${head} begin`, ...no.lines, "end"], "if");
  return flow([...before, ...closedUnder(head, no)], "if");
}

export function cases(subject: string, arms: readonly (readonly [pattern: string, body: Flow])[]): Flow {
  const lines = arms.flatMap(([pattern, body], at) => {
    const [head, shape] = [`| ${pattern} ->`, shapeOf(body)];
    if (at < arms.length - 1) return shape === "simple" || shape === "if" ? under(head, body) : closedUnder(head, body);
    return body.lines.length > MOST_INDENTED ? [head, ...linesOf(body)] : under(head, body);
  });
  return flow([`match ${subject} with`, ...lines], "open");
}

export const loop = (head: string, body: Flow): Flow => flow([`${head} do`, ...indented(linesOf(body)), "done"], "if");
