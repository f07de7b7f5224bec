import { contentsOf, type Extern, expanded, type Settings, type TypeDefinition } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  type Class,
  type Configured,
  configuredOf,
  type Entry,
  type Field,
  nameDefinitions,
  type Routine,
  Scope,
  type TargetContext,
  type Type,
  type Variable,
} from "@tbnf/native";
import { remembered } from "@tbnf/runtime";
import { FIELD_NAMES, KEYWORDS, LOCAL_NAMES, MODULE_NAMES, TYPE_NAMES } from "./reserved.ts";
import { CASES } from "./syntax.ts";

/** The private names of the support code. */
const SUPPORT_NAMES = new Set(
  "_Context _FAIL _Fail _Halt _Parser _Ranges _Result_co _RuleResult _Value _idle_engines _index_of _new_context _room_for _run _text_of _units_of".split(
    " ",
  ),
);

/** `SQLiteParser` becomes `sqlite_parser`. */
const stemOf = (name: string): string => CASES.snake(name.replace(/(?<=\p{Lu})\p{Lu}/gu, (it) => it.toLowerCase()));

export function moduleNameOf({ name }: Settings): string {
  const own = stemOf(name);
  return MODULE_NAMES.has(own) || KEYWORDS.has(own) ? `${own}_parser` : own;
}

/** The externs module may be named by its file. */
export function externsModuleOf(settings: Settings): string {
  const given = settings.givenExterns?.replace(/.*[\\/]/s, "").replace(/\.(py|js|ts)$/, "");
  return given ?? `${stemOf(settings.name)}_externs`;
}

export function importOf(module: string, alias: string, settings: Settings): string {
  return `${settings.package ? `from ${settings.package} ` : ""}import ${module} as ${alias}`;
}

/** A name that the configuration gave stays in its case, if it is a plain one. */
function kept(name: string, given: ReadonlySet<string>): string | null {
  return given.has(name) && /^[a-z]\w*$/i.test(name) ? name : null;
}

/** The spelling of all that is outside a function. The engine's names start with an underscore, and no other does. */
export class Names {
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  readonly entries: ReadonlyMap<Entry, string>;
  readonly #configured: Configured;
  readonly #types = new Scope(TYPE_NAMES);
  readonly #private = new Scope(SUPPORT_NAMES);
  readonly #externs = new Scope(new Set([...FIELD_NAMES, "Context", "annotations", "grammar"]));
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();

  constructor(context: TargetContext) {
    const { program } = context;
    const configured = configuredOf(context);
    this.#configured = configured;
    for (const type of ["str", "bool", "token", "list"] as const) {
      const given = configured.builtIns[type];
      if (given && given.toLowerCase() !== type) configured.refuse(type, "in Python only int and float can be mapped");
    }
    const own = program.definitions.filter(({ kind }) => kind !== "extern");
    this.definitions = nameDefinitions(own, this.#types, (it) => kept(it, configured.types) ?? CASES.pascal(it));
    const parsers = new Scope(KEYWORDS, this.#types);
    const exported = program.entries.filter(({ rule }) => rule.exported);
    this.entries = new Map(exported.map((it) => [it, parsers.fresh(CASES.snake(`parse ${it.rule.name}`))]));

    const { driver, arguments: given } = program;
    this.#spellings.set(driver.newEngine, this.#private.fresh("_new_engine"));
    if (given.engine.type.kind === "object")
      this.#spellings.set(given.engine.type.class, this.#private.fresh("_Engine"));
    for (const [owner, methods] of program.classes) this.#nameMembers(owner, methods);
    const members = new Scope(new Set([...KEYWORDS, "text", "units", "length"]));
    for (const it of [driver.conclude, ...program.state, ...program.routines.filter(({ owner }) => owner)])
      remembered(this.#spellings, it, () => members.fresh(CASES.snake(it.name)));
    for (const it of program.routines)
      remembered(this.#spellings, it, () => this.#private.fresh(`_${CASES.snake(it.name)}`));
    for (const it of program.constants) this.#spellings.set(it, this.global(it.name));
    for (const it of program.sets) this.#spellings.set(it, this.global("chars"));
    for (const it of program.externs) this.extern(it);
  }

  of(it: Class | Field | Routine | Variable | CharSet): string {
    return this.#spellings.get(it) ?? "";
  }

  /** For a constant of the module. */
  global(wish: string): string {
    return this.#private.fresh(`_${CASES.upper(wish)}`);
  }

  typeParameter(name: string): string {
    return remembered(this.#spellings, `parameter ${name}`, () => this.#private.fresh(`_${CASES.pascal(name)}`));
  }

  locals(): Scope {
    return new Scope(LOCAL_NAMES, this.#types);
  }

  /** Within the externs module, which is flat. */
  extern({ path }: Extern): string {
    return remembered(this.#spellings, `value ${path.join(".")}`, () =>
      this.#externs.fresh(kept(path.join("."), this.#configured.values) ?? CASES.snake(path.join(" "))),
    );
  }

  /** The type of the externs that the configuration puts in the place of a number's, if it does. */
  mapped(type: Type): readonly string[] | null {
    const name = type.kind === "primitive" && (type.name === "int" || type.name === "float") ? type.name : null;
    const given = name && this.#configured.builtIns[name];
    return given && given !== name ? given.split(".") : null;
  }

  externType(path: readonly string[]): string {
    return remembered(this.#spellings, `type ${path.join(".")}`, () =>
      path.join() === "Context"
        ? "Context"
        : this.#externs.fresh(kept(path.join("."), this.#configured.types) ?? CASES.pascal(path.join(" "))),
    );
  }

  /** A field of a record, or the one that all the members of a union have. */
  field(owner: Type, name: string): string {
    const type = owner.kind === "named" ? expanded(owner) : owner;
    if (type.kind !== "named") return CASES.snake(name);
    const { definition } = type;
    if (definition.kind === "union" || definition.kind === "alias")
      return this.field(contentsOf(definition)[0] ?? { kind: "void" }, name);
    const names = remembered(this.#fields, definition, () => {
      const all = new Scope(FIELD_NAMES, this.#types).nameAll(
        definition.fields ?? [],
        (it) => kept(it, this.#configured.fields) ?? CASES.snake(it),
      );
      return new Map(Array.from(all, ([field, spelling]) => [field.name, spelling]));
    });
    return names.get(name) ?? CASES.snake(name);
  }

  #nameMembers(owner: Class, methods: readonly Routine[]): void {
    remembered(this.#spellings, owner, () => (owner.isPublic ? owner.name : this.#private.fresh(`_${owner.name}`)));
    const members = new Scope(FIELD_NAMES);
    for (const it of [...owner.fields, ...methods]) {
      const isHidden = owner.isPublic && !("access" in it && it.access !== "private");
      this.#spellings.set(it, members.fresh((isHidden ? "_" : "") + CASES.snake(it.name)));
    }
  }
}
