import { remembered } from "@tbnf/runtime";
import { ts } from "ts-morph";
import { build, returning } from "../ir/build.ts";
import { type Expression, Routine, type Statement, Variable } from "../ir/ir.ts";
import { Class, type Field, optionalOf, type Type, VOID } from "../ir/types.ts";
import { baseNamesOf, commentOf, functionOf, NotPortable, nameOf } from "./declarations.ts";
import type { Engine, EngineClasses } from "./engine.ts";
import { FunctionReader } from "./statements.ts";

type Source = ts.ClassDeclaration | ts.InterfaceDeclaration;

/** Classes and interfaces. Each class gets its own copy of all that it inherits, so no call is dispatched. */
export class Classes implements EngineClasses {
  readonly #engine: Engine;
  readonly #classes = new Map<string, Class>();
  readonly #methods = new Map<string, Routine>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  named(name: string): Class {
    const known = this.#classes.get(name);
    if (known) return known;
    const lineage = this.#lineageOf(name);
    const made = new Class(name);
    made.comment = lineage[0] ? commentOf(lineage[0]) : null;
    this.#classes.set(name, made);
    for (const property of propertiesOf(lineage)) {
      const type = made.fields.some((it) => it.name === nameOf(property)) ? null : this.#typeOfProperty(property);
      if (type) made.fields.push({ name: nameOf(property), type, isAssigned: false });
    }
    return made;
  }

  /** The class that has the fields of a type. */
  classOf(type: Type, node: ts.Node): Class {
    if (type.kind === "object") return type.class;
    const name = this.#engine.nameOfSupplied(type);
    if (name === undefined) throw new NotPortable(node, `a ${type.kind} where an object is needed`);
    return this.named(name);
  }

  fieldOf(type: Type, name: string, node: ts.Node): Field {
    const field = this.classOf(type, node).fields.find((it) => it.name === name);
    if (!field) throw new NotPortable(node, `no field ${name}`);
    return field;
  }

  /** The first member of that name that is a function, from a level of the lineage on. */
  findMethod(owner: Class, name: string, from = 0): { level: number; node: ts.ClassElement } | null {
    for (const [level, source] of this.#lineageOf(owner.name).entries()) {
      const members = level >= from && ts.isClassDeclaration(source) ? source.members : [];
      const node = members.find((it) => nameOf(it) === name && functionOf(it));
      if (node) return { level, node };
    }
    return null;
  }

  /** The property whose arrow function is what an object does when it is called. */
  nameOfCallable(owner: Class): string {
    const members = this.#lineageOf(owner.name).flatMap((it) => (ts.isClassDeclaration(it) ? [...it.members] : []));
    return nameOf(members.find((it) => ts.isPropertyDeclaration(it) && functionOf(it)) ?? {});
  }

  method(owner: Class, name: string, from = 0): Routine {
    const found = this.findMethod(owner, name, from);
    const source = functionOf(found?.node);
    if (!found || !source) throw new Error(`the engine's ${owner.name} has no method ${name}`);
    const { level, node } = found;
    return remembered(this.#methods, `${owner.name} ${level} ${name}`, () => {
      const self = new Variable("self", { kind: "object", class: owner });
      const signature = this.#signatureOf(node) ?? source;
      const written = signature.type ?? source;
      const returns = written.kind === ts.SyntaxKind.ThisType ? self.type : this.#engine.typeOf(written);
      const isOverridden = this.findMethod(owner, name)?.level !== level;
      const routine = new Routine(isOverridden ? `inherited ${name}` : name, returns);
      const reader = new FunctionReader(this.#engine, returns, { class: owner, level, self });
      routine.owner = owner;
      routine.comment = commentOf(node);
      routine.parameters = [self, ...reader.parameters(source, signature)];
      this.#engine.sources.set(routine, source);
      this.#engine.later(() => {
        routine.body = reader.body(source);
      });
      return routine;
    });
  }

  /** Gives users the class. Returns all the methods that its source does not keep private. */
  publish(name: string): Routine[] {
    const owner = this.named(name);
    const [source] = this.#lineageOf(name);
    owner.isPublic = true;
    return (source && ts.isClassDeclaration(source) ? source.members : []).flatMap((node) => {
      if (!functionOf(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return [];
      const routine = this.method(owner, nameOf(node));
      routine.access = ts.isGetAccessor(node) ? "property" : "method";
      return [routine];
    });
  }

  /**
   * A function that builds an object. The leading statements of the constructors give values to fields, and only once
   * every field has one can the others use the object.
   */
  maker(owner: Class): Routine {
    return remembered(this.#methods, `new ${owner.name}`, () => {
      const self = new Variable("object", { kind: "object", class: owner });
      const routine = new Routine(`new ${owner.name}`, self.type);
      const lineage = this.#lineageOf(owner.name);
      const levels = lineage.flatMap((source, level) => {
        const node = ts.isClassDeclaration(source) ? source.members.find(ts.isConstructorDeclaration) : undefined;
        return node ? [{ node, reader: new FunctionReader(this.#engine, VOID, { class: owner, level, self }) }] : [];
      });
      const [first] = levels;
      routine.parameters = first?.reader.parameters(first.node) ?? [];
      if (first) this.#engine.sources.set(routine, first.node);
      const values = new Map<string, Expression>();
      const [before, after]: [Statement[], Statement[]] = [[], []];
      const construct = (index: number): void => {
        const { node, reader } = levels[index] ?? {};
        before.push(...(reader?.takePrologue() ?? []));
        for (const statement of node?.body?.statements ?? []) {
          const [args, base] = [superArgumentsOf(statement), levels[index + 1]];
          if (args && base && reader) base.reader.bindParameters(base.node, args, reader, before);
          if (args) construct(index + 1);
          const read = args ? [] : (reader?.statement(statement) ?? []);
          const [only] = read;
          const place = only?.kind === "assign" && only.place.kind === "member" ? only.place : null;
          const isFirst = place && !initializers.has(place.field.name) && !values.has(place.field.name);
          if (isFirst && only?.kind === "assign") values.set(place.field.name, only.value);
          else (ts.isVariableStatement(statement) ? before : after).push(...read);
        }
      };
      const initializers = new Map(
        propertiesOf(lineage).flatMap((it) =>
          ts.isPropertyDeclaration(it) && it.initializer ? [[nameOf(it), it.initializer] as const] : [],
        ),
      );
      this.#engine.later(() => {
        construct(0);
        const parts = owner.fields.map(({ name, type }) => {
          const initializer = initializers.get(name);
          const value = initializer
            ? new FunctionReader(this.#engine, VOID).constant(initializer, type)
            : values.get(name);
          if (!value) throw new Error(`the constructor of ${owner.name} gives no value to ${name}`);
          return value;
        });
        const made = build(self.type, parts);
        routine.body =
          after.length > 0
            ? [...before, { kind: "declare", variable: self, value: made }, ...after, returning(self)]
            : [...before, returning(made)];
      });
      return routine;
    });
  }

  /** The class or interface, and then its bases. */
  #lineageOf(name: string): Source[] {
    const source = this.#engine.declarationOf(name);
    if (!source || !(ts.isClassDeclaration(source) || ts.isInterfaceDeclaration(source)))
      throw new Error(`the engine has no class ${name}`);
    return [source, ...baseNamesOf(source).flatMap((base) => this.#lineageOf(base))];
  }

  /** An arrow function takes its types from the alias that its property has. */
  #signatureOf(node: ts.ClassElement): ts.SignatureDeclaration | null {
    const alias = ts.isPropertyDeclaration(node) ? this.#engine.declarationOf(node.type?.getText() ?? "") : undefined;
    return alias && ts.isTypeAliasDeclaration(alias) && ts.isFunctionTypeNode(alias.type) ? alias.type : null;
  }

  /** Null for an optional property that only TypeScript can have. */
  #typeOfProperty(property: ts.PropertyDeclaration | ts.PropertySignature): Type | null {
    const initializer = ts.isPropertyDeclaration(property) ? property.initializer : undefined;
    if (!property.type && initializer) return new FunctionReader(this.#engine, VOID).constant(initializer).type;
    try {
      const type = this.#engine.typeOf(property.type ?? property);
      return property.questionToken ? optionalOf(type) : type;
    } catch (error) {
      if (error instanceof NotPortable && property.questionToken) return null;
      throw error;
    }
  }
}

/** Those of the bases first. */
function propertiesOf(lineage: readonly Source[]): (ts.PropertyDeclaration | ts.PropertySignature)[] {
  const members = lineage.toReversed().flatMap((source): ts.Node[] => [...source.members]);
  return members
    .filter((it) => ts.isPropertyDeclaration(it) || ts.isPropertySignature(it))
    .filter((it) => !functionOf(it));
}

function superArgumentsOf(statement: ts.Statement): readonly ts.Expression[] | null {
  const call = ts.isExpressionStatement(statement) && ts.isCallExpression(statement.expression) && statement.expression;
  return call && call.expression.kind === ts.SyntaxKind.SuperKeyword ? call.arguments : null;
}
