import { EDITOR_SIBLINGS } from "./editor/index.ts";
import type { ParserContext } from "./parser-module.ts";
import { ROUND_TRIP_SIBLINGS } from "./round-trip/index.ts";

/** Writes the TypeScript of `<name>.<key>.ts`. It gets a context of its own, so its externs are its own too. */
export type Sibling = (context: ParserContext) => string;

/** What `--emit` can add beside the parser. */
export const SIBLINGS: ReadonlyMap<string, Sibling> = new Map([...ROUND_TRIP_SIBLINGS, ...EDITOR_SIBLINGS]);
