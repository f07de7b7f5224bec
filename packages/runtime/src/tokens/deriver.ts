import type { Failure } from "../errors.ts";
import type { ParseOptions } from "../parser.ts";
import { describeKind, END_KIND, INVALID_KIND, kindsAt, NET_RETURN, type ParserTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** A way to find the derivation of some tokens from a rule. Every way finds the same one, or the same syntax error. */
export type Deriver<Context = unknown> = (
  tables: ParserTables,
  tokens: TokenList,
  rule: number,
  options: ParseOptions<Context>,
) => Derived | Failure;

export interface Derived {
  /** A buffer, which the engine gives back. */
  readonly marks: Int32Array;
  /** The first token left over. */
  readonly stop: number;
}

/** `failures` has the states that failed at the farthest token. A return stands for the end of input. */
export function describeTokenFailure(
  tables: ParserTables,
  tokens: TokenList,
  farthest: number,
  failures: readonly number[],
): Failure {
  const { network } = tables;
  const kinds = new Set([...new Set(failures)].flatMap((state) => kindsAt(network, state)));
  const leftOver = failures.some((state) => network.operations[state] === NET_RETURN);
  const allowsEnd = kinds.delete(END_KIND) || leftOver;
  const expected = [...new Set([...kinds].map((kind) => describeKind(tables, kind)))].sort();
  if (allowsEnd) expected.push(describeKind(tables, END_KIND));
  const { start, text } = tokens.at(farthest);
  const failure: Failure = { code: "syntax", offset: start, expected, leftOver };
  if ((tokens.kinds[farthest] ?? 0) > INVALID_KIND && text) failure.found = /^.{1,40}/su.exec(text)?.[0] ?? text;
  return failure;
}
