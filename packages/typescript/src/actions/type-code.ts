import {
  alternativesOf,
  type FunctionType,
  headOf,
  type NodeType,
  type Primitive,
  prune,
  type Type,
  withoutNull,
} from "@tbnf/core";
import type { ModuleContext } from "../context.ts";
import { NamePool } from "../module/names.ts";
import { arrayOf, quote } from "../module/syntax.ts";
import type { DeclaredNames } from "./names.ts";

const PRIMITIVES: Record<Primitive, string> = {
  int: "number",
  float: "number",
  str: "string",
  bool: "boolean",
  token: "Token",
  position: "Position",
};

/** Writes the checker's types in TypeScript. */
export class TypeCode {
  readonly #context: ModuleContext;
  readonly #names: DeclaredNames;
  readonly #parameters: ReadonlyMap<string, string>;

  constructor(context: ModuleContext, names: DeclaredNames, parameters: ReadonlyMap<string, string> = new Map()) {
    this.#context = context;
    this.#names = names;
    this.#parameters = parameters;
  }

  /** For the inside of a generic declaration. Parameters that it does not use get the `_` that `tsc` asks for. */
  generic(parameters: readonly string[], isUsed: (parameter: string) => boolean = () => true): TypeCode {
    const pool = new NamePool([...Object.values(PRIMITIVES), "Conforming"]);
    const renamed = parameters.map((name) => [name, pool.fresh(isUsed(name) ? name : `_${name}`)] as const);
    return new TypeCode(this.#context, this.#names, new Map(renamed));
  }

  /** `<a, b>` for the type parameters in scope, or nothing. */
  get parameterList(): string {
    return angled(this.parameterNames);
  }

  get parameterNames(): string[] {
    return [...this.#parameters.values()];
  }

  argumentList(types: readonly Type[]): string {
    return angled(types.map((type) => this.of(type)));
  }

  of(type: Type): string {
    const shown = prune(type);
    switch (shown.kind) {
      case "variable":
      case "error":
        return "never";
      case "primitive":
        return PRIMITIVES[shown.name];
      case "literal":
        return quote(shown.text);
      case "parameter":
        return this.#parameters.get(shown.name) ?? "never";
      case "rule":
        return this.#context.types.ofRule(shown.name);
      case "node":
        return this.#node(shown);
      case "foreign":
        return /^(number|bigint)$/.test(shown.path.join("."))
          ? shown.path.join(".")
          : this.#context.externs.type(shown.path);
      case "list":
        return arrayOf(this.of(shown.item));
      case "optional":
        return this.#orNull(withoutNull(shown), (item) => this.of(item));
      case "tuple":
        return `[${shown.items.map((item) => this.of(item)).join(", ")}]`;
      case "function":
        return this.#function(shown);
      case "declared":
        return this.#names.ofType(shown.declared) + this.argumentList(shown.args);
      case "union":
        return [...new Set(alternativesOf(shown).alternatives.map((each) => this.of(each)))].join(" | ") || "never";
    }
  }

  /** For the right side of a type alias. A union of rules may include the alias, so it is spelt out, not named. */
  definition(type: Type): string {
    const head = headOf(type);
    if (head.kind === "optional") return this.#orNull(withoutNull(head), (item) => this.definition(item));
    return this.of(head.kind === "union" && head.options.some(({ wrapper }) => wrapper) ? head : type);
  }

  #orNull(item: Type, write: (item: Type) => string): string {
    return prune(item).kind === "function" ? `(${write(item)}) | null` : `${write(item)} | null`;
  }

  #function({ parameters, result }: FunctionType): string {
    const pool = new NamePool();
    const inputs = parameters.map(({ name, type }, index) => {
      return `${pool.fresh(name ?? (parameters.length > 1 ? `value${index}` : "value"))}: ${this.of(type)}`;
    });
    return `(${inputs.join(", ")}) => ${this.of(result)}`;
  }

  #node({ source, tag, fields }: NodeType): string {
    const { types } = this.#context;
    if ("wraps" in source) {
      // The rule's type may be a list of this very union, which `ofRule` knows how to write.
      const value = source.wraps === null ? fields.map(({ type }) => this.of(type)).join() : types.ofRule(source.wraps);
      return `{ $type: ${quote(tag)}; value: ${value}${this.#context.analysis.positions ? "; position: Position" : ""} }`;
    }
    return source.variant ? types.ofVariant(source.rule, source.variant) : types.ofRule(source.rule);
  }
}

function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}
