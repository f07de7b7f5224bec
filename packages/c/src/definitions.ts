import { BOOL, named, STR, type TypeDefinition } from "@tbnf/codegen";
import {
  builtInFieldsOf,
  C_FAMILY_RESERVED,
  type Class,
  type Code,
  INT,
  indent,
  lineComment,
  type Program,
  Scope,
  separated,
  type Type,
} from "@tbnf/native";
import { isUnion, type TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { CASES } from "./names.ts";
import { declared, isLink, isPublic, type TypePrinter } from "./types.ts";

type Named = TypeOf<"named">;

/** A member of a tagged union. */
export interface Variant {
  readonly member: string;
  readonly constant: string;
}

export const struct = (head: string, fields: Code, tail = ""): Code => [
  `${head} {`,
  // C has no empty struct.
  ...indent(fields.length > 0 ? fields : ["char unused;"]),
  `}${tail && ` ${tail}`};`,
];

export function enumeration(name: string, variants: readonly Variant[]): Code {
  // 0 stands for no match.
  const constants = variants.map(({ constant }, at) => `${constant}${at === 0 ? " = 1" : ""},`);
  return variants.length > 0 ? struct(`typedef enum ${name}`, constants, name) : [`typedef int ${name};`];
}

/** The links of an object come first, where the collector finds them. */
export function linksFirst<Item extends { readonly type: Type }>(items: readonly Item[]): [Item[], number] {
  const links = items.filter(({ type }) => isLink(type));
  return [[...links, ...items.filter(({ type }) => !isLink(type))], links.length];
}

/** The structs of all the types that have been printed. */
export class Definitions {
  readonly #types: TypePrinter;
  readonly #unions = new Map<TypeDefinition, { kind: string; variants: Map<TypeDefinition, Variant> }>();

  constructor(types: TypePrinter, { definitions }: Program) {
    this.#types = types;
    for (const it of definitions) {
      if (it.kind === "union") this.#unionOf(it);
      if (types.names.interfaces.parametersOf(it).length === 0) types.of(named(it));
    }
  }

  variantOf(union: Named, leaf: Named): Variant {
    const variant = this.#unionOf(union.definition).variants.get(leaf.definition);
    if (!variant) throw new Error(`${leaf.definition.name} is no member of ${union.definition.name}`);
    return variant;
  }

  /** The fields of a struct, by their spellings. A union's are those of its `as`. */
  fieldsOf(type: Type): [string, Type][] {
    const types = this.#types;
    if (isUnion(type)) return types.subtypes.leavesOf(type).map((it) => [this.variantOf(type, it).member, it]);
    if (type.kind === "named") return types.fieldsOf(type).map((it) => [it.spelling, it.type]);
    if (type.kind === "tuple") return type.items.map((it, at) => [`item${at + 1}`, it]);
    if (type.kind === "result") return Object.entries({ ok: BOOL, value: type.value });
    if (type.kind !== "support" || !type.value) return builtInFieldsOf(type).map((it) => [it.name, it.type]);
    if (type.name === "ExternResult") return Object.entries({ value: type.value, end: INT, error: STR, failed: BOOL });
    const numbers = ["at", "end", "content_from", "content_to", "recorded_from", "scope"];
    return [["value", { kind: "result", value: type.value }], ...numbers.map((it): [string, Type] => [it, INT])];
  }

  /** Those of the header, and those of the parser's own file. Nothing may print a type of either afterwards. */
  print(classes: readonly Class[]): Record<"public" | "private", Code[]> {
    const types = this.#types;
    const { definitions } = types.names;
    const aliases = [...definitions].flatMap(([it, name]) =>
      it.kind === "alias" && it.expansion && it.typeParameters.length === 0
        ? [[...lineComment(it.doc, "///"), `typedef ${declared(types.of(named(it)), name)};`]]
        : [],
    );
    const objects = classes.map((it) => [
      ...lineComment(it.comment),
      ...struct(
        `struct ${types.names.of(it)}`,
        linksFirst(it.fields)[0].map((field) => this.#field(types.names.of(field), field.type)),
      ),
    ]);
    // The fields of one may name more, which the map then goes on to.
    const all = Array.from(types.instances, ([name, type]) => ({ name, type, code: this.#struct(name, type) }));
    const sorted = all.toSorted((a, b) => rankOf(a.type) - rankOf(b.type));
    const [outer, inner] = [true, false].map((wanted) => sorted.filter(({ type }) => isPublic(type) === wanted));
    const ahead = (names: readonly string[]): Code => names.map((it) => `typedef struct ${it} ${it};`);
    const classNames = (wanted: boolean): string[] =>
      classes.filter((it) => it.isPublic === wanted).map((it) => types.names.of(it));
    const kinds = Array.from(this.#unions.values(), (it) => enumeration(it.kind, [...it.variants.values()]));
    const [outerNames = [], innerNames = []] = [outer, inner].map((list = []) => list.map(({ name }) => name));
    const token = types.names.configured.builtIns.token ?? "token";
    const tokenAlias = /^token$/i.test(token) ? "" : types.names.fresh(types.names.fixed(CASES.pascal(token)));
    return {
      public: [
        ahead([...types.names.externTypes.values(), ...classNames(true), ...outerNames]),
        tokenAlias ? [`typedef ${types.names.fixed("Token")} ${tokenAlias};`] : [],
        aliases.some((it) => it.length > 1) ? separated(aliases) : aliases.flat(),
        ...kinds,
        ...(outer ?? []).map(({ code }) => code),
      ],
      private: [
        ahead(["Buffer", "IntVector", "StrVector", ...classNames(false), ...innerNames]),
        ...(inner ?? []).map(({ code }) => code),
        ...objects,
      ],
    };
  }

  #field(name: string, type: Type): string {
    return `${declared(this.#types.of(type), name)};`;
  }

  #struct(name: string, type: Type): Code {
    const types = this.#types;
    const head = `struct ${name}`;
    // The support code has a macro for a vector, which comes later.
    if (type.kind === "never" || type.kind === "vector") return [];
    if (type.kind === "list")
      return struct(head, [`${declared(types.of(type.item), "*items")};`, "uint32_t count;", "uint32_t capacity;"]);
    if (type.kind === "function") {
      const inputs = type.parameters.map((it) => types.of(it.type));
      const call = `(*call)(${[`${types.names.fixed("ParseState")} *state`, "void *data", ...inputs].join(", ")})`;
      return struct(head, [this.#field(call, type.result), "void *data;"]);
    }
    const doc = lineComment(type.kind === "named" ? type.definition.doc : null, "///");
    const fields = this.fieldsOf(type).map((it) => this.#field(...it));
    if (!isUnion(type)) return [...doc, ...struct(head, fields)];
    return [
      ...doc,
      ...struct(head, [`${this.#unionOf(type.definition).kind} kind;`, ...struct("union", fields, "as")]),
    ];
  }

  /** The instances of a generic union share their kinds. */
  #unionOf(union: TypeDefinition): { kind: string; variants: Map<TypeDefinition, Variant> } {
    return remembered(this.#unions, union, () => {
      const { names } = this.#types;
      const [name, members] = [names.definitions.get(union) ?? "", new Scope(C_FAMILY_RESERVED)];
      const variantOf = (leaf: TypeDefinition): Variant => {
        const tag = leaf.kind === "record" && leaf.origin === "anonymous" ? leaf.tag : null;
        const wish = tag ?? (names.interfaces.wrappedBy(leaf) ? leaf.name.replace(/ member$/, "") : leaf.name);
        return { member: members.fresh(CASES.snake(wish)), constant: names.macro(names.bare(name), wish) };
      };
      const leaves = [...names.interfaces.leavesOf(union)];
      return { kind: names.fresh(`${name}Kind`), variants: new Map(leaves.map((it) => [it, variantOf(it)])) };
    });
  }
}

/** A struct holds in place only those of a lower rank, or those of its own that were named before it. */
function rankOf(type: Type): number {
  if (type.kind === "list" || type.kind === "function") return 0;
  return isUnion(type) ? 1 : type.kind === "tuple" ? 2 : type.kind === "support" ? 4 : 3;
}
