import { expanded, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import { isValueType, type Type } from "@tbnf/native";
import { fieldsOf, type Names } from "./names.ts";
import { angled } from "./syntax.ts";

/** Within `ParserPass`, within the parser's class but beside the pass, or outside both. */
export type Viewpoint = "pass" | "parser" | "outside";

type Optional = Type & { readonly kind: "optional"; readonly item: Type };

/** The type without aliases at its head, and without an optional of an optional. */
export function shown(type: Type): Type {
  const own = type.kind === "named" ? expanded(type) : type;
  if (own.kind !== "optional" || isGenericOptional(own)) return own;
  const item = shown(own.item);
  return item.kind === "optional" ? item : own;
}

/** `T?` cannot be null if `T` turns out to be a value type, so the optional of a type parameter is an `Optional<T>`. */
export function isGenericOptional(type: Type): type is Optional & { readonly isGeneric?: true } {
  return type.kind === "optional" && (type.item.kind === "parameter" || "isGeneric" in type);
}

/** The type that C# gives a part of something generic, for these type arguments. */
export function instantiated(type: ValueType, parameters: readonly string[], args: readonly ValueType[]): ValueType {
  const within = (part: ValueType): ValueType => instantiated(part, parameters, args);
  if (parameters.length === 0) return type;
  switch (type.kind) {
    case "parameter":
      return args[parameters.indexOf(type.name)] ?? { kind: "never" };
    case "list":
    case "optional":
      return { ...type, ...(isGenericOptional(type) && { isGeneric: true }), item: within(type.item) };
    case "tuple":
      return { ...type, items: type.items.map(within) };
    case "function": {
      const inputs = type.parameters.map((it) => ({ ...it, type: within(it.type) }));
      return { ...type, parameters: inputs, result: within(type.result) };
    }
    case "named":
      return { ...type, args: type.args.map(within) };
    case "primitive":
    case "literal":
    case "foreign":
    case "inline":
    case "never":
      return type;
  }
}

/** Prints types as one place sees them. */
export class TypePrinter {
  readonly names: Names;
  readonly #viewpoint: Viewpoint;
  readonly #context: string;

  constructor(names: Names, viewpoint: Viewpoint, usesContext: boolean) {
    this.names = names;
    this.#viewpoint = viewpoint;
    this.#context = usesContext ? `${names.externs}.Context` : "object";
  }

  of(given: Type): string {
    const type = shown(given);
    const all = (types: readonly Type[]): string[] => types.map((it) => this.of(it));
    const { builtIns } = this.names.configured;
    switch (type.kind) {
      case "primitive":
        if (type.name === "token") return this.#own(this.names.token);
        if (type.name === "position") return this.#own("Position");
        return { int: builtIns.int ?? "long", float: builtIns.float ?? "double", str: "string", bool: "bool" }[
          type.name
        ];
      case "int":
        return "int";
      case "literal":
      case "word":
        return "string";
      case "buffer":
        return "int[]";
      case "list":
      case "vector":
        return `${this.isUsersList(type) ? builtIns.list : "List"}<${this.of(type.item)}>`;
      case "optional":
        return isGenericOptional(type) ? `${this.#own("Optional")}<${this.of(type.item)}>` : `${this.of(type.item)}?`;
      case "tuple":
        return type.items.length > 1 ? `(${all(type.items).join(", ")})` : angled("System.ValueTuple", all(type.items));
      case "function":
        return angled("Func", all([...type.parameters.map((it) => it.type), type.result]));
      case "parameter":
        return this.names.typeParameter(type.name);
      case "named": {
        const { definition } = type;
        const name =
          definition.kind === "extern"
            ? this.names.externType(definition.path)
            : this.#own(this.names.definitions.get(definition) ?? "");
        return angled(name, all(type.args));
      }
      case "foreign":
        return type.path.join() === "number" ? "double" : this.names.externType(type.path);
      case "never":
      case "inline":
        return this.#own("Never");
      case "result":
        return this.isNeverNull(type.value) ? `${this.of(type.value)}?` : `Result<${this.of(type.value)}>`;
      case "object": {
        const name = this.names.of(type.class);
        return type.class.isPublic ? this.#own(name) : this.#viewpoint === "pass" ? name : `ParserPass.${name}`;
      }
      case "void":
        return "void";
      case "support": {
        if (type.name === "Context") return this.#context;
        const value: Type | null =
          type.name === "RuleResult" && type.value ? { kind: "result", value: type.value } : type.value;
        return angled(this.#own(type.name), value && type.name !== "CheckResult" ? [this.of(value)] : []);
      }
    }
  }

  /** A definition with its own type parameters. */
  declared(definition: TypeDefinition): string {
    const args = this.names.interfaces.parametersOf(definition).map((name): ValueType => ({ kind: "parameter", name }));
    return this.of({ kind: "named", definition, args });
  }

  /** The fields of a record or an extern type, at its type arguments. */
  fieldsOf({ definition, args }: Type & { kind: "named" }): { name: string; spelling: string; type: Type }[] {
    const parameters = this.names.interfaces.parametersOf(definition);
    return fieldsOf(definition).map(({ name, type }) => ({
      name,
      spelling: this.names.field(definition, name),
      type: isValueType(type) ? instantiated(type, parameters, args) : type,
    }));
  }

  /** Whether it is surely a reference that is not null, so that null can stand for no match. */
  isNeverNull(given: Type): boolean {
    const type = shown(given);
    if (type.kind === "primitive") return type.name === "str" || type.name === "token";
    if (type.kind === "named") return type.definition.kind !== "extern";
    if (type.kind === "list") return !this.isUsersList(type);
    return ["literal", "function", "never", "word", "buffer", "vector", "object"].includes(type.kind);
  }

  /** Whether it is the type that the configuration gives for lists. */
  isUsersList(type: Type): boolean {
    const { list = "list" } = this.names.configured.builtIns;
    return type.kind === "list" && !/^(list|(System\.Collections\.Generic\.)?List)$/.test(list) && isValueType(type);
  }

  /** A constructor that takes only its own record would be the one that copies, so such a record has none. */
  hasNoConstructor(definition: TypeDefinition): boolean {
    const [only, another] = fieldsOf(definition);
    return only !== undefined && !another && this.of(only.type).replace(/\?$/, "") === this.declared(definition);
  }

  #own(name: string): string {
    const isHidden = this.#viewpoint === "outside" || (this.#viewpoint === "pass" && this.names.isHiddenInPass(name));
    return isHidden ? `${this.names.parser}.${name}` : name;
  }
}
