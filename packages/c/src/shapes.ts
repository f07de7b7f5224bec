import { POSITION, TOKEN } from "@tbnf/codegen";
import { type Code, indent, LONGEST_LITERAL, stringLiteral, type Type, utf8Of } from "@tbnf/native";
import { isUnion } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { spelledOut } from "./helpers.ts";
import type { Parser } from "./parser-files.ts";

const constantText = (text: string): string =>
  utf8Of(text).length > LONGEST_LITERAL ? `(const char[])${spelledOut(text)}` : stringLiteral(text);

interface Row {
  readonly type: Type;
  /** For a record, whether it is the struct rather than the pointer to that. */
  readonly isStruct: boolean;
}

/** The tables that describe the layout of values to `walk` and `main`. */
export class Shapes {
  readonly rows: Row[] = [];
  readonly #parser: Parser;
  readonly #numbers = new Map<string, number>();

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  of(given: Type, isStruct = false): number {
    const { types } = this.#parser;
    const type = types.unwrapped(given);
    if (type.kind === "optional" && types.isPointer(type.item)) return this.of(type.item);
    return remembered(this.#numbers, `${types.of(type)} ${isStruct}`, () => this.rows.push({ type, isStruct }) - 1);
  }

  /** `nodeOf` is for a walk, which needs no JSON. */
  print(nodeOf?: (type: Type) => string | undefined): Code {
    const { types, definitions } = this.#parser;
    const [shapes, parts]: [string[], string[]] = [[], []];
    const text = (json: string): string => (nodeOf ? "NULL" : constantText(json));
    // The parts of one may name more, which the loop then goes on to.
    for (const { type, isStruct } of this.rows) {
      const [name, first] = [types.struct(type), parts.length];
      const part = (shape: number, field = "", key = ""): number =>
        parts.push(`{${shape}, ${field ? `offsetof(${name}, ${field})` : 0}, ${text(key)}}`);
      const shape = (form: string, size = "0", opening = ""): number => {
        const node = (form === "RECORD" && nodeOf?.(type)) || 0;
        return shapes.push(
          `{FORM_${form}, ${size}, ${first}, ${parts.length - first}, ${text(opening)}, ${node}}, // ${types.of(type)}`,
        );
      };
      if (type.kind === "optional" || (types.isRecord(type) && !isStruct)) {
        part(type.kind === "optional" ? this.of(type.item) : this.of(type, true));
        shape("POINTER");
      } else if (type.kind === "list") {
        part(this.of(type.item));
        shape("LIST", `sizeof(${types.of(type.item)})`, "[");
      } else if (isUnion(type)) {
        for (const [member, leaf] of definitions.fieldsOf(type)) part(this.of(leaf), `as.${member}`);
        shape("UNION", `sizeof(((${name} *)0)->kind)`);
      } else if (type.kind === "tuple" || (type.kind === "named" && types.isWrapper(type.definition))) {
        for (const [at, [field, held]] of definitions.fieldsOf(type).entries())
          part(this.of(held), field, at > 0 ? "," : "");
        shape("TUPLE", "0", type.kind === "tuple" ? "[" : "");
      } else if (types.isRecord(type) || [TOKEN, POSITION].some((it) => types.of(it) === name)) {
        const tag = type.kind === "named" && type.definition.kind === "record" ? type.definition.tag : null;
        const keys = type.kind === "named" ? types.fieldsOf(type).map((it) => it.name) : [];
        for (const [at, [field, held]] of definitions.fieldsOf(type).entries())
          part(this.of(held), field, `${at > 0 || tag !== null ? "," : ""}${JSON.stringify(keys[at] ?? field)}:`);
        shape("RECORD", "0", tag === null ? "{" : `{"$type":${JSON.stringify(tag)}`);
      } else shape("LEAF");
    }
    return [
      // C has no empty array.
      ...["static const Part PARTS[] = {", ...indent([...parts, "{0, 0, NULL}"].map((it) => `${it},`)), "};", ""],
      ...["static const Shape SHAPES[] = {", ...indent(shapes), "};"],
    ];
  }
}
