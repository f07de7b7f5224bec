import type { Type } from "@tbnf/native";
import { isUnion, type Printed, primary, type TypeOf } from "@tbnf/native/nominal";
import { ITEM, indented, matched, selected, tuple, UNIT, VALUE } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

// How the traversal and the program take values apart. Each has a function for each instance of a type.

type Named = TypeOf<"named">;

export interface Part {
  readonly name: string;
  readonly value: Printed;
  readonly type: Type;
}

/** Takes apart `value`, a record or a variant. `print` is given a record with its fields, or else one part alone. */
export function byParts(
  type: Named,
  types: TypePrinter,
  print: (parts: readonly Part[], record: Named | null) => Printed,
): Printed {
  const ofRecord = (value: Printed, record: Named): Printed => {
    const parts = types
      .fieldsOf(record)
      .map((it) => ({ ...it, value: selected(value, types.label(record, it.spelling)) }));
    return print(parts, types.isWrapper(record.definition) ? null : record);
  };
  if (!isUnion(type)) return ofRecord(VALUE, type);
  const arms = types.casesOf(type).map(({ name, type: member, holds }) => {
    const result =
      member.kind === "named" && types.variants.homeOf(member.definition)
        ? ofRecord(ITEM, member)
        : print([{ name, value: holds === "nothing" ? UNIT : ITEM, type: member }], null);
    return [holds === "nothing" ? name : `${name} ${patternFor(ITEM, result)}`, result] as const;
  });
  return matched(VALUE, arms.length > 0 ? arms : [["_", primary(".")]]);
}

/** The pattern that takes a tuple apart, and what `print` makes of its items. */
export function byItems({ items }: TypeOf<"tuple">, print: (parts: readonly Part[]) => Printed): [string, Printed] {
  const parts = items.map((type, at) => ({ name: `${at}`, value: primary(`part${at}`), type }));
  const body = print(parts);
  return [tuple(parts.map(({ value }) => primary(patternFor(value, body))))[0], body];
}

/** The name, or a wildcard if the body does not read it. */
export function patternFor([name]: Printed, [body]: Printed): string {
  return new RegExp(`\\b${name}\\b`).test(body.replace(/"(\\.|[^"\\])*"/g, "")) ? name : "_";
}

/** What follows the name of a function of `value`. */
export function functionOf(type: string, signature: string, body: Printed): string {
  return [`(${patternFor(VALUE, body)} : ${type}) ${signature} =`, ...indented([body[0]])].join("\n");
}
