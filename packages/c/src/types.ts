import { NEVER, type TypeDefinition } from "@tbnf/codegen";
import { isEndless, isValueType, type Type } from "@tbnf/native";
import { isUnion, NominalTypes, Subtypes, shown, type TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { CASES, INTEGER_TYPE, type Names, REAL_TYPE } from "./names.ts";

/** Several arguments that grow make many instances before any is large. */
const MOST_GENERIC_INSTANCES = 2000;

export class EndlessType extends Error {}

/** `name` with the type before it. */
export const declared = (type: string, name: string): string => (type.endsWith("*") ? type : `${type} `) + name;

/** Whether its values point into the engine's heap, when the engine holds them. */
export function isLink(type: Type): boolean {
  return ["object", "vector", "buffer", "optional"].includes(type.kind);
}

/**
 * Prints types. C has no generics, so each list, tuple, function and use of a generic type is a struct of its own.
 * A record and an optional are pointers, and all else is held in place.
 */
export class TypePrinter extends NominalTypes {
  readonly names: Names;
  readonly subtypes: Subtypes;
  /** The structs that it has named, each after those that it is written with. */
  readonly instances: Map<string, Type> = new Map();
  protected readonly wrapsGenericOptionals = false;
  readonly #known = new Map<Type, string>();
  readonly #structs = new Map<string, string>();
  #genericCount = 0;

  constructor(names: Names) {
    super();
    this.names = names;
    this.subtypes = new Subtypes(this);
    const { builtIns, refuse } = names.configured;
    const allowed = { int: INTEGER_TYPE, float: REAL_TYPE, str: null, bool: null, list: null };
    for (const type of ["int", "float", "str", "bool", "list"] as const) {
      const [name, pattern] = [builtIns[type] ?? type, allowed[type]];
      if (name !== type && !pattern?.test(name))
        refuse(type, pattern ? "C can only use one of its own types of that kind" : "C can only use its own");
    }
  }

  of(type: Type): string {
    return remembered(this.#known, type, () => this.#print(shown(type)));
  }

  /** The struct that a value is, or points to. */
  struct(type: Type): string {
    return this.of(type).replace(/ \*$/, "");
  }

  override identityOf(type: Type): string {
    return this.of(type) + (shown(type).kind === "optional" ? "?" : "");
  }

  /** Whether it has a spare value that can stand for no match. */
  isNeverNull(given: Type): boolean {
    const type = this.unwrapped(given);
    return this.isPointer(type) ? type.kind === "never" || this.isRecord(type) : isUnion(type) || this.isText(type);
  }

  /** Whether NULL can stand for an optional without a value. */
  isPointer(type: Type): boolean {
    return this.of(type).endsWith("*");
  }

  isRecord(type: Type): type is TypeOf<"named"> & { readonly isRecord: true } {
    return type.kind === "named" && ["record", "alias"].includes(type.definition.kind);
  }

  isText(type: Type): boolean {
    return this.of(type) === this.names.fixed("Str");
  }

  /** A union holds what a wrapper would, unless that could hold the union in turn. */
  unwrapped(given: Type): Type {
    const type = shown(given);
    const held = type.kind === "named" && this.names.interfaces.wrappedBy(type.definition);
    return held && shown(held).kind !== "tuple" && !isUnion(shown(held)) ? shown(held) : type;
  }

  /** The type in a word or a few, for the names of what is made for it. */
  wordsFor(given: Type): string {
    const type = this.unwrapped(given);
    if (type.kind === "optional") return `Optional${this.wordsFor(type.item)}`;
    if (type.kind === "primitive") return CASES.pascal(type.name);
    return this.names.bare(this.struct(type)).replace(/^./, (it) => it.toUpperCase());
  }

  override fieldsOf(type: TypeOf<"named">): ReturnType<NominalTypes["fieldsOf"]> {
    return super.fieldsOf({ ...type, args: this.argumentsOf(type) });
  }

  #print(type: Type): string {
    const { names } = this;
    switch (type.kind) {
      case "primitive": {
        const given = names.configured.builtIns[type.name === "int" ? "int" : "float"];
        if (type.name === "int") return given ?? "int64_t";
        if (type.name === "float") return given ?? "double";
        return type.name === "bool" ? "bool" : names.fixed(CASES.pascal(type.name));
      }
      case "int":
      case "void":
        return type.kind;
      case "literal":
      case "word":
        return names.fixed("Str");
      case "buffer":
        return "Buffer *";
      case "list":
        return this.#instance(type, "List", [type.item]);
      case "vector":
        if (type.item.kind === "int" || this.isText(type.item)) return `${this.wordsFor(type.item)}Vector *`;
        return `${this.#instance(type, "Vector", [type.item])} *`;
      case "optional":
        return this.isPointer(type.item) ? this.of(type.item) : `${this.of(type.item)} *`;
      case "tuple":
        return this.#instance(type, "Tuple", type.items);
      case "function":
        return this.#instance(type, "Function", [...type.parameters.map((it) => it.type), type.result]);
      case "named":
        return this.unwrapped(type) === type ? this.#named(type, type.definition) : this.of(this.unwrapped(type));
      case "foreign":
        return type.path.join() === "number" ? "double" : names.externType(type.path);
      case "parameter":
      case "never":
      case "inline":
        this.instances.set(names.fixed("Never"), NEVER);
        return `${names.fixed("Never")} *`;
      case "result":
        return this.isNeverNull(type.value) ? this.of(type.value) : this.#instance(type, "Result", [type.value]);
      case "object":
        return `${names.of(type.class)} *`;
      case "support":
        if (type.name === "Context") return `${names.fixed("Context")} *`;
        if (type.name === "CheckResult") return type.name;
        if (type.name !== "ChannelToken") return this.#instance(type, type.name, [type.value ?? NEVER]);
        this.instances.set(names.fixed(type.name), type);
        return names.fixed(type.name);
    }
  }

  #named(type: TypeOf<"named">, definition: TypeDefinition): string {
    if (definition.kind === "extern") return this.names.externType(definition.path);
    const [name, args] = [this.names.definitions.get(definition) ?? "", this.argumentsOf(type)];
    if (args.length === 0) this.instances.set(name, type);
    else if (isEndless(type) || this.#genericCount > MOST_GENERIC_INSTANCES) throw new EndlessType(definition.name);
    const struct = args.length > 0 ? this.#instance({ ...type, args }, this.names.bare(name), args) : name;
    return definition.kind === "union" ? struct : `${struct} *`;
  }

  #instance(type: Type, head: string, parts: readonly Type[]): string {
    return remembered(this.#structs, `${type.kind} ${head} ${parts.map((it) => this.identityOf(it))}`, () => {
      const words = parts.map((it) => this.wordsFor(it));
      const result = type.kind === "function" ? `To${words.pop()}` : "";
      const wish = `${head}${words.length > 0 ? "Of" : ""}${words.join("And")}${result}`.slice(0, 80);
      const name = this.names.fresh(isPublic(type) ? this.names.fixed(wish) : wish);
      if (type.kind === "named") this.#genericCount++;
      this.instances.set(name, type);
      return name;
    });
  }
}

/** Whether the header has it. */
export function isPublic(type: Type): boolean {
  const item = type.kind === "list" ? type.item : type;
  return isValueType(type) || (item.kind === "support" && item.name === "ChannelToken");
}
