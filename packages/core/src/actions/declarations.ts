import { didYouMean, placeOf, plural, type Reporter } from "../diagnostics.ts";
import type { Span } from "../model/source.ts";
import type { Declaration, Parameter, TypeTerm } from "../model/terms.ts";
import type { RuleTypes } from "./rule-types.ts";
import {
  type Constructor,
  type Declared,
  type DeclaredType,
  ERROR_TYPE,
  type Field,
  type GlobalValue,
  type Primitive,
  primitive,
  type Type,
} from "./types.ts";

interface TypeName {
  readonly arity: number;
  make(args: readonly Type[]): Type;
}

const plain = (type: Type): TypeName => ({ arity: 0, make: () => type });
const container = (kind: "list" | "optional"): TypeName => ({
  arity: 1,
  make: ([item = ERROR_TYPE]) => ({ kind, item }),
});

export const BUILT_IN_TYPES = ["int", "float", "str", "bool", "token", "list"] as const;

const BUILT_IN = new Map<string, TypeName>(
  BUILT_IN_TYPES.map((name) => [name, name === "list" ? container(name) : plain(primitive(name))]),
);

/** Typed BNF has no such types, so its grammars are free to use the names for their own. */
const FALLBACKS = new Map<string, TypeName>([
  ["optional", container("optional")],
  ["position", plain(primitive("position"))],
]);

const SPELLINGS = new Map([
  ["string", "str"],
  ["number", "int or float"],
  ["boolean", "bool"],
  ["Array", "list"],
]);

/** Whether it is a case of one field without a name, in parentheses. */
function hasNumberedField(declaration: Declaration): boolean {
  if (declaration.kind !== "case" || declaration.type.kind !== "function") return false;
  const [only, another] = declaration.type.parameters;
  return only !== undefined && !another && !only.isBare && (only.name ?? "_") === "_";
}

/** The declaration with such a field named as Typed BNF does. */
export function withNumberedField(declaration: Declaration): Declaration {
  if (declaration.kind !== "case" || declaration.type.kind !== "function" || !hasNumberedField(declaration))
    return declaration;
  const parameters = declaration.type.parameters.map((it) => ({ ...it, name: "value0" }));
  return { ...declaration, type: { ...declaration.type, parameters } };
}

/** What a grammar declares. Declarations may come in any order. */
export class Declarations {
  readonly types = new Map<string, DeclaredType>();
  readonly values = new Map<string, GlobalValue>();
  readonly #rules: RuleTypes;
  readonly #report: Reporter;

  constructor(declarations: readonly Declaration[], rules: RuleTypes, report: Reporter) {
    this.#rules = rules;
    this.#report = report;
    for (const declaration of declarations) {
      if (declaration.kind !== "case") this.#checkTypeParameters(declaration);
      if (declaration.kind === "type") this.#declareType(declaration);
    }
    for (const declaration of declarations) {
      if (declaration.kind === "type") this.#declareRecord(declaration);
      else if (declaration.kind === "case") this.#declareCase(declaration);
      else {
        const type = this.resolve(declaration.type, declaration.typeParameters);
        this.#add(this.values, { ...declaration, kind: "extern", type });
      }
    }
  }

  /** The type that the grammar means by a term, where `parameters` are the type parameters in scope. */
  resolve(term: TypeTerm, parameters: readonly string[] = []): Type {
    const within = (part: TypeTerm): Type => this.resolve(part, parameters);
    if (term.kind === "code") return { kind: "inline", code: term.code, isInferred: false };
    if (term.kind === "tuple") return { kind: "tuple", items: term.items.map(within) };
    if (term.kind === "function") {
      const inputs = term.parameters.map(({ name, type }) => ({ name, type: within(type) }));
      return { kind: "function", parameters: inputs, result: within(term.result) };
    }
    const args = term.args.map(within);
    const named = this.#findType(term.name, parameters);
    if (named?.arity === args.length) return named.make(args);
    if (named) {
      const message = `${term.name} takes ${plural(named.arity, "type argument", "no")}, but is given ${args.length}`;
      this.#report.error("type-arity", term.span, message);
    } else this.#reportUnknownType(term.name, term.span, parameters);
    return ERROR_TYPE;
  }

  /** The type that `@extern(f -> T)` names. */
  externType(path: readonly string[]): Type {
    const declared = this.types.get(path.join("::"));
    if (declared) return { kind: "declared", declared, args: declared.typeParameters.map(() => ERROR_TYPE) };
    const name = primitiveNamed(path);
    return name ? primitive(name) : { kind: "foreign", path };
  }

  #findType(name: string, parameters: readonly string[]): TypeName | undefined {
    if (parameters.includes(name)) return plain({ kind: "parameter", name });
    const declared = this.types.get(name);
    if (declared)
      return { arity: declared.typeParameters.length, make: (args) => ({ kind: "declared", declared, args }) };
    const rule = this.#rules.find(name);
    const fallback = FALLBACKS.get(name);
    return BUILT_IN.get(name) ?? (rule && !fallback?.arity ? plain(rule) : fallback);
  }

  #reportUnknownType(name: string, span: Span, parameters: readonly string[]): void {
    const known = [...parameters, ...BUILT_IN.keys(), ...this.types.keys(), ...FALLBACKS.keys(), ...this.#rules.names];
    const spelling = SPELLINGS.get(name);
    const guess = spelling ? `; did you mean ${spelling}?` : didYouMean(name, known);
    const hint = `declare it with \`type ${name}\` or \`extern type ${name}\`, or list it as a type parameter: <${name}>`;
    this.#report.error("undefined-type", span, `there is no type ${name}${guess}`, guess ? undefined : hint);
  }

  #checkTypeParameters({ name, nameSpan, typeParameters }: Declared): void {
    for (const repeated of typeParameters.filter((parameter, index) => typeParameters.indexOf(parameter) < index)) {
      this.#report.error("duplicate-declaration", nameSpan, `${name} has two type parameters named ${repeated}`);
    }
  }

  #declareType(declaration: Declaration & { kind: "type" }): void {
    const { name, nameSpan, doc, typeParameters, isExtern } = declaration;
    if (BUILT_IN.has(name)) this.#report.error("duplicate-declaration", nameSpan, `${name} is a built-in type`);
    else
      this.#add(this.types, {
        name,
        nameSpan,
        doc,
        typeParameters,
        isExtern,
        fields: declaration.fields && [],
        cases: [],
      });
  }

  #declareRecord(declaration: Declaration & { kind: "type" }): void {
    const owner = this.types.get(declaration.name);
    if (!declaration.fields || owner?.nameSpan !== declaration.nameSpan) return;
    owner.fields = this.#fields(declaration.fields, owner.typeParameters);
    if (!owner.isExtern) this.#add(this.values, constructorOf("record", owner, owner, owner.fields));
  }

  #declareCase(declaration: Declaration & { kind: "case" }): void {
    const owner = this.#ownerOf(declaration.name, declaration.type);
    if (!owner || declaration.type.kind !== "function") {
      // The name is still known, so that its uses are not reported as well.
      this.#add(this.values, { ...declaration, kind: "extern", typeParameters: [], type: ERROR_TYPE });
      return;
    }
    const fields = this.#fields(declaration.type.parameters, owner.typeParameters);
    const isNumbered = hasNumberedField(declaration);
    const value = { ...constructorOf("case", declaration, owner, fields), ...(isNumbered && { isNumbered }) };
    if (this.#add(this.values, value)) owner.cases.push(value);
  }

  #ownerOf(name: string, type: TypeTerm): DeclaredType | null {
    const refuse = (span: Span, message: string, hint?: string): null => {
      this.#report.error("invalid-case", span, message, hint);
      return null;
    };
    if (type.kind !== "function") {
      return refuse(type.span, `the case ${name} needs a function type`, "a case without fields is written `() -> T`");
    }
    const { result } = type;
    const owner = result.kind === "named" ? this.types.get(result.name) : undefined;
    if (!owner || result.kind !== "named") {
      if (this.resolve(result) === ERROR_TYPE) return null;
      return refuse(result.span, `the case ${name} must give a type that is declared with \`type\``);
    }
    if (owner.isExtern || owner.fields) {
      const what = owner.isExtern ? "an extern type" : "a record";
      return refuse(
        result.span,
        `${owner.name} is ${what} (declared at ${placeOf(owner.nameSpan)}), so it has no cases`,
      );
    }
    const written = result.args.map((arg) => (arg.kind === "named" && arg.args.length === 0 ? arg.name : "?"));
    if (written.join() === owner.typeParameters.join()) return owner;
    const parameters = owner.typeParameters.length > 0 ? `<${owner.typeParameters.join(", ")}>` : "";
    return refuse(result.span, `the case ${name} must give ${owner.name}${parameters}, as that type is declared`);
  }

  #fields(parameters: readonly Parameter[], typeParameters: readonly string[]): Field[] {
    const names = new Set<string>();
    return parameters.map((parameter, index) => {
      const isNamed = parameter.name !== null && parameter.name !== "_";
      const name = isNamed ? parameter.name : parameters.length === 1 ? "value" : `value${index}`;
      if (names.has(name)) this.#report.error("duplicate-declaration", parameter.span, `two fields are named ${name}`);
      names.add(name);
      return { name, type: this.resolve(parameter.type, typeParameters) };
    });
  }

  #add<Entry extends Declared>(table: Map<string, Entry>, entry: Entry): boolean {
    const first = table.get(entry.name);
    if (first) {
      const message = `${entry.name} is already declared at ${placeOf(first.nameSpan)}`;
      this.#report.error("duplicate-declaration", entry.nameSpan, message);
    } else table.set(entry.name, entry);
    return !first;
  }
}

function constructorOf(
  kind: Constructor["kind"],
  { name, nameSpan, doc }: Omit<Declared, "typeParameters">,
  owner: DeclaredType,
  fields: readonly Field[],
): Constructor {
  const { typeParameters } = owner;
  const args = typeParameters.map((name): Type => ({ kind: "parameter", name }));
  const result: Type = { kind: "declared", declared: owner, args };
  return {
    kind,
    name,
    nameSpan,
    doc,
    typeParameters,
    owner,
    fields,
    type: { kind: "function", parameters: fields, result },
  };
}

/** The built-in type that `@extern(f -> T)` means by a name from TypeScript, Rust or actions, if any. */
function primitiveNamed(path: readonly string[]): Primitive | null {
  const name = path.join(".");
  if (/^(string|String|str|char)$/.test(name)) return "str";
  if (/^(int|[iu](8|16|32|64|128|size))$/.test(name)) return "int";
  if (/^(float|f32|f64)$/.test(name)) return "float";
  return /^(boolean|bool)$/.test(name) ? "bool" : null;
}
