import { expanded, type RecordField, type TypeDefinition } from "@tbnf/codegen";
import { isText, type Type } from "@tbnf/native";
import { angled } from "@tbnf/native/nominal";
import { isShared, shown } from "@tbnf/native/owned";
import { ARITHMETIC, type Module } from "./module.ts";
import { ENGINE_NAMES } from "./reserved.ts";

/** Where a type is written. The `rules` and the `engine` share a namespace, but the engine's strings are `Text`. */
export type Site = "header" | "rules" | "engine" | "companion" | "externs";

/** Prints types as one place sees them. */
export class TypePrinter {
  readonly module: Module;
  readonly site: Site;

  constructor(module: Module, site: Site) {
    this.module = module;
    this.site = site;
  }

  /** Only a string on its own or in an optional is the engine's. Within anything else it is the tree's. */
  of(type: Type): string {
    const own = shown(type);
    if (this.site !== "engine") return this.inTree(type);
    if (own.kind === "optional" && !isShared(own)) return `std::optional<${this.of(own.item)}>`;
    return isText(own) ? "Text" : this.inTree(type);
  }

  inTree(type: Type): string {
    const { names, numbers } = this.module;
    const all = (types: readonly Type[]): string[] => types.map((it) => this.inTree(it));
    switch (type.kind) {
      case "primitive":
        return { ...numbers, bool: "bool", str: "std::string", token: "Token", position: "Position" }[type.name];
      case "literal":
        return "std::string";
      case "int":
      case "void":
        return type.kind;
      case "word":
        return "Text";
      case "buffer":
        return "Array<int>";
      case "vector":
        return `Array<${this.ofItem(type.item)}>`;
      case "list":
        return `${type.item.kind === "support" ? "std::vector" : "Vector"}<${this.inTree(type.item)}>`;
      case "optional":
        return isShared(type) ? this.inTree(type.item) : `std::optional<${this.inTree(type.item)}>`;
      case "result":
        return `std::optional<${this.inTree(type.value)}>`;
      case "tuple":
        return `std::tuple<${all(type.items).join(", ")}>`;
      case "function":
        return `Callable<${this.inTree(type.result)}(${all(type.parameters.map((it) => it.type)).join(", ")})>`;
      case "parameter":
        return names.typeParameter(type.name);
      case "named":
        return angled(this.definition(type.definition), all(type.args));
      case "foreign":
        // TypeScript's `number` is a float that may stand for an integer.
        return type.path.join() === "number" ? "double" : this.externType(type.path.join("."));
      case "never":
      case "inline":
        return "Never";
      case "object":
        return `Ref<${names.of(type.class)}>`;
      case "support":
        return type.name === "Context" ? "Context*" : angled(type.name, all(type.value ? [type.value] : []));
    }
  }

  /** Of the engine's vectors. */
  ofItem(type: Type): string {
    return new TypePrinter(this.module, "engine").of(type);
  }

  ofField(owner: TypeDefinition, { name, type }: RecordField): string {
    if (!this.module.shapes.isBoxed(owner, name)) return this.of(type);
    const whole = expanded(type);
    return whole.kind === "optional" ? `OptionalBox<${this.of(whole.item)}>` : `Box<${this.of(type)}>`;
  }

  definition(definition: TypeDefinition): string {
    if (definition.kind === "extern") return this.externType(definition.path.join("."));
    const { names } = this.module;
    const name = names.definitions.get(definition) ?? "";
    const mayBeHidden = {
      header: false,
      companion: true,
      externs: names.isInExterns(name),
      rules: ENGINE_NAMES.has(name),
      engine: ENGINE_NAMES.has(name),
    };
    return mayBeHidden[this.site] ? `::${names.namespace}::${name}` : name;
  }

  externType(dotted: string): string {
    const name = dotted === "Context" ? dotted : this.module.names.externTypes.get(dotted);
    return name ? `${this.site === "externs" ? "" : "externs::"}${name}` : dotted.replaceAll(".", "::");
  }

  /** What comes before the declaration of something generic. */
  template(parameters: readonly string[]): string[] {
    const all = parameters.map((it) => `class ${this.module.names.typeParameter(it)}`);
    return all.length > 0 ? [`template <${all.join(", ")}>`] : [];
  }

  /** Whether nothing is gained by moving it, or by a reference to it. */
  isTrivial(given: Type): boolean {
    const type = shown(given);
    if (type.kind === "optional") return this.isTrivial(type.item);
    const printed = this.of(type);
    return ARITHMETIC.test(printed) || ["bool", "Position", "Never", "Context*", "void"].includes(printed);
  }
}
