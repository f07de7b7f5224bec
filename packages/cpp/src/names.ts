import { type Extern, isSameType, type Settings, type TypeDefinition } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  C_FAMILY_RESERVED,
  Cases,
  type Class,
  type Configured,
  type Entry,
  type Field,
  isMacroLike,
  nameDefinitions,
  type Program,
  type Routine,
  Scope,
  type Variable,
} from "@tbnf/native";
import { externTypesOf, fieldsOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { ENGINE_NAMES, isFreeGlobally, isIdentifier, isUsable, PUBLIC_NAMES } from "./reserved.ts";

export const CASES: Cases = new Cases("ascii");

const RESERVED: ReadonlySet<string> = new Set([...C_FAMILY_RESERVED, ...PUBLIC_NAMES]);

/** Of the files. `SQLiteParser` becomes `sqlite_parser`. */
export function stemOf({ name }: Settings): string {
  const stem = CASES.snake(name.replace(/\p{Lu}{2,}(?=\p{Ll})/gu, (run) => run[0] + run.slice(1).toLowerCase()));
  return stem === "main" ? "main_parser" : stem;
}

export function namespaceOf(settings: Settings): string[] {
  const stem = stemOf(settings);
  return settings.package?.split(/\.|::/) ?? [isFreeGlobally(stem) ? stem : `${stem}_parser`];
}

export function externsFileOf(settings: Settings): string {
  return settings.givenExterns?.replace(/.*[\\/]/s, "") ?? `${stemOf(settings)}_externs.hpp`;
}

/** A name in capitals may be a macro, so `EOF` becomes `Eof`. */
function pascal(wish: string): string {
  const own = CASES.pascal(wish);
  const name = isMacroLike(own) ? own.slice(0, 1) + own.slice(1).toLowerCase() : own;
  return isMacroLike(name) ? `${name}Type` : name;
}

/** A name that the configuration gave stays as it is. */
function spelled(wish: string, given: ReadonlySet<string>, spell: (wish: string) => string): string {
  return given.has(wish) && isUsable(wish) ? wish : spell(wish);
}

const snake = (wish: string): string => CASES.snake(wish);

/** The spelling of all that is outside a function. The fields of the engine's classes end in an underscore. */
export class Names {
  readonly namespace: string;
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  readonly entries: ReadonlyMap<Entry, readonly string[]>;
  /** Those that the user declares, by their dotted names. */
  readonly externTypes: Map<string, string> = new Map();
  readonly #configured: Configured;
  readonly #public = new Scope(RESERVED);
  readonly #engine: Scope;
  readonly #externs = new Scope(new Set([...RESERVED, "Context", "to_json"]));
  readonly #members = new Map<Routine["owner"], Scope>();
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();

  constructor(program: Program, settings: Settings, configured: Configured) {
    this.namespace = namespaceOf(settings).join("::");
    this.#configured = configured;
    const start = this.#public.fresh("parse");
    const own = program.definitions.filter(({ kind }) => kind !== "extern");
    this.definitions = nameDefinitions(own, this.#public, (it) => spelled(it, configured.types, pascal));
    const namesOf = ({ isStart, rule }: Entry): string[] => [
      ...(isStart ? [start] : []),
      ...(rule.exported ? [this.#public.fresh(snake(`parse ${rule.name}`))] : []),
    ];
    this.entries = new Map(program.entries.map((it) => [it, namesOf(it)]));
    for (const path of externTypesOf(program)) {
      const exists = path.startsWith("std.") || (configured.types.has(path) && !isUsable(path));
      if (!exists) this.externTypes.set(path, this.#externs.fresh(spelled(path, configured.types, pascal)));
    }
    for (const it of program.externs) this.#spellings.set(it, this.#nameExtern(it, program.externs));
    this.#engine = new Scope(new Set([...RESERVED, ...ENGINE_NAMES, ...this.definitions.values()]));
    this.#nameEngine(program);
  }

  of(it: Class | Field | Routine | Variable | CharSet): string {
    return this.#spellings.get(it) ?? "";
  }

  /** For one more function of the engine. */
  function(wish: string): string {
    return this.#engine.fresh(snake(wish));
  }

  locals(owner: Routine["owner"]): Scope {
    return (this.#members.get(owner) ?? this.#engine).nested();
  }

  typeParameter(name: string): string {
    return remembered(this.#spellings, `<${name}>`, () => {
      const wish = pascal(name);
      return this.#public.fresh(this.isInExterns(wish) ? `${wish}Parameter` : wish);
    });
  }

  isInExterns(name: string): boolean {
    return name === "Context" || this.#externs.has(name);
  }

  /** Within the namespace of the externs, which is flat. Null for one that the configuration finds elsewhere. */
  extern(extern: Extern): string | null {
    return this.#spellings.get(extern) || null;
  }

  field(owner: TypeDefinition, name: string): string {
    const names = remembered(this.#fields, owner, () => {
      const given = owner.origin === "declaration" ? this.#configured.fields : new Set<string>();
      // A field may not have the name of a type that its struct mentions.
      const scope = new Scope(C_FAMILY_RESERVED, this.#public);
      const all = scope.nameAll(fieldsOf(owner), (it) => spelled(it, given, snake));
      return new Map(Array.from(all, ([field, spelling]) => [field.name, spelling]));
    });
    return names.get(name) ?? snake(name);
  }

  /** Overloads cannot differ in their results alone, so extern rules of different types have a name each. */
  #nameExtern({ path, signature }: Extern, all: readonly Extern[]): string {
    const whole = path.join(".");
    const parts = whole.replace(/^::/, "").split(/\.|::/);
    if (this.#configured.values.has(whole) && parts.every(isIdentifier) && /\.|::/.test(whole)) return "";
    const first = all.findIndex(
      ({ signature: it }) => signature.kind === "rule" && it.kind === "rule" && isSameType(it.type, signature.type),
    );
    return remembered(this.#spellings, `extern ${whole} ${first}`, () =>
      this.#externs.fresh(spelled(whole, this.#configured.values, snake)),
    );
  }

  #nameEngine(program: Program): void {
    const { driver, arguments: given, classes } = program;
    // The support code knows these by their names.
    if (given.engine.type.kind === "object") this.#spellings.set(given.engine.type.class, "Engine");
    this.#spellings.set(program.failure, "Failure").set(program.report, "Report");
    for (const [name, it] of Object.entries(driver)) this.#spellings.set(it, this.function(name));
    for (const it of program.routines) remembered(this.#spellings, it, () => this.function(it.name));
    for (const it of program.constants) this.#spellings.set(it, this.#engine.fresh(`k${pascal(snake(it.name))}`));
    for (const it of program.sets) this.#spellings.set(it, this.#engine.fresh("kChars"));
    for (const it of classes.keys()) remembered(this.#spellings, it, () => this.#engine.fresh(it.name));
    this.#nameMembers("parser", [...new Set([...Object.values(given), program.matchEnd, ...program.state])], []);
    for (const [owner, methods] of classes) this.#nameMembers(owner, owner.fields, methods);
  }

  #nameMembers(owner: Class | "parser", fields: readonly (Field | Variable)[], methods: readonly Routine[]): void {
    const scope = this.#engine.nested();
    this.#members.set(owner, scope);
    const stems = new Scope(new Set());
    for (const it of fields) {
      const name = `${stems.fresh(snake(it.name))}_`;
      this.#spellings.set(it, scope.fresh(ENGINE_NAMES.has(name) ? `own_${name}` : name));
    }
    for (const it of methods) this.#spellings.set(it, scope.fresh(snake(it.name)));
  }
}
