import type { Extern, Settings, TypeDefinition } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  Class,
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
  words,
} from "@tbnf/native";
import { externTypesOf, fieldsOf, ownDefinitions } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { BOXES, JDK } from "./jdk.ts";
import { CASES, isIdentifier, KEYWORDS } from "./syntax.ts";

/** Besides the keywords. A variable named `java` would hide the package. */
const RESERVED = [...KEYWORDS, ...words("java permits record sealed var yield")];
const OBJECT_METHODS = words("clone equals finalize getClass hashCode notify notifyAll toString wait");
/** The types that the support code adds to the parser's class for its users. */
export const PUBLIC_TYPES: readonly string[] = words(`ChannelToken CheckResult EntryPoint EntryPoints ExternResult
  LexerHandle Never Nullable OpenMark ParseErrorCode ParseException ParseOptions ParsedPrefix ParserHandle Position`);
/** Its other types, which give way to the grammar's. */
export const PRIVATE_TYPES: readonly string[] = words(
  "CharSet Conversions Halt Ints Match Pass RuleResult Tuple Wrapper",
);
/** Its members of the pass. */
export const PASS_MEMBERS: readonly string[] =
  words(`IDLE_ENGINES appended at attempt copy deepest deepestAt listOf pointAt
  pop reach run slice text textOf truncate`);

/** What would hide a class of the package from the support code. */
const IN_COMPANIONS = words("ACCESSORS Main Open SHAPES T");

const isOfArity = (name: string): boolean => /^(Tuple|Function)\d+$/i.test(name);

/** Whether the user may give the name to a class that the support code has to see. */
export function isFreeName(name: string): boolean {
  const isTaken = [...RESERVED, ...PUBLIC_TYPES, ...IN_COMPANIONS].includes(name) || JDK.has(name) || isOfArity(name);
  return isIdentifier(name) && !isTaken;
}

/** A class named `List` or `String` would hide the JDK's from the whole package. */
export function parserClassOf(settings: Settings): string {
  const name = CASES.pascal(settings.name);
  return isFreeName(name) && name !== "Token" && name.toLowerCase() !== "main" ? name : `${name}Parser`;
}

/** The class of the externs may be named by its file. */
export function externsClassOf(settings: Settings): string {
  const given = settings.givenExterns?.replace(/.*[\\/]/s, "").replace(/\.(java|js|ts)$/, "");
  return given ?? `${CASES.pascal(settings.name)}Externs`;
}

/** The spelling of all that is outside a method. Every type is nested in the parser's class, or in the externs'. */
export class Names {
  readonly parser: string;
  readonly externs: string;
  readonly token: string;
  readonly configured: Configured;
  readonly interfaces: Interfaces;
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  readonly entries: ReadonlyMap<Entry, string>;
  /** The types that the user declares in the class of the externs. */
  readonly externTypes: Map<string, string> = new Map();
  readonly #types: Scope;
  readonly #pass: Scope;
  readonly #externs = new Scope(new Set([...RESERVED, ...OBJECT_METHODS]));
  readonly #locals: ReadonlySet<string>;
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();
  /** The names of types, by their lower case. */
  readonly #folded = new Map<string, string>();

  constructor(context: TargetContext) {
    const { program, settings } = context;
    this.configured = configuredOf(context);
    const { builtIns, types, values } = this.configured;
    this.parser = parserClassOf(settings);
    this.externs = externsClassOf(settings);
    const wanted = builtIns.token?.replace(/.*\./s, "") ?? "";
    const isFree = isFreeName(wanted) && !["token", this.parser, this.externs].includes(wanted);
    this.token = isFree ? wanted : "Token";
    this.interfaces = new Interfaces(program.definitions);

    const own = new Scope(new Set([...RESERVED, ...JDK.keys(), "Context", this.parser, this.externs]));
    const outside = [builtIns.int, builtIns.float, builtIns.list, ...[...values].filter((it) => it.includes("."))];
    for (const path of externTypesOf(program)) {
      // It may be one that exists, such as `Object`, `byte[]` or `java.time.Instant`.
      if (types.has(path) && (!isIdentifier(path) || JDK.has(path))) outside.push(path);
      else this.externTypes.set(path, own.fresh(spell(path, types, "pascal")));
    }
    const heads = outside.flatMap((it) => (it && !JDK.has(it) ? it.replace(/[.<[].*/s, "") : []));
    const reserved = [...RESERVED, ...heads, this.parser, this.externs];
    this.#types = new Scope(new Set([...reserved, ...PUBLIC_TYPES, this.token]));
    this.#pass = new Scope(new Set([...reserved, ...OBJECT_METHODS, ...PASS_MEMBERS]));
    this.#locals = new Set([...reserved, "pass"]);
    for (const it of [...PUBLIC_TYPES, this.token]) this.#folded.set(it.toLowerCase(), it);

    const definitions = [...ownDefinitions(program), ...this.interfaces.wrappers];
    this.definitions = nameDefinitions(definitions, this.#types, (wish) => this.#spellType(wish));
    for (const it of PRIVATE_TYPES) this.#spellings.set(it, this.type(it));
    const points = new Scope(new Set([...RESERVED, ...OBJECT_METHODS]));
    const exported = program.entries.filter(({ rule }) => rule.exported);
    this.entries = new Map(exported.map((it) => [it, points.fresh(CASES.camel(it.rule.name))]));
    this.#nameEngine(program);
    for (const it of program.externs) this.extern(it);
  }

  /** What is not named yet is a member of the pass. */
  of(it: Class | Field | Routine | Variable): string {
    return remembered(this.#spellings, it, () =>
      it instanceof Class ? this.#nameClass(it, []) : this.member(it.name),
    );
  }

  ofSet(set: CharSet): string {
    return remembered(this.#spellings, set, () => this.#pass.fresh("CHARS"));
  }

  /** One of `PRIVATE_TYPES`. */
  private(name: string): string {
    return this.#spellings.get(name) ?? name;
  }

  /** A class of the JDK, as the parser's class sees it. */
  jdk(name: string): string {
    return this.#types.has(name) && JDK.has(name) ? `${JDK.get(name)}.${name}` : name;
  }

  /** For one more member of the pass. */
  member(wish: string): string {
    return this.#pass.fresh(CASES.camel(wish));
  }

  /** For one more nested class. */
  type(wish: string): string {
    return this.#types.fresh(this.#spellType(wish));
  }

  typeParameter(name: string): string {
    const wish = CASES.pascal(name);
    const hides = JDK.has(wish) || wish === "Context" || [...this.externTypes.values()].includes(wish);
    return remembered(this.#spellings, `<${name}>`, () => this.#types.fresh(hides ? `${wish}_` : wish));
  }

  locals(): Scope {
    return new Scope(this.#locals);
  }

  /** Within the class of the externs, which is flat. A path that the configuration gives is outside it, and has dots. */
  extern(extern: Extern): string {
    const { path, signature } = extern;
    const whole = path.join(".");
    // Overloads cannot differ in their results alone.
    return remembered(this.#spellings, signature.kind === "rule" ? extern : `value ${whole}`, () =>
      path.length > 1 && this.configured.values.has(whole) && path.every(isIdentifier)
        ? whole
        : this.#externs.fresh(spell(whole, this.configured.values, "camel")),
    );
  }

  externType(path: readonly string[]): string {
    const whole = path.join(".");
    const own = whole === "Context" ? whole : this.externTypes.get(whole);
    return own ? `${this.externs}.${own}` : whole;
  }

  field(owner: TypeDefinition, name: string): string {
    const names = remembered(this.#fields, owner, () => {
      const given = owner.origin === "declaration" ? this.configured.fields : new Set<string>();
      const scope = new Scope(new Set([...KEYWORDS, ...OBJECT_METHODS]));
      const all = scope.nameAll(fieldsOf(owner), (it) => spell(it, given, "camel"));
      return new Map(Array.from(all, ([field, spelling]) => [field.name, spelling]));
    });
    return names.get(name) ?? CASES.camel(name);
  }

  /** Each class is a file, so no two may differ in case alone. */
  #spellType(wish: string): string {
    let name = spell(wish, this.configured.types, "pascal");
    while (isOfArity(name) || BOXES.has(name) || remembered(this.#folded, name.toLowerCase(), () => name) !== name)
      name += "_";
    return name;
  }

  #nameClass(owner: Class, methods: readonly Routine[], wish = owner.name): string {
    const name = owner.isPublic ? wish : this.type(wish);
    this.#spellings.set(owner, name);
    const isPublic = (it: Routine): boolean => it.access !== "private";
    for (const members of [owner.fields, [...methods.filter(isPublic), ...methods.filter((it) => !isPublic(it))]]) {
      const scope = new Scope(new Set([...this.#locals, ...OBJECT_METHODS]));
      for (const it of members) this.#spellings.set(it, scope.fresh(CASES.camel(it.name)));
    }
    return name;
  }

  #nameEngine(program: Program): void {
    const { driver, arguments: given } = program;
    // The support code knows these by their names.
    for (const [name, it] of Object.entries({ ...driver, ...given, matchEnd: program.matchEnd }))
      this.#spellings.set(it, this.member(name));
    const engine = given.engine.type.kind === "object" ? given.engine.type.class : null;
    for (const [owner, methods] of program.classes)
      this.#nameClass(owner, methods, owner === engine ? "Engine" : owner.name);
    for (const it of [...program.state, ...program.routines]) this.of(it);
    for (const it of program.constants) this.#spellings.set(it, this.#pass.fresh(CASES.upper(it.name)));
  }
}

/** A name that the configuration gave stays as it is. */
function spell(wish: string, given: ReadonlySet<string>, style: "pascal" | "camel"): string {
  return given.has(wish) && isIdentifier(wish) ? wish : CASES[style](wish);
}
