import type { Statement } from "../ir/ir.ts";
import type { Type } from "../ir/types.ts";
import type { EngineReader, Supplies } from "../reader/engine-reader.ts";
import type { Rules } from "./rules.ts";

/** What the lowering of either engine works with. Neither may be used until the supplies have been handed over. */
export interface Parts {
  readonly engine: EngineReader;
  readonly rules: Rules;
}

/** What differs between a parser over characters and one over tokens. */
export interface EngineLowering {
  readonly supplies: Omit<Supplies, "macros">;
  /** The class of what is kept from one parse to the next. */
  readonly cache: string;
  /** The statements that parse the input from a rule, and return its value. */
  entry(rule: string, returns: Type): Statement[];
  /** The classes that hooks are given. */
  readonly publicClasses: readonly string[];
}
