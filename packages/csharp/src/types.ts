import type { TypeDefinition } from "@tbnf/codegen";
import { isValueType, type Type } from "@tbnf/native";
import { angled, fieldsOf, isGenericOptional, NominalTypes, shown } from "@tbnf/native/nominal";
import type { Names } from "./names.ts";

/** Within `ParserPass`, within the parser's class but beside the pass, or outside both. */
export type Viewpoint = "pass" | "parser" | "outside";

const MOST_FUNC_PARAMETERS = 16;

export class TypePrinter extends NominalTypes {
  readonly names: Names;
  /** `T?` cannot be null if `T` turns out to be a value type, so the optional of a type parameter is an `Optional<T>`. */
  protected readonly wrapsGenericOptionals = true;
  readonly #viewpoint: Viewpoint;
  readonly #context: string;

  constructor(names: Names, viewpoint: Viewpoint, usesContext: boolean) {
    super();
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
      case "function": {
        const count = type.parameters.length;
        const name = count > MOST_FUNC_PARAMETERS ? this.#own(this.names.delegateOf(count)) : "Func";
        return angled(name, all([...type.parameters.map((it) => it.type), type.result]));
      }
      case "parameter":
        return this.names.typeParameter(type.name);
      case "named": {
        const { definition } = type;
        const name =
          definition.kind === "extern"
            ? this.#extern(definition.path)
            : this.#own(this.names.definitions.get(definition) ?? "");
        return angled(name, all(type.args));
      }
      case "foreign":
        return type.path.join() === "number" ? "double" : this.#extern(type.path);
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

  #extern(path: readonly string[]): string {
    const name = this.names.externType(path);
    return this.#viewpoint === "pass" && this.names.isHiddenInPass(name) ? this.names.global + name : name;
  }

  #own(name: string): string {
    const isHidden = this.#viewpoint === "outside" || (this.#viewpoint === "pass" && this.names.isHiddenInPass(name));
    return isHidden ? `${this.names.parser}.${name}` : name;
  }
}
