import type { TypeDefinition } from "@tbnf/codegen";
import { builtInFieldsOf, type Class, isValueType, type Type, VOID } from "@tbnf/native";
import { isGenericOptional, NominalTypes, shown, type TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { type Names, snake } from "./names.ts";
import { type Case, isEmptyRecord, type Variants } from "./variants.ts";

type Named = TypeOf<"named">;

/** A constructor, and the type of its member at the arguments of its union. */
export type CaseAt = Omit<Case, "type"> & { readonly type: Type; readonly case: Case };

export class TypePrinter extends NominalTypes {
  readonly names: Names;
  readonly variants: Variants;
  /** Of the types that only some parsers declare, those that have been printed. */
  readonly needed: Set<string>;
  protected readonly wrapsGenericOptionals = true;
  readonly #externTypes: string;
  /** What comes before the name of a definition whose module is not open. */
  #prefixOf: (definition: TypeDefinition) => string = () => "";
  readonly #numbers = new Map<TypeDefinition, number>();

  constructor(names: Names, variants: Variants, externTypes = `${names.externs}.Types`, needed = new Set<string>()) {
    super();
    this.names = names;
    this.variants = variants;
    this.needed = needed;
    this.#externTypes = externTypes;
  }

  /** As the externs and the functor of the tree's types see them. */
  get local(): TypePrinter {
    return new TypePrinter(this.names, this.variants, "Types", this.needed);
  }

  /** As `local`, where a definition may need its module before it. */
  qualified(prefixOf: (definition: TypeDefinition) => string): TypePrinter {
    const printer = this.local;
    printer.#prefixOf = prefixOf;
    return printer;
  }

  of(type: Type): string {
    return this.#spell(type, false);
  }

  /** Aliases are spelled out, and a record differs from its home. */
  override identityOf(type: Type): string {
    return this.#spell(type, true);
  }

  isNeverNull(): boolean {
    return true;
  }

  /** Whether its only value is `()`. */
  isUnit(source: Type): boolean {
    const type = shown(source);
    return type.kind === "named" && isEmptyRecord(type) && !this.variants.homeOf(type.definition);
  }

  casesOf({ definition, args }: Named): CaseAt[] {
    return this.variants.casesOf(definition).map((it) => {
      const isGeneric = args.length > 0 && it.type.kind === "named";
      return { ...it, case: it, type: isGeneric ? this.names.interfaces.leafAt(it.type.definition, args) : it.type };
    });
  }

  /** A field of an extern type is in that type's module. */
  label(owner: Named, spelling: string): string {
    const module = owner.definition.kind === "extern" && /(\w+\.)+(?=\w+$)/.exec(this.of(owner));
    return (module ? module[0] : "") + spelling;
  }

  /** Of a function, which takes `()` if it has no parameter. */
  arrow(parameters: readonly Type[], result: Type): string {
    return [...(parameters.length > 0 ? parameters : [VOID]), result].map((it) => this.of(it)).join(" -> ");
  }

  /** The type at which the hooks are given an object of the class. */
  handle(owner: Class): string {
    return snake(owner.name);
  }

  /** Tuples and functions have parentheses, so a type can stand anywhere. */
  #spell(source: Type, isIdentity: boolean): string {
    const type = isIdentity ? shown(source) : source;
    const { names } = this;
    const of = (part: Type | null): string => this.#spell(part ?? VOID, isIdentity);
    switch (type.kind) {
      case "int":
        return "int";
      case "word":
      case "literal":
        return "string";
      case "primitive": {
        const module = type.name === "int" || type.name === "float" ? names.numbers[type.name] : undefined;
        return module ? `${module}.t` : type.name === "str" ? "string" : type.name;
      }
      case "list":
        return `${of(type.item)} list`;
      case "optional":
        return shown(type.item).kind === "optional" && !isGenericOptional(type)
          ? of(type.item)
          : `${of(type.item)} option`;
      case "result":
        return `${of(type.value)} ${isIdentity ? "result" : "option"}`;
      case "tuple":
        if (type.items.length < 2 && !isIdentity) return of(type.items[0] ?? null);
        return `(${type.items.map(of).join(" * ")})`;
      case "function": {
        const inputs = type.parameters.map((it) => of(it.type));
        return `(${inputs.join(" -> ") || "unit"} -> ${of(type.result)})`;
      }
      case "parameter":
        return names.typeParameter(type.name);
      case "named":
        return this.#spellNamed(type, type.args.map(of), isIdentity);
      case "foreign":
        return type.path.join() === "number" ? "float" : names.externType(type.path, this.#externTypes);
      case "inline":
      case "never":
        if (!isIdentity) this.needed.add("never");
        return "never";
      case "support":
        if (type.name === "Context") return names.context;
        if (type.name === "RuleResult") return `${of(type.value)} Rule_result.t`;
        if (type.name !== "ChannelToken") return `(${type.value ? `${of(type.value)} * int` : "bool"}, string) result`;
        this.needed.add("channel_token");
        return "channel_token";
      case "buffer":
        return "Ints.t";
      case "vector":
        return `${of(type.item)} Vec.t`;
      case "object":
        return names.of(type.class);
      case "void":
        return "unit";
    }
  }

  #spellNamed({ definition }: Named, args: readonly string[], isIdentity: boolean): string {
    const { names } = this;
    if (definition.kind === "extern") return withArguments(args, names.externType(definition.path, this.#externTypes));
    if (isIdentity) return withArguments(args, `#${remembered(this.#numbers, definition, () => this.#numbers.size)}`);
    const own = this.variants.homeOf(definition) ?? definition;
    // A case has only the arguments that its fields mention.
    const parameters = names.interfaces.parametersOf(own);
    const all = args.length === parameters.length ? args : parameters.map(() => "_");
    return withArguments(all, this.#prefixOf(own) + (names.definitions.get(own) ?? ""));
  }
}

/** Those of a position or a token. */
export function spelledFieldsOf(type: Type): { name: string; spelling: string; type: Type }[] {
  return builtInFieldsOf(type).map((it) => ({ ...it, spelling: it.name === "end" ? "end_" : it.name }));
}

export function withArguments(args: readonly string[], name: string): string {
  return args.length === 0 ? name : args.length === 1 ? `${args[0]} ${name}` : `(${args.join(", ")}) ${name}`;
}

/** Whether the checker must know a value's type to tell which record a field is of. */
export function mayHaveFields(source: Type): boolean {
  const type = shown(source);
  if ("item" in type) return mayHaveFields(type.item);
  if (type.kind === "result") return mayHaveFields(type.value);
  if (type.kind === "primitive") return type.name === "token" || type.name === "position";
  return isValueType(type) ? type.kind !== "literal" : type.kind === "object" || type.kind === "support";
}
