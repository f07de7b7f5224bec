import { contentsOf, mentionsOf, type RecordDefinition, type Schema, type TypeDefinition } from "@tbnf/codegen";
import { cyclesOf, getShape } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { ModuleContext } from "./context.ts";
import { NamePool, toIdentifier, wordsOf } from "./module/name-pool.ts";

/** The names that a parser module gives to what its grammar defines. Programs import them, so they never change. */
export class ExportedNames {
  /** A definition that is not here is written out wherever it is used. */
  readonly types: Map<TypeDefinition, string> = new Map();
  /** Anonymous definitions that hold themselves, which cannot be written without a name. They are not exported. */
  readonly recursive: ReadonlySet<TypeDefinition>;
  /** For each parametric rule, the union of its instances. */
  readonly families: Map<string, { name: string; instances: TypeDefinition[] }> = new Map();
  /** A class is its own constructor, unless the configuration gives that another name. */
  readonly constructors: Map<RecordDefinition, string> = new Map();
  readonly classes: ReadonlySet<TypeDefinition>;
  /** The parser of each `@export` rule. */
  readonly parsers: Map<string, string> = new Map();

  constructor(schema: Schema, { analysis, settings }: ModuleContext) {
    const usesClasses = settings.adtEncoding === "case-class";
    const records = schema.declared.all.filter((it) => it.kind === "record");
    this.classes = new Set(usesClasses ? records : []);
    // A module that exports a function named `then` is taken for a promise, and `import()` never gives it.
    const declaredPool = new NamePool(usesClasses ? ["then"] : []);
    const isCase = (it: TypeDefinition): number => Number(it.kind === "record" && it.tag !== null);
    for (const it of schema.declared.all.toSorted((a, b) => isCase(a) - isCase(b)))
      this.types.set(it, declaredPool.fresh(it.name));

    const valuePool = new NamePool(["then", ...Array.from(this.classes, (it) => this.types.get(it) ?? "")]);
    for (const record of records) {
      if (!usesClasses || record.constructorName !== record.name)
        this.constructors.set(record, valuePool.fresh(record.constructorName ?? record.name));
    }
    const values = this.values;
    const parserPool = new NamePool(values);
    for (const { name, exported } of analysis.grammar.rules) {
      if (exported) this.parsers.set(name, parserPool.fresh(values.includes(name) ? `${name}_` : name));
    }

    const declared = new Set(this.types.values());
    const pool = new NamePool(declared);
    const ofRules = schema.definitions.flatMap((definition) => {
      const { origin, name } = definition;
      if (typeof origin === "string") return [];
      // Other modules cannot spell out a type that only the grammar's TypeScript knows.
      const isInline = contentsOf(definition)
        .flatMap((it) => (it.kind === "named" && it.definition.origin === "anonymous" ? contentsOf(it.definition) : it))
        .some(({ kind }) => kind === "inline");
      const isSpelledOut =
        getShape(analysis, name).kind === "actions" &&
        !isInline &&
        (name !== origin.tag || declared.has(toIdentifier(name)));
      return isSpelledOut ? [] : [{ definition, name, tag: origin.tag }];
    });
    // Names that need no change are handed out first, so that they never get one.
    const needsChange = (name: string): number => Number(toIdentifier(name) !== name || declared.has(name));
    const plain = ofRules
      .filter(({ name, tag }) => name === tag)
      .sort((a, b) => needsChange(a.name) - needsChange(b.name));
    for (const { definition, name } of plain)
      this.types.set(definition, pool.fresh(declared.has(name) ? `${name}_` : name));
    const instances = ofRules.filter(({ name, tag }) => name !== tag);
    for (const { definition, tag } of instances)
      remembered(this.families, tag, () => ({ name: pool.fresh(tag), instances: [] })).instances.push(definition);
    for (const { definition, name } of instances) this.types.set(definition, pool.fresh(wordsOf(name)));
    for (const it of schema.definitions) if (it.origin === "label") this.types.set(it, pool.fresh(it.name));

    const isAnonymous = ({ origin }: TypeDefinition): boolean => origin === "anonymous";
    this.recursive = new Set(
      cyclesOf(schema.definitions.filter(isAnonymous), (it) => mentionsOf(it).filter(isAnonymous)).flat(),
    );
    for (const it of this.recursive) this.types.set(it, pool.fresh(`${wordsOf(it.name)}$type`));
  }

  /** For a module that imports the parser's as a namespace, and declares the recursive types again. */
  seenThrough(namespace: string, definition: TypeDefinition): string | null {
    const name = this.types.get(definition) ?? null;
    return name === null || this.recursive.has(definition) ? name : `${namespace}.${name}`;
  }

  /** Of classes, constructors and parsers. */
  get values(): string[] {
    return [
      ...Array.from(this.classes, (it) => this.types.get(it) ?? ""),
      ...this.constructors.values(),
      ...this.parsers.values(),
    ];
  }
}
