import { type Extern, expanded, named, type Settings, type TypeDefinition } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  type Class,
  type Configured,
  type Entry,
  type Field,
  nameDefinitions,
  type Program,
  type Routine,
  Scope,
  type Type,
  type Variable,
} from "@tbnf/native";
import type { Shapes, Variant } from "@tbnf/native/owned";
import { remembered } from "@tbnf/runtime";
import {
  ENGINE_NAMES,
  KEYWORDS,
  MODULE_NAMES,
  PARSER_MEMBERS,
  PATH_KEYWORDS,
  RAW_KEYWORDS,
  TYPE_NAMES,
} from "./reserved.ts";
import { CASES } from "./syntax.ts";

/** `SQLiteParser` becomes `sqlite_parser`. */
const stemOf = (name: string): string => CASES.snake(name.replace(/(?<=\p{Lu})\p{Lu}/gu, (it) => it.toLowerCase()));

const raw = (name: string): string => (RAW_KEYWORDS.has(name) ? `r#${name}` : name);

export const isIdentifier = (text: string): boolean => /^(?!_$)[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text);

export function moduleNameOf({ name }: Settings): string {
  const own = stemOf(name);
  return MODULE_NAMES.has(own) || KEYWORDS.has(own) ? `${own}_parser` : own;
}

/** The externs are a module beside the parser's, which may be named by its file, unless a path from `crate` is given. */
export function externsModuleOf(settings: Settings): { readonly name: string; readonly isSibling: boolean } {
  const given = settings.givenExterns;
  if (given !== null && /^crate(::\w+)*$/.test(given)) return { name: given, isSibling: false };
  const name = given?.replace(/[\\/]mod\.rs$/, "").replace(/.*[\\/]|\.(rs|js|ts)$/gs, "");
  return { name: name ?? `${stemOf(settings.name)}_externs`, isSibling: true };
}

export function externsImportOf(settings: Settings): string {
  const { name, isSibling } = externsModuleOf(settings);
  return `use ${isSibling ? "super::" : ""}${name}${name === "externs" ? "" : " as externs"};`;
}

/** The spelling of all that is outside a function. */
export class Names {
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  /** The names of an entry's functions, without `_with`. */
  readonly entries: ReadonlyMap<Entry, readonly string[]>;
  readonly #configured: Configured;
  readonly #types = new Scope(TYPE_NAMES);
  readonly #engine = new Scope(new Set([...KEYWORDS, ...TYPE_NAMES, ...ENGINE_NAMES]));
  readonly #locals = new Set([...KEYWORDS, ...ENGINE_NAMES]);
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();
  readonly #variants = new Map<TypeDefinition, readonly string[]>();
  /** For each module of the externs, the names in it. */
  readonly #externs = new Map<string, Scope>();
  readonly #externTypes = new Set<string>();

  constructor(program: Program, shapes: Shapes, configured: Configured) {
    this.#configured = configured;
    const own = shapes.definitions.filter(({ kind }) => kind !== "extern");
    this.definitions = nameDefinitions(own, this.#types, (it) => this.#spell(it, "types"));
    for (const it of own) {
      if (it.kind !== "union") continue;
      const scope = new Scope(PATH_KEYWORDS);
      this.#variants.set(
        it,
        shapes.variantsOf(named(it)).map(({ wish }) => scope.fresh(CASES.pascal(wish))),
      );
    }
    const parsers = new Scope(new Set());
    const pair = (wish: string): string => {
      let name = parsers.fresh(wish);
      while (parsers.has(`${name}_with`)) name = parsers.fresh(wish);
      parsers.fresh(`${name}_with`);
      return name;
    };
    const start = pair("parse");
    this.entries = new Map(
      program.entries.map((it) => [
        it,
        [...(it.isStart ? [start] : []), ...(it.rule.exported ? [pair(CASES.snake(`parse ${it.rule.name}`))] : [])],
      ]),
    );

    const { driver, arguments: given } = program;
    if (given.engine.type.kind === "object") this.#spellings.set(given.engine.type.class, "Engine");
    this.#spellings.set(driver.newEngine, this.#engine.fresh("new_engine"));
    for (const [owner, methods] of program.classes) this.#nameMembers(owner, methods);
    // A field and a method may share a name, but the support code's are reserved for both.
    const [fields, methods] = [0, 1].map(() => new Scope(new Set([...KEYWORDS, ...PARSER_MEMBERS])));
    for (const it of new Set([...Object.values(given), program.height, program.matchEnd, ...program.state]))
      this.#spellings.set(it, fields?.fresh(CASES.snake(it.name)) ?? "");
    for (const it of [driver.conclude, ...program.routines])
      remembered(this.#spellings, it, () => (it.owner ? methods : this.#engine)?.fresh(CASES.snake(it.name)) ?? "");
    for (const it of program.constants) this.#spellings.set(it, this.#engine.fresh(CASES.upper(it.name)));
    for (const it of program.sets) this.#spellings.set(it, this.#engine.fresh("CHARS"));
    for (const it of program.externs) this.extern(it);
  }

  of(it: Class | Field | Routine | Variable | CharSet): string {
    return this.#spellings.get(it) ?? "";
  }

  variant(union: TypeDefinition, { index }: Variant): string {
    return this.#variants.get(union)?.[index] ?? "";
  }

  /** For a function of the engine's module. */
  function(wish: string): string {
    return this.#engine.fresh(CASES.snake(wish));
  }

  /** Whether the engine's module has a name of its own that hides this one of the grammar's. */
  isHiddenInEngine(name: string): boolean {
    return ENGINE_NAMES.has(name) || this.#engine.has(name);
  }

  typeParameter(name: string): string {
    return remembered(this.#spellings, `parameter ${name}`, () => this.#types.fresh(CASES.pascal(name)));
  }

  locals(): Scope {
    return new Scope(this.#locals, this.#engine);
  }

  /** The path of a value within the externs. What starts with a capital before it is a type, and it is that type's. */
  extern({ path, signature }: Extern): readonly string[] {
    const isHook = signature.kind !== "value" && signature.kind !== "check" && signature.kind !== "rule";
    const owner = path.slice(0, -1);
    const isOfType = !isHook && /^[A-Z]/.test(owner.at(-1) ?? "");
    const before = isOfType ? this.externType(owner) : this.#modulesOf(owner);
    return [...before, this.#member(before, "values", path.at(-1) ?? "")];
  }

  externType(path: readonly string[]): readonly string[] {
    if (path.join() === "Context") return ["Context"];
    const before = this.#modulesOf(path.slice(0, -1));
    const all = [...before, this.#member(before, "types", path.at(-1) ?? "")];
    this.#externTypes.add(all.join("::"));
    return all;
  }

  isExternType(path: readonly string[]): boolean {
    return path.join() === "Context" || this.#externTypes.has(path.join("::"));
  }

  /** A field of a record, an extern type or a support type. */
  field(owner: Type, name: string | number): string {
    const type = owner.kind === "named" ? expanded(owner) : owner;
    if (typeof name === "number") return `${name}`;
    if (type.kind !== "named" || !("fields" in type.definition)) return CASES.snake(name);
    const { definition } = type;
    // As in peginator.
    const isText = typeof definition.origin === "object" && definition.origin.yields !== "structure";
    if (isText && name === "value") return "string";
    const names = remembered(this.#fields, definition, () => {
      const all = new Scope(PATH_KEYWORDS).nameAll(definition.fields ?? [], (it) => this.#spell(it, "fields"));
      return new Map(Array.from(all, ([field, spelling]) => [field.name, raw(spelling)]));
    });
    return names.get(name) ?? CASES.snake(name);
  }

  #spell(name: string, kind: "types" | "values" | "fields"): string {
    if (kind === "types") return CASES.pascal(name);
    return this.#configured[kind].has(name) && /^[a-z_][a-z\d_]+$/.test(name) ? name : CASES.snake(name);
  }

  #modulesOf(path: readonly string[]): string[] {
    const modules: string[] = [];
    for (const it of path) modules.push(this.#member(modules, "values", it));
    return modules;
  }

  #member(module: readonly string[], kind: "types" | "values", name: string): string {
    const key = module.join("::");
    const scope = remembered(this.#externs, key, () => new Scope(new Set([...PATH_KEYWORDS, ...TYPE_NAMES])));
    return remembered(this.#spellings, `${kind} ${key} ${name}`, () => raw(scope.fresh(this.#spell(name, kind))));
  }

  #nameMembers(owner: Class, methods: readonly Routine[]): void {
    remembered(this.#spellings, owner, () => this.#engine.fresh(owner.isPublic ? `Inner${owner.name}` : owner.name));
    for (const members of [owner.fields, methods]) {
      // An object is an `Rc`, whose own methods would come first.
      const scope = new Scope(new Set([...KEYWORDS, "clone", "into", "as_ref", "eq", "ne", "cmp", "min", "max"]));
      for (const it of members) this.#spellings.set(it, scope.fresh(CASES.snake(it.name)));
    }
  }
}
