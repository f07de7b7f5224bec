import type { Settings, TypeDefinition } from "@tbnf/codegen";
import {
  C_FAMILY_RESERVED,
  Cases,
  type Class,
  type Configured,
  configuredOf,
  type Entry,
  type Field,
  Interfaces,
  isMacroLike,
  nameDefinitions,
  type Program,
  type Routine,
  Scope,
  type TargetContext,
  type Variable,
  words,
} from "@tbnf/native";
import { externTypesOf, fieldsOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { COMPANION_NAMES, PRIVATE_NAMES, PUBLIC_NAMES, withPrefix } from "./support.ts";

export const CASES: Cases = new Cases("ascii");

export const isIdentifier = (text: string): boolean => /^[A-Za-z][A-Za-z\d]*(_[A-Za-z\d]+)*$/.test(text);

export const INTEGER_TYPE = /^(u?int(8|16|32|64|max|ptr)_t|size_t|ptrdiff_t|int|unsigned|short|long)$/;
export const REAL_TYPE = /^(float|double)$/;

/** A file named for a standard header would be included in its place. */
const TAKEN_FILES =
  words(`main assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
  stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype
  alloca endian fcntl features memory pthread sched strings unistd`);

/** Capitals do not divide it, or SQLite would be two words. */
const nameOf = ({ name }: Settings): string => CASES.snake(name.toLowerCase());

export function stemOf(settings: Settings): string {
  const stem = nameOf(settings);
  return TAKEN_FILES.includes(stem) ? `${stem}_parser` : stem;
}

export const prefixOf = (settings: Settings): string => settings.package ?? nameOf(settings);

/** Those of the support code that macros define, and that the generator writes for it. */
const MORE_PRIVATE = ["State", "start_state", "new_int_vector", "push_int_vector", "push_str_vector"].concat(
  ["int", "str"].flatMap((it) => [`pop_${it}_vector`, `reverse_${it}_vector`]),
);
const MORE_PUBLIC = "ChannelToken Never LexerHandle ParserHandle new_context walk".split(" ").map((it) => `tbnf_${it}`);

/** A union holds its members in place, so none is a value of it as it is. */
class Variants extends Interfaces {
  override implements(): boolean {
    return false;
  }
}

/** The spelling of all that is outside a function. What other files can see has the prefix. */
export class Names {
  readonly prefix: string;
  readonly configured: Configured;
  readonly interfaces: Interfaces;
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  /** The function that parses from each exported rule, and the one that walks its value. */
  readonly entries: ReadonlyMap<Entry, Record<"parse" | "walk", string>>;
  /** By their paths, the types that the externs define. */
  readonly externTypes: Map<string, string> = new Map();
  readonly #file: Scope;
  /** Of any function so far. A helper that is named later must not be hidden by one. */
  readonly #locals = new Set<string>();
  readonly #spellings = new Map<Class | Field | Routine | Variable, string>();
  readonly #printers = new Map<string, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();

  constructor(context: TargetContext) {
    const { program, settings } = context;
    this.prefix = prefixOf(settings);
    this.configured = configuredOf(context);
    this.interfaces = new Variants(program.definitions);
    const fixed = [...PUBLIC_NAMES, ...MORE_PUBLIC].map((it) => withPrefix(it, this.prefix));
    this.#file = new Scope(new Set([...C_FAMILY_RESERVED, ...fixed, ...PRIVATE_NAMES, ...MORE_PRIVATE, "p"]));
    for (const it of externTypesOf(program)) this.externType([it]);
    const own = [...program.definitions.filter(({ kind }) => kind !== "extern"), ...this.interfaces.wrappers];
    this.definitions = nameDefinitions(own, this.#file, (it) => this.#typeName(it));
    const functionsOf = ({ rule }: Entry) => ({
      parse: this.function(`parse ${rule.name}`),
      walk: this.function(`walk ${rule.name}`),
    });
    this.entries = new Map(program.entries.filter(({ rule }) => rule.exported).map((it) => [it, functionsOf(it)]));
    this.#nameEngine(program);
  }

  of(it: Class | Field | Routine | Variable): string {
    return this.#spellings.get(it) ?? "";
  }

  /** Gives a name to a routine or a constant that the target has made. */
  named<Item extends Routine | Variable>(it: Item, name: string): Item {
    this.#spellings.set(it, name);
    return it;
  }

  /** One of the support code's public names. */
  fixed(name: string): string {
    return `${this.prefix}_${name}`;
  }

  bare(name: string): string {
    return name.startsWith(`${this.prefix}_`) ? name.slice(this.prefix.length + 1) : name;
  }

  /** One more name of the file, as near to the wish as can be. */
  fresh(wish: string): string {
    for (;;) {
      const name = this.#file.fresh(wish);
      if (!this.#locals.has(name)) return name;
    }
  }

  function(wish: string): string {
    const name = this.fixed(this.configured.values.has(wish) && isIdentifier(wish) ? wish : CASES.snake(wish));
    return this.fresh(COMPANION_NAMES.includes(name) ? `${name}_` : name);
  }

  macro(...parts: readonly string[]): string {
    return this.fresh([this.prefix.toUpperCase(), ...parts.map((it) => CASES.upper(it))].join("_"));
  }

  helper(wish: string): string {
    return this.fresh(CASES.snake(wish));
  }

  /** Hands out the names of one function. */
  locals(): (wish: string) => string {
    const scope = this.#file.nested();
    return (wish) => {
      const name = scope.fresh(CASES.snake(wish));
      this.#locals.add(name);
      return name;
    };
  }

  /** The configuration may give one of C's own types, which is then used as it is. */
  externType(path: readonly string[]): string {
    const whole = path.join(".");
    const isScalar = INTEGER_TYPE.test(whole) || REAL_TYPE.test(whole);
    if (isScalar && this.configured.types.has(whole)) return whole;
    if (whole === "Context") return `${this.fixed(whole)} *`;
    return `${remembered(this.externTypes, whole, () => this.fresh(this.#typeName(whole)))} *`;
  }

  /** The function that writes a value of an extern type as JSON, which only `main` calls. */
  printerOf(type: string): string {
    return remembered(this.#printers, type, () => this.function(`print ${this.bare(type)}`));
  }

  field(owner: TypeDefinition, name: string): string {
    const names = remembered(this.#fields, owner, () => {
      const isKept = (it: string): boolean =>
        this.configured.fields.has(it) && isIdentifier(it) && !isMacroLike(it) && !this.#file.has(it);
      const all = new Scope(C_FAMILY_RESERVED).nameAll(fieldsOf(owner), (it) => (isKept(it) ? it : CASES.snake(it)));
      return new Map(Array.from(all, ([field, spelling]) => [field.name, spelling]));
    });
    return names.get(name) ?? CASES.snake(name);
  }

  #typeName(wish: string): string {
    return this.fixed(this.configured.types.has(wish) && isIdentifier(wish) ? wish : CASES.pascal(wish));
  }

  #nameEngine(program: Program): void {
    const { driver, arguments: given } = program;
    // The support code knows these by their names.
    if (given.engine.type.kind === "object") this.#spellings.set(given.engine.type.class, "Engine");
    for (const it of ["newEngine", "conclude", "reportOfInvalidText"] as const) this.named(driver[it], CASES.snake(it));
    for (const [owner, methods] of program.classes) {
      const isKnown = ["Failure", "Report", "OpenMark"].includes(owner.name);
      const spell = (): string => (owner.isPublic ? this.fixed(owner.name) : this.fresh(CASES.pascal(owner.name)));
      remembered(this.#spellings, owner, () => (isKnown ? owner.name : spell()));
      const members = new Scope(C_FAMILY_RESERVED);
      for (const it of owner.fields) this.#spellings.set(it, members.fresh(CASES.snake(it.name)));
      for (const it of methods) {
        const wish = `${owner.name.replace(/Handle$/, "")} ${it.name}`;
        this.named(it, it.access === "private" ? this.helper(wish) : this.function(wish));
      }
    }
    const members = new Scope(new Set([...C_FAMILY_RESERVED, ...STATE_MEMBERS]));
    for (const it of new Set([program.matchEnd, ...program.state])) this.named(it, members.fresh(CASES.snake(it.name)));
    for (const it of program.routines) remembered(this.#spellings, it, () => this.helper(it.name));
    for (const it of program.constants) this.named(it, this.fresh(CASES.upper(it.name)));
  }
}

const STATE_MEMBERS =
  words(`text length tree kept scratch heap joined joined_length joined_capacity stack_floor stack_range
  rejection failure fault escape`);
