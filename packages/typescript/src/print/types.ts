import { type CodeType, contentsOf, type RecordField, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import type { InlineType, Primitive } from "@tbnf/core";
import { NamePool } from "../module/name-pool.ts";
import { angled, propertyName, quote } from "../module/syntax.ts";

/** How one module refers to what its types are made of. */
export interface TypeScope {
  /** Its type parameters must not hide any of these names. */
  readonly pool: NamePool;
  /** Null if it has no name, and is to be written out. */
  definition(definition: TypeDefinition): string | null;
  runtime(name: string): string;
  context(): string;
  externType(path: readonly string[], arity: number): string;
  /** Only the parser's module has the grammar's TypeScript. Others know such a type by its rule's name. */
  inlineType?(type: InlineType): string;
}

const PRIMITIVES: Record<Primitive, string> = {
  int: "number",
  float: "number",
  str: "string",
  bool: "boolean",
  token: "Token",
  position: "Position",
};

export class TypePrinter {
  readonly scope: TypeScope;
  readonly #parameters: ReadonlyMap<string, string>;

  constructor(scope: TypeScope, parameters: ReadonlyMap<string, string> = new Map()) {
    this.scope = scope;
    this.#parameters = parameters;
  }

  /** For the inside of a generic declaration. Parameters that it does not use get the `_` that `tsc` asks for. */
  generic(parameters: readonly string[], isUsed: (parameter: string) => boolean = () => true): TypePrinter {
    const pool = this.scope.pool.nested();
    return new TypePrinter(
      this.scope,
      new Map(parameters.map((name) => [name, pool.fresh(isUsed(name) ? name : `_${name}`)])),
    );
  }

  get parameters(): string[] {
    return [...this.#parameters.values()];
  }

  of(type: CodeType): string {
    return this.alternativesOf([type]).join(" | ");
  }

  argumentList(types: readonly ValueType[]): string {
    return angled(types.map((type) => this.of(type)));
  }

  /** The operands of `|` for a value of any of the types. */
  alternativesOf(types: readonly CodeType[]): string[] {
    const parts = types.flatMap((type) => this.#partsOf(type));
    const texts = new Set(parts.map(([text, isLoose]) => (isLoose && parts.length > 1 ? `(${text})` : text)));
    return texts.size > 0 ? [...texts] : ["never"];
  }

  objectOf(tag: string | null, fields: readonly RecordField[]): string {
    const members = fields.map(({ name, type }) => `${propertyName(name)}: ${this.of(type)}`);
    return `{ ${[...(tag === null ? [] : [`$type: ${quote(tag)}`]), ...members].join("; ")} }`;
  }

  #partsOf(type: CodeType): (readonly [text: string, isLoose?: boolean])[] {
    const { scope } = this;
    switch (type.kind) {
      case "never":
        return [];
      case "void":
        return [["void"]];
      case "primitive":
        return [
          [
            type.name === "token" || type.name === "position"
              ? scope.runtime(PRIMITIVES[type.name])
              : PRIMITIVES[type.name],
          ],
        ];
      case "literal":
        return type.texts.map((text) => [quote(text)]);
      case "parameter":
        return [[this.#parameters.get(type.name) ?? "never"]];
      case "foreign":
        return [[/^(number|bigint)$/.test(type.path.join(".")) ? type.path.join(".") : scope.externType(type.path, 0)]];
      case "inline": {
        const text = scope.inlineType?.(type) ?? "unknown";
        return [[text, /[|&]|=>| extends |^\w+ /.test(text)]];
      }
      case "list": {
        const [first, second] = this.#partsOf(type.item);
        return [[second || first?.[1] ? `(${this.of(type.item)})[]` : `${first?.[0] ?? "never"}[]`]];
      }
      case "optional":
        return [...this.#partsOf(type.item), ["null"]];
      case "result":
        return [...this.#partsOf(type.value), [scope.runtime("Failed")]];
      case "support":
        return [
          [
            type.name === "Context"
              ? scope.context()
              : scope.runtime(type.name) + this.argumentList(type.value ? [type.value] : []),
          ],
        ];
      case "tuple":
        return [[`[${type.items.map((item) => this.of(item)).join(", ")}]`]];
      case "function": {
        const pool = new NamePool();
        const wishOf = (index: number): string => (type.parameters.length > 1 ? `value${index}` : "value");
        const inputs = type.parameters.map(
          ({ name, type }, index) => `${pool.fresh(name ?? wishOf(index))}: ${this.of(type)}`,
        );
        return [[`(${inputs.join(", ")}) => ${this.of(type.result)}`, true]];
      }
      case "named": {
        const { definition } = type;
        const name = scope.definition(definition);
        if (name !== null) return [[name + this.argumentList(type.args)]];
        if (definition.kind === "record") return [[this.objectOf(definition.tag, definition.fields)]];
        return contentsOf(definition).flatMap((member) => this.#partsOf(member));
      }
    }
  }
}
