import { expanded, type NamedType, type RecordField, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import { isText, isValueType, type Type } from "@tbnf/native";
import { shown, type Variant } from "@tbnf/native/owned";
import type { Module } from "./module.ts";
import { NUMBER_TYPES } from "./reserved.ts";
import { generic, tuple } from "./syntax.ts";

/** Where a type is written. The engine's own routines keep to `String`, whatever the configuration makes of `str`. */
export type Site = "parser" | "rules" | "engine" | "companion" | "externs";

/** Prints types as one module sees them. */
export class TypePrinter {
  /** The types of the externs that it has printed, by path. */
  readonly externTypes: Map<string, NamedType | null> = new Map();
  /** The type of a `str`. */
  readonly text: string;
  readonly #module: Module;
  readonly #site: Site;

  constructor(module: Module, site: Site) {
    this.#module = module;
    this.#site = site;
    this.text = site === "engine" ? "String" : module.builtIns.str;
  }

  of(type: Type): string {
    const { names, builtIns } = this.#module;
    switch (type.kind) {
      case "primitive":
        if (type.name === "token" || type.name === "position")
          return this.own(type.name === "token" ? "Token" : "Position");
        return type.name === "str" ? this.text : type.name === "bool" ? "bool" : builtIns[type.name];
      case "literal":
        return this.text;
      case "int":
        return "i32";
      case "word":
        return "&'static str";
      case "buffer":
        return "Buffer";
      case "list":
        return `Vec<${this.of(type.item)}>`;
      case "vector":
        return `Vector<${isText(type.item) ? "String" : this.of(type.item)}>`;
      case "optional":
        return `Option<${this.of(type.item)}>`;
      case "result":
        return `Option<${this.of(type.value)}>`;
      case "tuple":
        return tuple(type.items.map((it) => this.of(it)));
      case "function": {
        const parameters = type.parameters.map((it) => this.of(it.type)).join(", ");
        return `std::rc::Rc<dyn Fn(${parameters}) -> ${this.of(type.result)}>`;
      }
      case "parameter":
        return names.typeParameter(type.name);
      case "named":
        return this.#named(type);
      case "foreign":
        // TypeScript's `number` is a float that may stand for an integer.
        if (type.path.join() === "number") return "f64";
        return type.path[0] === "std" ? type.path.join("::") : this.#externType(type.path, null);
      case "never":
      case "inline":
        return "std::convert::Infallible";
      case "object":
        return `Rc<${names.of(type.class)}>`;
      case "void":
        return "()";
      case "support": {
        const value = type.value ? this.of(type.value) : "";
        return {
          CheckResult: "Verdict",
          Context: "Rc<RefCell<Context>>",
          ExternResult: `ExternResult<${value}>`,
          RuleResult: `RuleResult<${value}>`,
          ChannelToken: this.own("ChannelToken"),
        }[type.name];
      }
    }
  }

  /** A reference to one. */
  borrowed(type: Type): string {
    return isText(shown(type)) ? "&str" : `&${this.of(type)}`;
  }

  ofField(owner: TypeDefinition, { name, type }: RecordField): string {
    if (!this.#module.shapes.isBoxed(owner, name)) return this.of(type);
    const whole = expanded(type);
    return whole.kind === "optional" ? `Option<Box<${this.of(whole.item)}>>` : `Box<${this.of(type)}>`;
  }

  ofVariant({ type, isBoxed }: Variant): string {
    return isBoxed ? `Box<${this.of(type)}>` : this.of(type);
  }

  /** A name of the parser's module. */
  own(name: string): string {
    if (this.#site === "companion" || this.#site === "externs") return `grammar::${name}`;
    return this.#site !== "parser" && this.#module.names.isHiddenInEngine(name) ? `super::${name}` : name;
  }

  definition(definition: TypeDefinition): string {
    return this.own(this.#module.names.definitions.get(definition) ?? "");
  }

  isCopy(given: Type): boolean {
    const type = shown(given);
    switch (type.kind) {
      case "int":
      case "word":
      case "void":
      case "never":
        return true;
      case "primitive":
        return type.name === "bool" || this.isNumber(type);
      case "optional":
        return this.isCopy(type.item);
      case "result":
        return this.isCopy(type.value);
      case "tuple":
        return type.items.every((it) => this.isCopy(it));
      default: {
        const field = isValueType(type) && this.#module.shapes.inlinedField(type);
        return this.isNumber(type) || (field ? this.isCopy(field.type) : false);
      }
    }
  }

  /** Whether it is one of Rust's own. */
  isNumber(given: Type): boolean {
    const type = shown(given);
    if (type.kind === "foreign") return type.path.join() === "number";
    if (type.kind !== "primitive" || (type.name !== "int" && type.name !== "float")) return type.kind === "int";
    return NUMBER_TYPES[type.name].test(this.#module.builtIns[type.name]);
  }

  #named(type: NamedType): string {
    const { shapes } = this.#module;
    const { definition } = type;
    const inlined = shapes.inlinedField(type);
    if (inlined) return this.ofField(definition, inlined);
    const args = shapes.argumentsOf(type).map((it: ValueType) => this.of(it));
    const name = definition.kind === "extern" ? this.#externType(definition.path, type) : this.definition(definition);
    return generic(name, args);
  }

  #externType(path: readonly string[], declared: NamedType | null): string {
    const name = this.#module.names.externType(path).join("::");
    if (declared || !this.externTypes.has(name)) this.externTypes.set(name, declared);
    return `externs::${name}`;
  }
}
