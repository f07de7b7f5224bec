import { type Extern, isSameType, type Settings, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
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
  words,
} from "@tbnf/native";
import { externTypesOf, fieldsOf, ownDefinitions } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { CASES, escaped, isIdentifier, KEYWORDS } from "./syntax.ts";

const OBJECT_MEMBERS = words("Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString");
const RECORD_MEMBERS = [...OBJECT_MEMBERS, ...words("Clone Deconstruct EqualityContract PrintMembers")];
/** What the support code adds to the parser's class, or needs to see from within it. */
export const PUBLIC_NAMES: readonly string[] = [
  ...OBJECT_MEMBERS,
  ...words(`ChannelToken CheckResult Children EntryPoints IJson INode IWrapper LexerHandle Never OpenMark Parse
    ParseErrorCode ParseException ParseOptions ParsePrefix ParserHandle ParserPass Position System TryParse Walk`),
];
/** Only a type with parameters can hide one of these. */
const GENERIC_NAMES = new Set(
  words("ExternResult Func IEnumerable IReadOnlyList List Optional Parser Result RuleResult Span Stack"),
);
/** What the support code adds to the class of a pass. */
export const PASS_NAMES: readonly string[] = words(`Appended At CharSet Decimal Fill Halt Hexadecimal IdleEngines
  IsTooDeep ItemsOf LacksStack Matches PointAt PointOf Pop Repeat Result RuleResult Run Slice TextOf Truncate _text`);

/** Whether the user may give the name to a class that the support code has to see. */
export function isFreeName(name: string): boolean {
  const taken = [...PUBLIC_NAMES, ...PASS_NAMES, ...words("Engine Failure Report")];
  return isIdentifier(name) && !KEYWORDS.has(name) && !taken.includes(name);
}

/** `Calc` for `CalcParser`. */
export function stemOf({ name }: Settings): string {
  return CASES.pascal(name).replace(/(?<=.)Parser$/, "");
}

/** The class of the externs may be named by its file. */
export function externsClassOf(settings: Settings): string {
  return settings.givenExterns?.replace(/.*[\\/]/s, "").replace(/\.(cs|js|ts)$/, "") ?? `${stemOf(settings)}Externs`;
}

/** The spelling of all that is outside a method. The grammar's types and `ParserPass` are nested in the parser's class. */
export class Names {
  readonly parser: string;
  readonly externs: string;
  readonly token: string;
  /** What comes before the full name of a type in the parser's namespace. */
  readonly global: string;
  readonly configured: Configured;
  readonly interfaces: Interfaces;
  /** Those that the parser declares. Any other alias is spelled out where it is used. */
  readonly definitions: ReadonlyMap<TypeDefinition, string>;
  readonly entries: ReadonlyMap<Entry, string>;
  /** The types that the user declares, beside the parser's class. */
  readonly externTypes: Map<string, string> = new Map();
  /** By their number of parameters, for the functions that `Func` cannot hold. */
  readonly delegates: Map<number, string> = new Map();
  readonly #types: Scope;
  readonly #pass: Scope;
  readonly #passTypes = new Set(["CharSet", "Halt"]);
  readonly #externs: Scope;
  readonly #spellings = new Map<unknown, string>();
  readonly #fields = new Map<TypeDefinition, Map<string, string>>();
  readonly #results: readonly ValueType[];
  readonly #numbered: ReadonlySet<string>;

  constructor(context: TargetContext) {
    const { program, settings, analysis } = context;
    this.configured = configuredOf(context);
    const { builtIns, types } = this.configured;
    const wanted = builtIns.token?.replace(/.*\./s, "") ?? "";
    this.token = wanted !== "token" && isFreeName(wanted) ? wanted : "Token";
    this.global = `global::${
      settings.package
        ?.split(".")
        .map((it) => `${escaped(it)}.`)
        .join("") ?? ""
    }`;
    this.parser = `${stemOf(settings)}Parser`;
    this.externs = externsClassOf(settings);
    this.interfaces = new Interfaces(program.definitions);
    this.#results = program.externs.flatMap(({ signature }) => (signature.kind === "rule" ? [signature.type] : []));
    this.#numbered = new Set(
      [...analysis.typing.values.values()].flatMap((it) => (it.kind === "case" && it.isNumbered ? [it.name] : [])),
    );

    const paths = [...this.configured.values].filter((it) => it.includes("."));
    const reserved = [...PUBLIC_NAMES, this.token, this.parser, this.externs, ...paths.map(headOf)];
    this.#nameExternTypes(program, new Scope(new Set(reserved)));
    const outside = [...this.externTypes.values(), builtIns.int ?? "", builtIns.float ?? ""];
    this.#types = new Scope(new Set([...reserved, ...outside.map(headOf)]));
    this.#pass = new Scope(new Set([...reserved, ...PASS_NAMES]));
    this.#externs = new Scope(new Set([...OBJECT_MEMBERS, "Context", "System", this.externs]));

    const own = ownDefinitions(program);
    const generic = new Set(own.filter((it) => this.interfaces.parametersOf(it).length > 0).map(({ name }) => name));
    const spelled = nameDefinitions([...own, ...this.interfaces.wrappers], this.#types, (wish) => {
      const name = spellType(wish, types, generic.has(wish));
      return generic.has(wish) && name === builtIns.list ? `${name}_` : name;
    });
    this.definitions = new Map(Array.from(spelled, ([it, name]) => [it, escapedType(name)]));

    const points = new Scope(new Set([...OBJECT_MEMBERS, "EntryPoints"]));
    const exported = program.entries.filter(({ rule }) => rule.exported);
    this.entries = new Map(exported.map((it) => [it, points.fresh(CASES.pascal(it.rule.name))]));
    this.#nameEngine(program);
    for (const it of program.externs) this.extern(it);
  }

  of(it: Class | Field | Routine | Variable | CharSet): string {
    return this.#spellings.get(it) ?? "";
  }

  /** For one more member of the pass. */
  member(wish: string): string {
    return this.#pass.fresh(CASES.pascal(wish));
  }

  /** Whether a type of the pass has this name, so that there the grammar's needs its class before it. */
  isHiddenInPass(name: string): boolean {
    return this.#passTypes.has(name);
  }

  delegateOf(count: number): string {
    return remembered(this.delegates, count, () => this.#types.fresh(`Func${count}`));
  }

  typeParameter(name: string): string {
    return remembered(this.#spellings, `parameter ${name}`, () => this.#types.fresh(`T${CASES.pascal(name)}`));
  }

  locals(): Scope {
    return new Scope(KEYWORDS, this.#pass);
  }

  /** Within the class of the externs, which is flat. A path that the configuration gives is outside it, and has dots. */
  extern({ path, signature }: Extern): string {
    const whole = path.join(".");
    // Overloads cannot differ in their results alone.
    const result = signature.kind === "rule" ? this.#results.findIndex((it) => isSameType(it, signature.type)) : -1;
    return remembered(this.#spellings, `value ${result} ${whole}`, () =>
      path.length > 1 && this.configured.values.has(whole) && path.every(isIdentifier)
        ? path.map(escaped).join(".")
        : escaped(this.#externs.fresh(spell(whole, this.configured.values))),
    );
  }

  externType(path: readonly string[]): string {
    return this.externTypes.get(path.join(".")) ?? `${this.externs}.Context`;
  }

  field(owner: TypeDefinition, name: string): string {
    const names = remembered(this.#fields, owner, () => {
      const own = owner.kind === "extern" ? this.externType(owner.path) : (this.definitions.get(owner) ?? "");
      const parameters = this.interfaces.parametersOf(owner).map((it) => this.typeParameter(it));
      const scope = new Scope(new Set([...RECORD_MEMBERS, own.replace("@", ""), ...parameters]));
      const isDeclared = owner.origin === "declaration";
      const isNumbered = isDeclared && owner.kind === "record" && this.#numbered.has(owner.tag ?? "");
      const given = isDeclared ? this.configured.fields : new Set<string>();
      const all = scope.nameAll(
        fieldsOf(owner),
        (it) => spell(it, given) + (isNumbered && /^value$/i.test(it) ? "0" : ""),
      );
      return new Map(Array.from(all, ([field, spelling]) => [field.name, escaped(spelling)]));
    });
    return names.get(name) ?? CASES.pascal(name);
  }

  #nameExternTypes(program: Program, scope: Scope): void {
    for (const whole of externTypesOf(program)) {
      // It may be one of C#'s own, such as `decimal`, `byte[]` or `System.DateTime`.
      const isGiven = this.configured.types.has(whole) && (!isIdentifier(whole) || BUILT_INS.has(whole));
      const isGeneric = program.definitions.some((it) => it.name === whole && it.typeParameters.length > 0);
      remembered(this.externTypes, whole, () =>
        isGiven ? whole : escapedType(scope.fresh(spellType(whole, this.configured.types, isGeneric))),
      );
    }
  }

  #nameEngine(program: Program): void {
    const { driver, arguments: given } = program;
    // The support code knows these by their names.
    if (given.engine.type.kind === "object") this.#spellings.set(given.engine.type.class, this.member("Engine"));
    for (const [name, it] of Object.entries(driver)) this.#spellings.set(it, this.member(name));
    for (const [owner, methods] of program.classes) {
      const name = remembered(this.#spellings, owner, () => (owner.isPublic ? owner.name : this.member(owner.name)));
      if (!owner.isPublic) this.#passTypes.add(name);
      const members = new Scope(new Set([...OBJECT_MEMBERS, name]));
      const isPublic = (it: Routine): boolean => it.access !== "private";
      for (const it of [...methods.filter(isPublic), ...owner.fields, ...methods.filter((it) => !isPublic(it))])
        this.#spellings.set(it, members.fresh(CASES.pascal(it.name)));
    }
    for (const it of [program.matchEnd, ...program.state])
      remembered(this.#spellings, it, () => this.#pass.fresh(`_${CASES.camel(it.name)}`));
    for (const it of [...program.routines, ...program.constants])
      remembered(this.#spellings, it, () => this.member(it.name.replace(/^[A-Z\d_]+$/, (all) => all.toLowerCase())));
    for (const it of program.sets) this.#spellings.set(it, this.member("chars"));
  }
}

const BUILT_INS = new Set(
  words("bool byte char decimal double float int long object sbyte short string uint ulong ushort"),
);

/** A name that the configuration gave stays as it is. */
function spell(wish: string, given: ReadonlySet<string>): string {
  return given.has(wish) && isIdentifier(wish) ? wish : CASES.pascal(wish);
}

function spellType(wish: string, given: ReadonlySet<string>, isGeneric: boolean): string {
  const name = spell(wish, given);
  return isGeneric && GENERIC_NAMES.has(name) ? `${name}_` : name;
}

/** C# warns of a type in lower case, which may become a keyword. */
function escapedType(name: string): string {
  return /^[a-z]+$/.test(name) ? `@${name}` : escaped(name);
}

function headOf(path: string): string {
  return path.replace("@", "").replace(/[.<[].*/s, "");
}
