import { contentsOf, type Extern, named, type Schema, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import { leastFixedPoint } from "@tbnf/core";
import { StructureKind } from "ts-morph";
import type { ModuleContext } from "./context.ts";
import { ExportedNames } from "./exported-names.ts";
import { type InlineSyntax, inlineSyntaxOf } from "./inline/syntax.ts";
import { moduleText } from "./module/assemble.ts";
import { asPath, importNamespace, importTypes } from "./module/imports.ts";
import { Linker } from "./module/linker.ts";
import { type Meaning, TYPE, VALUE } from "./module/scopes.ts";
import { printEach, type TopLevel } from "./module/structures.ts";
import {
  type Declared,
  declareConstructor,
  declareRecursiveTypes,
  declareType,
  unionText,
} from "./print/definitions.ts";
import { printContextType } from "./print/externs.ts";
import { TypePrinter } from "./print/types.ts";

/** The CommonJS form of a module needs these for itself, so a value is only exported under them. */
const COMMONJS_NAMES = ["Object", "exports", "require"];

/** The top level of a parser module: the names that its grammar defines, their declarations, and what it imports. */
export class ParserScope {
  readonly names: ExportedNames;
  readonly linker: Linker;
  readonly types: TypePrinter;
  /** The types of the externs module that have been printed, each with its number of parameters. */
  readonly externTypes: Map<string, number> = new Map();
  readonly externs: string;
  readonly inline: InlineSyntax;
  readonly #externTypesNamespace: string;
  readonly #schema: Schema;
  readonly #context: ModuleContext;
  /** By exported name, the values that are declared under another. */
  readonly #aliases = new Map<string, string>();
  #inhabited: ReadonlySet<TypeDefinition> | undefined;

  constructor(schema: Schema, context: ModuleContext) {
    this.#schema = schema;
    this.#context = context;
    this.names = new ExportedNames(schema, context);
    const { types, families, classes, values } = this.names;
    const users = new Map<string, Meaning>();
    for (const name of [...types.values(), ...Array.from(families.values(), ({ name }) => name)]) users.set(name, TYPE);
    for (const name of values) users.set(name, (users.get(name) ?? 0) | VALUE);
    this.inline = inlineSyntaxOf(context.analysis.grammar);
    for (const [name, meaning] of this.inline.declared) users.set(name, (users.get(name) ?? 0) | meaning);
    const linker = new Linker(users);
    for (const code of this.inline.files.keys())
      for (const { name } of this.inline.readsOf(code)) linker.pool.reserve(name);
    for (const name of values.filter((it) => COMMONJS_NAMES.includes(it)))
      this.#aliases.set(name, linker.pool.fresh(`${name}_`));
    for (const name of ["Grammar", "$rules", "$code", "$actions", "tokenize"]) linker.own(name, VALUE);
    linker.own("TokenKind", TYPE);
    const contextType = linker.own("Context", TYPE);
    this.linker = linker;
    this.externs = linker.own("externs", VALUE | TYPE);
    const isOneImport = asPath(context.settings.externs) === context.settings.externs;
    this.#externTypesNamespace = isOneImport ? this.externs : linker.own("externsTypes", VALUE | TYPE);
    this.types = new TypePrinter({
      pool: linker.pool,
      definition: (it) => (classes.has(it) ? this.value(types.get(it) ?? "").name : (types.get(it) ?? null)),
      runtime: (name) => linker.use(name),
      context: () => contextType,
      inlineType: (type) =>
        type.isInferred ? (context.inferred?.(type) ?? "unknown") : type.code.text.trim().replace(/\/\/.*$/, "$&\n"),
      externType: (path, arity) => {
        this.externTypes.set(path.join("."), arity);
        return [this.#externTypesNamespace, ...path].join(".");
      },
    });
  }

  /** How the value that is exported under this name is declared. */
  value(exported: string): Declared {
    const alias = this.#aliases.get(exported);
    return { name: alias ?? exported, isExported: alias === undefined };
  }

  /** Whether it has no value but null, which `tsc` drops from a union without `strictNullChecks`. */
  isEmpty(type: ValueType): boolean {
    const present = (part: ValueType): ValueType => (part.kind === "optional" ? present(part.item) : part);
    // An action in TypeScript that can only fail has that type too.
    const isNever = (part: ValueType): boolean =>
      part.kind === "never" || (part.kind === "inline" && this.types.of(part) === "never");
    const hasValues = (part: ValueType, known: ReadonlySet<TypeDefinition>): boolean =>
      part.kind === "named" ? known.has(part.definition) : !isNever(part);
    const membersOf = (it: TypeDefinition): readonly ValueType[] | null =>
      it.kind === "union" || it.kind === "alias" ? contentsOf(it).map(present) : null;
    this.#inhabited ??= leastFixedPoint(
      this.#schema.definitions,
      (it) => membersOf(it)?.flatMap((member) => (member.kind === "named" ? [member.definition] : [])) ?? [],
      (it, known) => membersOf(it)?.some((member) => hasValues(member, known)) ?? true,
    );
    return !hasValues(present(type), this.#inhabited);
  }

  /** The declared types, their constructors, and the types of rules. */
  declarations(): TopLevel[] {
    const { names, types } = this;
    const declare = (definition: TypeDefinition): TopLevel[] => {
      const [name, isClass] = [names.types.get(definition), names.classes.has(definition)];
      if (name === undefined || definition.origin === "anonymous") return [];
      return [declareType(definition, isClass ? this.value(name) : { name, isExported: true }, isClass, types)];
    };
    const { declared, definitions } = this.#schema;
    return [
      ...declared.all.flatMap(declare),
      ...Array.from(names.constructors, ([record, name]) =>
        declareConstructor(record, this.value(name), names.classes.has(record), types),
      ),
      ...definitions.slice(declared.all.length).flatMap(declare),
      ...Array.from(names.families.values(), ({ name, instances }): TopLevel => {
        const type = unionText(types.alternativesOf(instances.map((it) => named(it))));
        return { kind: StructureKind.TypeAlias, isExported: true, name, type };
      }),
      ...declareRecursiveTypes(names, types),
    ];
  }

  /** The type of the `context` option: what the externs ask for, and the `Context` of the grammar's TypeScript. */
  declareContext(externs: readonly Extern[]): TopLevel {
    const own = (this.inline.declared.get("Context") ?? 0) & TYPE ? ["Context"] : [];
    const demands = [...own, printContextType(externs, this.externs, this.types)];
    const type = demands.filter((it) => it !== "unknown").join(" & ") || "unknown";
    return { kind: StructureKind.TypeAlias, name: this.types.scope.context(), type };
  }

  /** What the reader came for goes `before` the runtime. What needs the runtime to have loaded goes `after`. */
  text(
    before: readonly TopLevel[],
    after: readonly TopLevel[],
    reexports: readonly string[],
    usesExternValues: boolean,
  ): string {
    const { settings, loadedRuntime } = this.#context;
    const { imports, declarations, exports } = this.linker.link(settings.runtime, reexports, loadedRuntime);
    const aliases = Array.from(this.#aliases, ([exported, name]) => `export { ${name} as ${exported} };`);
    const [head, tail] = [before, after].map((section) => printEach(section, (_, text) => text));
    const all = [
      ...imports,
      ...this.#importExterns(usesExternValues),
      ...(head ?? []),
      ...declarations,
      ...(tail ?? []),
    ];
    return moduleText([...all, ...exports, ...aliases], settings.path);
  }

  #importExterns(usesValues: boolean): string[] {
    const specifier = this.#context.settings.externs;
    const types = this.externTypes.size > 0 ? [importTypes(this.#externTypesNamespace, specifier)] : [];
    if (!usesValues) return types;
    if (this.#externTypesNamespace === this.externs) return importNamespace(this.externs, specifier);
    return [...types, ...importNamespace(this.externs, specifier, this.linker.pool.fresh("externsByUrl"))];
  }
}
