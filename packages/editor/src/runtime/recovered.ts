import type { Position, Token } from "@tbnf/runtime";

/** Stands for a part that the text lacks, or for the value of an action that would have been given one. */
export interface Hole {
  $type: "$error";
  position: Position;
}

/** What `parse` gives, where any part may be a hole. */
export type Recovered<T> = T extends Token | Opaque
  ? T | Hole
  : T extends (infer Item)[]
    ? Item[] extends T
      ? Recovered<Item>[] | Hole
      : RecoveredParts<T> | Hole
    : T extends object
      ? RecoveredParts<T> | Hole
      : T | Hole;

/** Only the user's code makes these, and that is never given a hole. */
type Opaque = ((...inputs: never[]) => unknown) | Date | RegExp | { readonly [Symbol.toStringTag]: string };

type RecoveredParts<T> = {
  [Key in keyof T]: Key extends "$type"
    ? T[Key]
    : [Key, T[Key]] extends ["position", Position]
      ? T[Key]
      : Recovered<T[Key]>;
};
