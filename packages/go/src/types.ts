import type { TypeDefinition } from "@tbnf/codegen";
import type { Type } from "@tbnf/native";
import { isGenericOptional, isUnion, NominalTypes, Subtypes, shown, type TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Names } from "./names.ts";
import { bracketed } from "./syntax.ts";

/** Prints types. A record is a pointer to a struct, and a union an interface. Aliases are spelled out. */
export class TypePrinter extends NominalTypes {
  readonly names: Names;
  readonly subtypes: Subtypes;
  /** The lengths of the tuples that it has printed. */
  readonly tuples: Set<number> = new Set();
  /** The names that only some parsers need, of those that it has printed. */
  readonly needed: Set<"Never" | "ChannelToken"> = new Set();
  protected readonly wrapsGenericOptionals = true;
  readonly #known = new Map<Type, string>();

  constructor(names: Names) {
    super();
    this.names = names;
    this.subtypes = new Subtypes(this);
  }

  of(type: Type): string {
    return remembered(this.#known, type, () => this.#print(shown(type)));
  }

  /** Whether Go has a `nil` of it that is no value of it, and so can stand for none or for no match. */
  isNeverNull(given: Type): boolean {
    const type = shown(given);
    if (type.kind === "named") return type.definition.kind !== "extern";
    return ["function", "never", "buffer", "vector", "object"].includes(type.kind);
  }

  /** A nil pointer within an interface is not nil. */
  override staysNull(type: Type): boolean {
    return isUnion(shown(type));
  }

  /** Whether an optional is a pointer to its value. */
  isBoxed(type: Type & { readonly item: Type }): boolean {
    return isGenericOptional(type) || !this.isNeverNull(type.item);
  }

  /** The name of a definition, with its type parameters as a receiver has them, or as its declaration does. */
  heading(definition: TypeDefinition, constraint = ""): string {
    const { names } = this;
    const name = definition.kind === "extern" ? names.externType(definition.path) : names.definitions.get(definition);
    return (name ?? "") + this.parameters(names.interfaces.parametersOf(definition), constraint);
  }

  parameters(parameters: readonly string[], constraint = " any"): string {
    const all = parameters.map((it) => this.names.typeParameter(it));
    return all.length > 0 ? `[${all.join(", ")}${constraint}]` : "";
  }

  /** What follows the parameters of a function. */
  returning(type: Type): string {
    return type.kind === "void" ? "" : ` ${this.of(type)}`;
  }

  override fieldsOf(type: TypeOf<"named">): ReturnType<NominalTypes["fieldsOf"]> {
    return super.fieldsOf({ ...type, args: this.argumentsOf(type) });
  }

  #print(type: Type): string {
    const { names } = this;
    const all = (types: readonly Type[]): string[] => types.map((it) => this.of(it));
    const builtIn = (name: "int" | "float" | "token" | "list", usual: string): string => {
      const given = names.configured.builtIns[name] ?? name;
      return given === name ? usual : given;
    };
    switch (type.kind) {
      case "primitive":
        if (type.name === "int" || type.name === "float")
          return builtIn(type.name, type.name === "int" ? "int" : "float64");
        return { str: "string", bool: "bool", token: builtIn("token", "Token"), position: "Position" }[type.name];
      case "int":
        return "int";
      case "literal":
      case "word":
        return "string";
      case "buffer":
        return "[]int32";
      case "list": {
        const list = type.item.kind === "support" ? "" : builtIn("list", "");
        return list ? `${list}[${this.of(type.item)}]` : `[]${this.of(type.item)}`;
      }
      case "vector":
        return `*_Vector[${this.of(type.item)}]`;
      case "optional":
        return (this.isBoxed(type) ? "*" : "") + this.of(type.item);
      case "tuple":
        this.tuples.add(type.items.length);
        return bracketed(`Tuple${type.items.length}`, all(type.items));
      case "function":
        return `func(${all(type.parameters.map((it) => it.type)).join(", ")}) ${this.of(type.result)}`;
      case "parameter":
        return names.typeParameter(type.name);
      case "named": {
        const { definition } = type;
        if (definition.kind === "extern") return bracketed(names.externType(definition.path), all(type.args));
        const name = bracketed(names.definitions.get(definition) ?? "", all(this.argumentsOf(type)));
        return definition.kind === "union" ? name : `*${name}`;
      }
      case "foreign":
        return type.path.join() === "number" ? "float64" : names.externType(type.path);
      case "never":
      case "inline":
        this.needed.add("Never");
        return "Never";
      case "result":
        return this.isNeverNull(type.value) ? this.of(type.value) : `_Result[${this.of(type.value)}]`;
      case "object":
        return `*${names.of(type.class)}`;
      case "void":
        return "struct{}";
      case "support": {
        const { name, value } = type;
        if (name === "Context") return "*_Context";
        if (name === "ChannelToken") {
          this.needed.add(name);
          return name;
        }
        if (name === "CheckResult" || !value) return `_${name}`;
        return `_${name}[${this.of(name === "RuleResult" ? { kind: "result", value } : value)}]`;
      }
    }
  }
}
