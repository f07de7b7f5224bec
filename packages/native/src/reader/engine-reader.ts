import { BOOL, STR } from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";
import { ts } from "ts-morph";
import { read } from "../ir/build.ts";
import { type Expression, Routine, type Statement, Variable } from "../ir/ir.ts";
import { BUFFER, INT, optionalOf, type Type, VOID, vectorOf, WORD } from "../ir/types.ts";
import { Classes } from "./classes.ts";
import { commentOf, type Declaration, functionOf, NotPortable } from "./declarations.ts";
import type { Engine } from "./engine.ts";
import { FunctionReader } from "./statements.ts";

/** What the generator gives for some names of the engine, in place of what the source says or only declares. */
export interface Supplies {
  /** A type, or the name of the one class that stands for a base class, an interface or a function's type. */
  readonly types: Readonly<Record<string, Type | string>>;
  readonly values: Readonly<Record<string, () => Expression>>;
  /** Functions whose calls become other expressions. */
  readonly macros: Readonly<Record<string, (...args: Expression[]) => Expression>>;
  /** The bodies of functions, given their parameters and their result's type. */
  readonly bodies: Readonly<Record<string, (parameters: readonly Variable[], returns: Type) => Statement[]>>;
}

const KEYWORD_TYPES: ReadonlyMap<ts.SyntaxKind, Type> = new Map<ts.SyntaxKind, Type>([
  [ts.SyntaxKind.NumberKeyword, INT],
  [ts.SyntaxKind.BooleanKeyword, BOOL],
  [ts.SyntaxKind.StringKeyword, STR],
  [ts.SyntaxKind.VoidKeyword, VOID],
  [ts.SyntaxKind.NeverKeyword, VOID],
]);

const lookUp = <Value>(record: Readonly<Record<string, Value>>, name: string): Value | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined;

/**
 * Reads the engine's TypeScript, as far as it is asked for and leads. The source has passed `tsc`, so types follow from
 * its annotations, and an optional that is used as its value is known to have one.
 */
export class EngineReader implements Engine {
  readonly classes: Classes = new Classes(this);
  /** The source of each routine, which has the defaults of its parameters. */
  readonly sources: Map<Routine, ts.SignatureDeclaration> = new Map();
  readonly #declarations: ReadonlyMap<string, Declaration>;
  readonly #supplies: Supplies;
  readonly #routines = new Map<string, Routine>();
  readonly #variables = new Map<string, Variable>();
  readonly #pending: (() => void)[] = [];

  constructor(declarations: ReadonlyMap<string, Declaration>, supplies: Supplies) {
    this.#declarations = declarations;
    this.#supplies = supplies;
  }

  declarationOf(name: string): Declaration | undefined {
    return this.#declarations.get(name);
  }

  macroOf(name: string): Supplies["macros"][string] | undefined {
    return lookUp(this.#supplies.macros, name);
  }

  /** Bodies are read last, since they may call each other. */
  later(work: () => void): void {
    this.#pending.push(work);
  }

  finish(): void {
    for (let work = this.#pending.pop(); work; work = this.#pending.pop()) work();
  }

  routine(name: string): Routine {
    return remembered(this.#routines, name, () => {
      const declaration = this.declarationOf(name);
      const source = functionOf(declaration);
      if (!declaration || !source) throw new Error(`the engine has no function ${name}`);
      const routine = new Routine(name, this.typeOf(source.type ?? source));
      const reader = new FunctionReader(this, routine.returns);
      const supplied = lookUp(this.#supplies.bodies, name);
      routine.comment = commentOf(declaration);
      routine.parameters = reader.parameters(source);
      this.sources.set(routine, source);
      this.later(() => {
        routine.body = supplied ? supplied(routine.parameters, routine.returns) : reader.body(source);
      });
      return routine;
    });
  }

  /** A supplied value, a constant, or a `var`, which is state. */
  value(name: string): Expression {
    return lookUp(this.#supplies.values, name)?.() ?? read(this.variable(name));
  }

  variable(name: string): Variable {
    return remembered(this.#variables, name, () => {
      const declaration = this.declarationOf(name);
      if (!declaration || !ts.isVariableDeclaration(declaration)) throw new Error(`the engine has no variable ${name}`);
      const { type, initializer, parent } = declaration;
      const initial = initializer && new FunctionReader(this, VOID).constant(initializer, type && this.typeOf(type));
      // One that is only declared is an argument of the parser.
      const storage = initial && parent.flags & ts.NodeFlags.Const ? "constant" : "state";
      const variable = new Variable(name, initial?.type ?? this.typeOf(type ?? declaration), storage);
      variable.initial = initial ?? null;
      return variable;
    });
  }

  typeNamed(name: string): Type {
    const supplied = lookUp(this.#supplies.types, name) ?? name;
    if (typeof supplied !== "string") return supplied;
    if (supplied !== name) return this.typeNamed(supplied);
    if (name === "Int32Array" || name === "Uint8Array") return BUFFER;
    const declaration = this.declarationOf(name);
    if (declaration && ts.isTypeAliasDeclaration(declaration)) return this.typeOf(declaration.type);
    return { kind: "object", class: this.classes.named(name) };
  }

  /** The interface that says what fields a supplied type has. */
  nameOfSupplied(type: Type): string | undefined {
    return Object.entries(this.#supplies.types).find(([, supplied]) => supplied === type)?.[0];
  }

  typeOf(node: ts.Node): Type {
    if (ts.isArrayTypeNode(node)) return vectorOf(this.typeOf(node.elementType));
    if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node)) return this.typeOf(node.type);
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) return WORD;
    if (ts.isUnionTypeNode(node)) {
      const present = node.types.filter((it) => !["null", "undefined"].includes(it.getText()));
      const [first = VOID, ...rest] = present.map((it) => this.typeOf(it));
      if (rest.some((it) => it !== first)) throw new NotPortable(node, "a union of several types");
      return present.length < node.types.length ? optionalOf(first) : first;
    }
    if (ts.isIndexedAccessTypeNode(node)) {
      const owner = this.typeOf(node.objectType);
      return this.classes.fieldOf(owner, JSON.parse(node.indexType.getText()), node).type;
    }
    if (ts.isTypeReferenceNode(node)) {
      const [name, item] = [node.typeName.getText(), node.typeArguments?.[0]];
      if (name === "ArrayLike" && item) return vectorOf(this.typeOf(item));
      if (this.declarationOf(name) || name.endsWith("Array")) return this.typeNamed(name);
    }
    const keyword = KEYWORD_TYPES.get(node.kind);
    if (!keyword) throw new NotPortable(node, "a type that is missing or unknown");
    return keyword;
  }
}
