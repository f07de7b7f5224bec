import type { ts } from "ts-morph";
import type { Expression, Routine, Variable } from "../ir/ir.ts";
import type { Class, Field, Type } from "../ir/types.ts";
import type { Declaration } from "./declarations.ts";

// Declarations and the bodies of functions lead to each other, so the readers of bodies see declarations through these.

export interface Engine {
  readonly classes: EngineClasses;
  readonly sources: Map<Routine, ts.SignatureDeclaration>;
  declarationOf(name: string): Declaration | undefined;
  macroOf(name: string): ((...args: Expression[]) => Expression) | undefined;
  later(work: () => void): void;
  routine(name: string): Routine;
  value(name: string): Expression;
  typeNamed(name: string): Type;
  nameOfSupplied(type: Type): string | undefined;
  typeOf(node: ts.Node): Type;
}

export interface EngineClasses {
  classOf(type: Type, node: ts.Node): Class;
  fieldOf(type: Type, name: string, node: ts.Node): Field;
  findMethod(owner: Class, name: string): { node: ts.ClassElement } | null;
  nameOfCallable(owner: Class): string;
  method(owner: Class, name: string, from?: number): Routine;
  maker(owner: Class): Routine;
}

/** Where a method is read: the object, and the class in its lineage that has the source. */
export interface Receiver {
  readonly class: Class;
  readonly level: number;
  readonly self: Variable;
}
