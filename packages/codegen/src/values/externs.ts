import { remembered } from "@tbnf/runtime";
import type { ValueType } from "../schema/types.ts";
import { VOID } from "../tree/build.ts";
import { areAlike } from "../tree/traverse.ts";
import { type Expression, Extern, type ExternSignature } from "../tree/tree.ts";

/** Hands out one binding for each export and signature. */
export class Externs {
  readonly #byPath = new Map<string, Extern[]>();

  bind(path: readonly string[], signature: ExternSignature): Extern {
    const known = remembered(this.#byPath, JSON.stringify(path), () => []);
    const extern = known.find((it) => areAlike(it.signature, signature)) ?? new Extern(path, signature);
    if (!known.includes(extern)) known.push(extern);
    return extern;
  }

  /** The function of a `@check`, or of an `@extern` rule, for values of this type. */
  ofRule(path: readonly string[], kind: "check" | "rule", type: ValueType): Expression {
    return { kind: "extern", extern: this.bind(path, { kind, type }), typeArguments: [], type: VOID, operands: [] };
  }
}
