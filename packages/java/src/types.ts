import { INT, type TypeDefinition } from "@tbnf/codegen";
import type { Type } from "@tbnf/native";
import { angled, fieldsOf, NominalTypes, shown } from "@tbnf/native/nominal";
import { BOXES, JDK } from "./jdk.ts";
import type { Names } from "./names.ts";

/** A method has at most 255 slots for parameters, and the JDK's `toString` of a record only 200. */
const MOST_SLOTS = 200;

const FUNCTIONS = ["Supplier", "Function", "BiFunction"];

export const isInts = (type: Type): boolean => type.kind === "vector" && type.item.kind === "int";

/** Prints types as the parser's class sees them, or else as the rest of its package does. */
export class TypePrinter extends NominalTypes {
  readonly names: Names;
  /** The sizes of the tuples and functions so far that need a type of their own. */
  readonly arities: Readonly<Record<"Tuple" | "Function", Set<number>>> = { Tuple: new Set(), Function: new Set() };
  protected readonly wrapsGenericOptionals = false;
  readonly #isOutside: boolean;
  readonly #usesContext: boolean;
  readonly #wide = new Map<TypeDefinition, boolean>();

  constructor(names: Names, viewpoint: "inside" | "outside", usesContext: boolean) {
    super();
    this.names = names;
    this.#isOutside = viewpoint === "outside";
    this.#usesContext = usesContext;
  }

  of(type: Type): string {
    return this.#print(type, "");
  }

  override identityOf(type: Type): string {
    return this.#print(type, "?");
  }

  /** As a type argument has it. */
  boxed(type: Type): string {
    return this.#box(this.of(type));
  }

  /** What comes before the type in a public declaration. */
  markOf(type: Type): string {
    return shown(type).kind === "optional" ? `@${this.own("Nullable")} ` : "";
  }

  isPrimitive(type: Type): boolean {
    return BOXES.has(this.of(type));
  }

  isNeverNull(given: Type): boolean {
    const type = shown(given);
    if (type.kind === "named" && type.definition.kind !== "extern") return true;
    return this.isPrimitive(type) || !["named", "foreign", "optional", "parameter"].includes(type.kind);
  }

  /** Whether a record has too many fields for a component each. */
  isWide(definition: TypeDefinition): boolean {
    const slotsOf = (type: Type): number => (/^(long|double)$/.test(this.of(type)) ? 2 : 1);
    const isWide =
      this.#wide.get(definition) ?? fieldsOf(definition).reduce((sum, it) => sum + slotsOf(it.type), 0) > MOST_SLOTS;
    this.#wide.set(definition, isWide);
    return isWide;
  }

  /** The class that the configuration gives for lists. */
  get usersList(): string | null {
    const { list = "list" } = this.names.configured.builtIns;
    return /^(list|(java\.util\.)?List)$/.test(list) ? null : list;
  }

  jdk(name: string): string {
    return this.#isOutside ? name : this.names.jdk(name);
  }

  own(name: string): string {
    return this.#isOutside ? `${this.names.parser}.${name}` : name;
  }

  #box(name: string): string {
    const box = BOXES.get(name);
    return box ? this.jdk(box) : name;
  }

  /** A name that the user gave. `Integer` and the like are only for where Java needs a box. */
  #given(name: string): string {
    const simple = name.replace(/^java\.lang\./, "");
    return [...BOXES].find(([, box]) => box === simple)?.[0] ?? (JDK.has(name) ? this.jdk(name) : name);
  }

  #ofArity(kind: "Tuple" | "Function", arity: number): string {
    this.arities[kind].add(arity);
    return this.own(kind + arity);
  }

  /** `mark` follows each type that may be null. */
  #print(given: Type, mark: string): string {
    const { names } = this;
    const { builtIns } = names.configured;
    const type = shown(given);
    const boxed = (it: Type): string => this.#box(this.#print(it, mark));
    switch (type.kind) {
      case "primitive":
        if (type === INT) return "int";
        if (type.name === "int") return this.#given(builtIns.int ?? "long");
        if (type.name === "float") return this.#given(builtIns.float ?? "double");
        if (type.name === "str") return this.jdk("String");
        return type.name === "bool" ? "boolean" : this.own(type.name === "token" ? names.token : "Position");
      case "int":
        return "int";
      case "literal":
      case "word":
        return this.jdk("String");
      case "buffer":
        return "int[]";
      case "list":
        return `${this.#given(this.usersList ?? "List")}<${boxed(type.item)}>`;
      case "vector":
        return isInts(type) ? names.private("Ints") : `${this.jdk("ArrayList")}<${boxed(type.item)}>`;
      case "optional":
        return boxed(type.item) + mark;
      case "tuple":
        return angled(this.#ofArity("Tuple", type.items.length), type.items.map(boxed));
      case "function": {
        const known = FUNCTIONS[type.parameters.length];
        const name = known ? this.jdk(known) : this.#ofArity("Function", type.parameters.length);
        return angled(name, [...type.parameters.map((it) => it.type), type.result].map(boxed));
      }
      case "parameter":
        return names.typeParameter(type.name);
      case "named": {
        const { definition } = type;
        const name =
          definition.kind === "extern"
            ? this.#given(names.externType(definition.path))
            : this.own(names.definitions.get(definition) ?? "");
        return angled(name, type.args.map(boxed));
      }
      case "foreign":
        return type.path.join() === "number" ? "double" : this.#given(names.externType(type.path));
      case "never":
      case "inline":
        return this.own("Never");
      case "result":
        return this.isNeverNull(type.value) ? boxed(type.value) : `${names.private("Match")}<${boxed(type.value)}>`;
      case "object":
        return this.own(names.of(type.class));
      case "void":
        return "void";
      case "support": {
        const { name, value } = type;
        if (name === "Context") return this.#usesContext ? names.externType([name]) : this.jdk("Object");
        if (name === "RuleResult" && value) return `${names.private(name)}<${boxed({ kind: "result", value })}>`;
        return angled(this.own(name), value && name === "ExternResult" ? [boxed(value)] : []);
      }
    }
  }
}
