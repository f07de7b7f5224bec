import { contentsOf, type TypeDefinition, typesWithin } from "@tbnf/codegen";
import type { Type } from "@tbnf/native";
import type { Names } from "./names.ts";

const PRIMITIVES = { int: "int", float: "float", str: "str", bool: "bool", token: "Token", position: "Position" };

/** Prints types as one module sees them. */
export class TypePrinter {
  /** The type parameters that it has printed, and the types of the externs with the number of their parameters. */
  readonly parameters: Set<string> = new Set();
  readonly externTypes: Map<string, number> = new Map();
  readonly #names: Names;
  readonly #parser: string;
  readonly #externs: string;

  /** What comes before the names of the parser's module, and of the externs'. */
  constructor(names: Names, parser: string, externs: string) {
    this.#names = names;
    this.#parser = parser;
    this.#externs = externs;
  }

  of(type: Type): string {
    const all = (types: readonly Type[]): string => types.map((it) => this.of(it)).join(", ");
    const mapped = this.#names.mapped(type);
    if (mapped) return this.#externType(mapped, 0);
    switch (type.kind) {
      case "primitive":
        return (type.name === "token" || type.name === "position" ? this.#parser : "") + PRIMITIVES[type.name];
      case "int":
        return "int";
      case "literal":
      case "word":
        return "str";
      case "buffer":
        return "list[int]";
      case "list":
      case "vector":
        return `list[${this.of(type.item)}]`;
      case "optional":
        return type.item.kind === "never" ? "None" : `${this.of(type.item)} | None`;
      case "tuple":
        return `tuple[${all(type.items) || "()"}]`;
      case "function":
        return `typing.Callable[[${all(type.parameters.map((it) => it.type))}], ${this.of(type.result)}]`;
      case "parameter":
        this.parameters.add(this.#names.typeParameter(type.name));
        return this.#names.typeParameter(type.name);
      case "named": {
        const { definition } = type;
        const args = parametersOf(definition).flatMap((it) => type.args[definition.typeParameters.indexOf(it)] ?? []);
        const name =
          definition.kind === "extern" ? this.#externType(definition.path, args.length) : this.definition(definition);
        return args.length > 0 ? `${name}[${all(args)}]` : name;
      }
      case "foreign":
        return this.#externType(type.path, 0);
      case "never":
      case "inline":
        return "typing.NoReturn";
      case "result":
        return type.value.kind === "never" ? "_Fail" : `${this.of(type.value)} | _Fail`;
      case "object":
        return this.#parser + this.#names.of(type.class);
      case "void":
        return "None";
      case "support": {
        const value = type.value ? this.of(type.value) : "";
        return {
          CheckResult: "bool | str",
          Context: this.#parser ? "Context" : "_Context",
          ExternResult: `tuple[${value}, int] | str`,
          RuleResult: `_RuleResult[${value}]`,
          ChannelToken: `${this.#parser}ChannelToken`,
        }[type.name];
      }
    }
  }

  definition(definition: TypeDefinition): string {
    return this.#parser + this.#names.definitions.get(definition);
  }

  #externType(path: readonly string[], parameterCount: number): string {
    const name = this.#names.externType(path);
    this.externTypes.set(name, parameterCount);
    return this.#externs + name;
  }
}

/** Those of an alias are the ones that it mentions, in that order. */
function parametersOf(definition: TypeDefinition): readonly string[] {
  if (definition.kind === "record" || definition.kind === "extern" || definition.typeParameters.length === 0)
    return definition.typeParameters;
  const mentioned = contentsOf(definition).flatMap(typesWithin);
  return [...new Set(mentioned.flatMap((it) => (it.kind === "parameter" ? [it.name] : [])))];
}
