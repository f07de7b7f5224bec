import type { Failure } from "../errors.ts";
import { pastChar } from "../lines.ts";
import type { ParseOptions } from "../parser.ts";
import { withSummary } from "../wording/summary.ts";
import { withUnclosedInTokens } from "../wording/unclosed.ts";
import { describeKind, END_KIND, INVALID_KIND, kindsAt, NET_RETURN, type ParserTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** A way to find the derivation of some tokens from a rule. Every way finds the same one, or the same syntax error. */
export type Deriver<Context = unknown> = (
  tables: ParserTables,
  tokens: TokenList,
  rule: number,
  options: ParseOptions<Context>,
) => Derived;

export interface Derived {
  /** A buffer, which the engine gives back. */
  readonly marks: Int32Array;
  /** The first token left over. */
  readonly stop: number;
  /** If there is one, the rest means nothing. */
  readonly failure?: Failure;
}

/** `failures` has the states that failed at the farthest token. A return stands for the end of input. */
export function describeTokenFailure(
  tables: ParserTables,
  tokens: TokenList,
  farthest: number,
  failures: readonly number[],
): Failure {
  const { network } = tables;
  const isSeen = new Uint8Array(tables.kinds.length);
  const expected: string[] = [];
  let leftOver = false;
  for (const state of failures) {
    if (network.operations[state] === NET_RETURN) leftOver = true;
    for (const kind of kindsAt(network, state)) {
      const label = describeKind(tables, kind);
      if (isSeen[kind] === 0 && kind !== END_KIND && !expected.includes(label)) expected.push(label);
      isSeen[kind] = 1;
    }
  }
  expected.sort();
  if (leftOver || isSeen[END_KIND] === 1) expected.push(describeKind(tables, END_KIND));
  const failure: Failure = { code: "syntax", offset: tokens.starts[farthest] ?? 0, expected, leftOver };
  const text = tokens.textAt(farthest);
  let end = 0;
  for (let count = 0; count < 40 && end < text.length; count++) end = pastChar(text, end);
  if ((tokens.kinds[farthest] ?? 0) > INVALID_KIND && text) failure.found = text.slice(0, end);
  const { delimiters, groups } = tables.wording;
  const placed = withUnclosedInTokens(tokens.text, failure, delimiters, tokens.starts, tokens.ends, tokens.count);
  return withSummary(placed, groups);
}
