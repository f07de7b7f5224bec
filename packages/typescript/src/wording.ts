import type { Delimiter, Wording } from "@tbnf/runtime";
import { declareFunction, type TopLevel } from "./module/structures.ts";
import { indent } from "./module/syntax.ts";
import type { ValueScope } from "./print/expressions.ts";
import { dataProperties } from "./tables.ts";

/** The code that words the failure in `outcome`, with no more of the runtime than the grammar can need. */
export function printWording(
  wording: Wording,
  { pool, runtime }: ValueScope["types"]["scope"],
): { statements: TopLevel[]; failure: string } {
  const { delimiters, groups } = wording;
  const [name, hasGroups, arePairs] = [pool.fresh("wording"), groups.names.length > 0, delimiters.every(isPlainPair)];
  const openers = unitsOf(delimiters.map(({ open }) => open));
  const closers = unitsOf(delimiters.flatMap(({ kind, closers }) => (kind === "bracket" ? closers : [])));
  let failure = "outcome";
  if (!arePairs) failure = `${runtime("withUnclosedInText")}(text, outcome, ${name}().delimiters)`;
  else if (delimiters.length > 0) failure = `${runtime("withUnclosedPair")}(text, outcome, ${openers}, ${closers})`;
  if (hasGroups) failure = `${runtime("withSummary")}(${failure}, ${name}().groups)`;
  if (arePairs && !hasGroups) return { statements: [], failure };
  const tables = declareFunction({
    comment: ["// What an error can find still open, and what its message can call by one name."],
    name,
    parameters: {},
    returns: runtime("Wording"),
    body: ["return {", ...indent(dataProperties(wording, runtime)), "};"],
  });
  return { statements: [tables], failure };
}

function unitsOf(marks: readonly string[]): string {
  return `[${marks.map((mark) => mark.charCodeAt(0)).join(", ")}]`;
}

function isPlainPair({ kind, open, closers, inner, escapes, isWhole, isAmbiguous }: Delimiter): boolean {
  const pair = [open, ...closers].join("");
  if (kind === "bracket") return ["()", "[]", "{}"].includes(pair);
  return kind === "quote" && pair === '""' && escapes && inner.length === 0 && !isWhole && !isAmbiguous;
}
