import { contentsOf, type Extern, type Settings, type TypeDefinition, typesWithin } from "@tbnf/codegen";
import { BUILT_IN_TYPES } from "@tbnf/core";
import {
  type Class,
  type Configured,
  configuredOf,
  type Field,
  Interfaces,
  nameDefinitions,
  type Routine,
  Scope,
  type TargetContext,
  type Variable,
} from "@tbnf/native";
import { externTypesOf, fieldsOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { isLowerName, isPath, KEYWORDS, PREDEFINED_TYPES, RESERVED_MODULES, RESERVED_TYPES } from "./reserved.ts";
import { CASES } from "./syntax.ts";

export const snake = (wish: string): string => CASES.snake(wish);
export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Of the parser's files. A module is OCaml's only namespace, so a package names it. */
export function stemOf(settings: Settings): string {
  const stem = settings.package?.replace(/^./, (it) => it.toLowerCase()) ?? snake(settings.name);
  return RESERVED_MODULES.has(stem) ? `${stem}_parser` : stem;
}

export function externsStemOf(settings: Settings): string {
  const given = settings.givenExterns?.replace(/.*[\\/]/s, "").replace(/\.ml$/, "");
  return given ?? `${stemOf(settings)}_externs`;
}

const NUMBER_MODULES: Readonly<Record<string, string>> = { int32: "Int32", int64: "Int64", nativeint: "Nativeint" };

/** The spelling of types, fields and externs. */
export class Names {
  readonly interfaces: Interfaces;
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  /** By their paths, those that the externs define in their module `Types`. */
  readonly externTypes: Map<string, string> = new Map();
  /** The modules whose `t` the configuration gives for numbers. */
  readonly numbers: { int?: string; float?: string } = {};
  readonly tokenAlias: string | null = null;
  readonly externs: string;
  /** The type of the context. */
  readonly context: string;
  readonly #configured: Configured;
  readonly #types = new Scope(RESERVED_TYPES);
  readonly #parameters = new Scope(KEYWORDS);
  readonly #externValues = new Scope(new Set([...KEYWORDS, "create_context", "failwith"]));
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();

  constructor(context: TargetContext) {
    const { program, settings } = context;
    this.#configured = configuredOf(context);
    this.externs = capitalized(externsStemOf(settings));
    this.context = program.usesContext ? `${this.externs}.context` : "unit";
    this.interfaces = new Interfaces(program.definitions);
    const { builtIns, refuse } = this.#configured;
    for (const type of BUILT_IN_TYPES) {
      const [name, own] = [builtIns[type] ?? type, type === "str" ? "string" : type];
      if (name === type || name === own) continue;
      const module = isPath(name) && name.endsWith(".t") ? name.slice(0, -2) : type === "int" && NUMBER_MODULES[name];
      if (type === "int" || type === "float") {
        if (typeof module === "string") this.numbers[type] = module;
        else refuse(type, "OCaml can only use the type `t` of a module, such as Int64.t");
      } else if (type !== "token") refuse(type, `OCaml can only use ${own}`);
      else if (isLowerName(name) && this.#types.fresh(name) === name) this.tokenAlias = name;
      else refuse(type, "that is no name which the parser's module can give a type");
    }
    // The externs have a type of this name, and open the grammar's.
    if (program.usesContext) this.#types.fresh("context");
    for (const it of externTypesOf(program)) this.externType([it]);
    const foreign = program.definitions
      .flatMap(contentsOf)
      .flatMap(typesWithin)
      .filter((it) => it.kind === "foreign");
    const declared = program.definitions.filter((it) => it.kind === "extern");
    if ([...foreign, ...declared].some(({ path }) => path.join() === "Context")) this.externType(["Context"]);
    const own = program.definitions.filter(({ kind }) => kind !== "extern");
    this.definitions = nameDefinitions(own, this.#types, (it) => kept(it, this.#configured.types));
    for (const it of program.definitions.flatMap(({ typeParameters }) => typeParameters)) this.typeParameter(it);
    for (const it of program.externs) this.extern(it);

    this.#spellings.set(program.report, "parse_report");
    for (const [owner, methods] of program.classes) {
      remembered(this.#spellings, owner, () => this.#types.fresh(snake(owner.name)));
      this.#nameMembers(owner.fields, KEYWORDS);
      this.#nameMembers(methods, KEYWORDS);
    }
    this.#nameMembers([...new Set([program.matchEnd, ...program.state])], new Set([...KEYWORDS, "text", "length"]));
  }

  /** A routine has one only as a method. */
  of(it: Class | Field | Routine | Variable): string {
    return this.#spellings.get(it) ?? "";
  }

  typeParameter(name: string): string {
    return remembered(this.#spellings, `parameter ${name}`, () => `'${this.#parameters.fresh(snake(name))}`);
  }

  /** Its name in the externs, or the path that the configuration gives. OCaml has no overloads. */
  extern({ path, signature }: Extern): string {
    const [whole, { values }] = [path.join("."), this.#configured];
    if (values.has(whole) && isPath(whole)) return whole;
    const key = `${signature.kind} ${whole}`;
    return remembered(this.#spellings, key, () => this.#externValues.fresh(kept(whole, values)));
  }

  /** `types` is how this place names the module that holds them. */
  externType(path: readonly string[], types = "Types"): string {
    const [whole, given] = [path.join("."), this.#configured.types];
    if (given.has(whole) && (isPath(whole) || PREDEFINED_TYPES.has(whole))) return whole;
    const spell = (): string => (whole === "Context" ? "context" : this.#types.fresh(kept(whole, given)));
    return `${types}.${remembered(this.externTypes, whole, spell)}`;
  }

  field(owner: TypeDefinition, name: string): string {
    const names = remembered(this.#fields, owner, () => {
      const all = new Scope(KEYWORDS).nameAll(fieldsOf(owner), (it) => kept(it, this.#configured.fields));
      return new Map(Array.from(all, ([field, spelling]) => [field.name, spelling]));
    });
    return names.get(name) ?? snake(name);
  }

  #nameMembers(members: readonly (Field | Routine | Variable)[], reserved: ReadonlySet<string>): void {
    const scope = new Scope(reserved);
    for (const it of members) this.#spellings.set(it, scope.fresh(snake(it.name)));
  }
}

/** What the configuration gives stays as it is, if OCaml allows that. */
function kept(name: string, given: ReadonlySet<string>): string {
  return given.has(name) && isLowerName(name) ? name : snake(name);
}
