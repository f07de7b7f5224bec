import { NEVER } from "@tbnf/codegen";
import { isEndless, Scope, type TargetContext, type Type } from "@tbnf/native";
import { bound, type Printed, primary, shown } from "@tbnf/native/nominal";
import JSON_TEXT from "../support/json.ml?raw";
import MAIN from "../support/main.ml?raw";
import { safeDepthOf } from "./depth.ts";
import { capitalized, snake, stemOf } from "./names.ts";
import { headerOf, needsExterns } from "./parser-files.ts";
import { byItems, byParts, functionOf, type Part } from "./parts.ts";
import { RESERVED_VALUES } from "./reserved.ts";
import {
  APPLICATION,
  applied,
  collection,
  enclosed,
  fileOf,
  ITEM,
  lambda,
  quote,
  selected,
  tuple,
  VALUE,
} from "./syntax.ts";
import { Toplevel } from "./toplevel.ts";
import { spelledFieldsOf, type TypePrinter } from "./types.ts";

const json = (name: string, ...args: Printed[]): Printed =>
  args.length > 0 ? applied(`Json_text.${name}`, ...args) : primary(`Json_text.${name}`);

export function writeMain(context: TargetContext, types: TypePrinter): string {
  const { program, settings } = context;
  const writers = new JsonWriters(types);
  const [start] = writers.write(VALUE, program.entries.find(({ isStart }) => isStart)?.type ?? NEVER);
  const functions = writers.toplevel.print();
  // Those that the externs have hide the defaults.
  const externs = [
    '[@@@warning "-32"]',
    ...writers.defaults,
    ...(needsExterns(program, types) ? [`include ${types.names.externs}`] : []),
  ];
  return fileOf([
    headerOf(context, types),
    [JSON_TEXT.trimEnd()],
    writers.defaults.size > 0 ? enclosed("module Extern_json = struct", externs) : [],
    [`open ${capitalized(stemOf(settings))}`],
    ...functions,
    [`let json_of_start value = ${start}`, `let max_depth = ${safeDepthOf(program)}`],
    [MAIN.trimEnd()],
  ]);
}

class JsonWriters {
  readonly toplevel = new Toplevel(new Scope(RESERVED_VALUES));
  /** The functions for extern types. */
  readonly defaults = new Set<string>();
  readonly #types: TypePrinter;

  constructor(types: TypePrinter) {
    this.#types = types;
  }

  write(value: Printed, type: Type): Printed {
    return applied(bound(this.#writerOf(shown(type)), APPLICATION), value);
  }

  #writerOf(type: Type): Printed {
    const own = this.#types.of(type);
    if (["string", "int", "float", "bool"].includes(own)) return json(own);
    if (type.kind === "list" || type.kind === "optional")
      return json(type.kind === "list" ? "list" : "option", this.#writerOf(shown(type.item)));
    if (type.kind === "tuple") {
      const all = (parts: readonly Part[]): Printed[] => parts.map((it) => this.write(it.value, it.type));
      const [pattern, body] = byItems(type, (parts) => json("tuple", collection("[", all(parts))));
      return lambda([pattern], body);
    }
    if (type.kind === "primitive") {
      const parts = spelledFieldsOf(type).map((it) => ({ ...it, value: selected(VALUE, it.spelling) }));
      if (parts.length > 0) return this.#declared(type, type.name, () => this.#object(parts, null));
      return lambda(["item"], json("raw", applied(own.replace(/t$/, "to_string"), ITEM)));
    }
    if (type.kind === "foreign") return this.#externWriter(own, []);
    if (type.kind !== "named" || isEndless(type)) return json("null");
    if (type.definition.kind === "extern" && !type.definition.fields) return this.#externWriter(own, type.args);
    return this.#declared(type, type.definition.name, () =>
      byParts(type, this.#types, (parts, record) =>
        record || !parts[0]
          ? this.#object(parts, record?.definition.kind === "record" ? record.definition.tag : null)
          : this.write(parts[0].value, parts[0].type),
      ),
    );
  }

  #object(parts: readonly Part[], tag: string | null): Printed {
    const fields = parts.map(({ name, value, type }) => tuple([primary(quote(name)), this.write(value, type)]));
    const head = tag === null ? [] : [tuple([primary('"$type"'), json("string", primary(quote(tag)))])];
    return json("record", collection("[", [...head, ...fields]));
  }

  #declared(type: Type, wish: string, body: () => Printed): Printed {
    const text = (): string => functionOf(this.#types.of(type), ": Json_text.t", json("later", lambda([], body())));
    return primary(this.toplevel.use(this.#types.identityOf(type), `json of ${wish}`, () => ({ text: text() })));
  }

  /** The externs may have a function that gives its JSON, which first takes one for each of the type's arguments. */
  #externWriter(spelling: string, args: readonly Type[]): Printed {
    const name = `json_of_${snake(spelling.replace(/.*(Types\.| )/, ""))}`;
    this.defaults.add(`let ${name} ${"_ ".repeat(args.length)}_ = "null"`);
    const writers = args.map((it) => lambda(["item"], json("to_string", this.write(ITEM, it))));
    return lambda(["item"], json("raw", applied(`Extern_json.${name}`, ...writers, ITEM)));
  }
}
