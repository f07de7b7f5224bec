import type { Extern, Settings, TypeDefinition } from "@tbnf/codegen";
import { BUILT_IN_TYPES, type CharSet } from "@tbnf/core";
import {
  type Class,
  type Configured,
  configuredOf,
  type Entry,
  type Field,
  Interfaces,
  nameDefinitions,
  type Program,
  type Routine,
  Scope,
  type TargetContext,
  type Variable,
  wordsOf,
} from "@tbnf/native";
import { externTypesOf, fieldsOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import {
  isIdentifier,
  KEYWORDS,
  NUMBER_TYPES,
  PASS_MEMBERS,
  PREDECLARED_TYPES,
  PUBLIC_NAMES,
  RESERVED,
  SUPPORT_NAMES,
} from "./reserved.ts";
import { CASES } from "./syntax.ts";

/** Letters that Unicode gained after the version that Go 1.21 knows. */
const RECENT_LETTERS = /[\u088f\u0c5c\u0cdc\u1c89\u1c8a\ua7cb-\ua7cf\ua7d2\ua7d4\ua7da-\ua7dc]/g;
const known = (name: string): string => name.replace(RECENT_LETTERS, (it) => `U${it.charCodeAt(0).toString(16)}`);

/** Only a capital exports a name, and some scripts have none. */
const exported = (wish: string): string => known(CASES.pascal(wish)).replace(/^(?!\p{Lu})/u, "X");
export const unexported = (wish: string): string => known(CASES.camel(wish)).replace(/^(?=\p{Lu})/u, "x");

const OWN_TYPES: Readonly<Record<string, string>> = { str: "string", bool: "bool", token: "Token" };

/** Of the package and its files. It has no underscore, since `x_test.go` and `x_linux.go` are not always built. */
export function stemOf({ name }: Settings): string {
  const stem = wordsOf(name, "ascii").join("").toLowerCase();
  return KEYWORDS.has(stem) || ["main", "init", "documentation"].includes(stem) ? `${stem}parser` : stem;
}

export const impliedPackage = ({ emit }: Settings): string | null => (emit.includes("main") ? "main" : null);

export const packageOf = (settings: Settings): string =>
  settings.package ?? impliedPackage(settings) ?? stemOf(settings);

/**
 * The spelling of all that is outside a function. The externs share the parser's package, so all that is private to
 * the parser starts with an underscore, and nothing else does.
 */
export class Names {
  readonly configured: Configured;
  readonly interfaces: Interfaces;
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  readonly entries: ReadonlyMap<Entry, string>;
  /** By their paths, the types that the externs define. */
  readonly externTypes: Map<string, string> = new Map();
  readonly #package = new Scope(new Set([...RESERVED, ...PUBLIC_NAMES]));
  readonly #private = new Scope(SUPPORT_NAMES);
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();

  constructor(context: TargetContext) {
    const { program } = context;
    this.configured = configuredOf(context);
    this.interfaces = new Interfaces(program.definitions);
    this.#takeBuiltIns();
    for (const it of externTypesOf(program)) this.externType([it]);
    const own = [...program.definitions.filter(({ kind }) => kind !== "extern"), ...this.interfaces.wrappers];
    this.definitions = nameDefinitions(own, this.#package, (it) => this.#typeName(it));
    const entries = program.entries.filter(({ rule }) => rule.exported);
    this.entries = new Map(entries.map((it) => [it, this.#package.fresh(`Parse${known(CASES.pascal(it.rule.name))}`)]));
    for (const it of program.externs) this.extern(it);
    this.#nameEngine(program);
  }

  of(it: Class | Field | Routine | Variable | CharSet): string {
    return this.#spellings.get(it) ?? "";
  }

  /** For one more function or variable of the parser's own. */
  private(wish: string): string {
    return this.#private.fresh(`_${unexported(wish)}`);
  }

  typeParameter(name: string): string {
    return remembered(this.#spellings, `parameter ${name}`, () => this.#package.fresh(this.#typeName(name)));
  }

  locals(): Scope {
    return this.#package.nested();
  }

  /** Go has no overloads, so one that is a check and a predicate too has two names. */
  extern({ path, signature }: Extern): string {
    const whole = path.join(".");
    return remembered(this.#spellings, `${signature.kind} ${whole}`, () =>
      this.#package.fresh(this.configured.values.has(whole) && isIdentifier(whole) ? whole : unexported(whole)),
    );
  }

  externType(path: readonly string[]): string {
    const whole = path.join(".");
    if (whole === "Context") return whole;
    if (PREDECLARED_TYPES.has(whole) && this.configured.types.has(whole)) return whole;
    return remembered(this.externTypes, whole, () => this.#package.fresh(this.#typeName(whole)));
  }

  field(owner: TypeDefinition, name: string): string {
    const names = remembered(this.#fields, owner, () => {
      const spell = (it: string): string => this.#given(it, this.configured.fields);
      const all = new Scope(new Set()).nameAll(fieldsOf(owner), spell);
      return new Map(Array.from(all, ([field, spelling]) => [field.name, spelling]));
    });
    return names.get(name) ?? exported(name);
  }

  /** What the configuration gives stays as it is, if that is exported. */
  #given(wish: string, given: ReadonlySet<string>): string {
    return given.has(wish) && isIdentifier(wish) && /^\p{Lu}/u.test(wish) ? wish : exported(wish);
  }

  #typeName(wish: string): string {
    return this.#given(wish, this.configured.types).replace(/^Tuple\d+$/, "$&_");
  }

  /** A number or a list may be a type of the externs, and a token may have a second name. */
  #takeBuiltIns(): void {
    const { builtIns, refuse } = this.configured;
    for (const type of BUILT_IN_TYPES) {
      const [name, own] = [builtIns[type] ?? type, OWN_TYPES[type]];
      const isNumber = type === "int" ? NUMBER_TYPES.has(name) : type === "float" && /^float(32|64)$/.test(name);
      if (name === type || name === own || isNumber) continue;
      if (type === "str" || type === "bool") refuse(type, `Go can only use ${own}`);
      else if (!isIdentifier(name) || this.#package.fresh(name) !== name)
        refuse(type, "that is no name which the parser's package can define");
    }
  }

  #nameEngine(program: Program): void {
    const { driver, arguments: given } = program;
    // The support code knows these by their names.
    if (given.engine.type.kind === "object")
      this.#spellings.set(given.engine.type.class, this.#private.fresh("_Engine"));
    for (const [name, it] of Object.entries(driver)) if (!it.owner) this.#spellings.set(it, this.private(name));
    for (const [owner, methods] of program.classes) {
      remembered(this.#spellings, owner, () => (owner.isPublic ? owner.name : this.#private.fresh(`_${owner.name}`)));
      const members = new Scope(KEYWORDS);
      for (const it of [...owner.fields, ...methods]) {
        const isPublic = "access" in it && it.access !== "private";
        this.#spellings.set(it, members.fresh((isPublic ? exported : unexported)(it.name)));
      }
    }
    const members = new Scope(new Set([...KEYWORDS, ...PASS_MEMBERS]));
    const own = [driver.conclude, program.matchEnd, ...program.state, ...program.routines.filter((it) => it.owner)];
    for (const it of own) remembered(this.#spellings, it, () => members.fresh(unexported(it.name)));
    for (const it of [...program.routines, ...program.constants])
      remembered(this.#spellings, it, () => this.private(it.name));
    for (const it of program.sets) this.#spellings.set(it, this.private("chars"));
  }
}
