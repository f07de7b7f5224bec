import { headOf, type Local, substitute, subtermsOf, type TypedTerm } from "@tbnf/core";
import type { ModuleContext } from "../context.ts";
import type { NamePool } from "../module/names.ts";
import { type Code, memberAccess, quote } from "../module/syntax.ts";
import { isClass, typeParametersOf } from "./constructors.ts";
import type { DeclaredNames } from "./names.ts";
import type { TypeCode } from "./type-code.ts";

export interface Writers {
  readonly names: DeclaredNames;
  readonly types: TypeCode;
  readonly context: ModuleContext;
}

/**
 * Writes one action. Every binding and every use of a generic value has its types spelt out, so `tsc` is never left
 * to infer something other than the checker did.
 */
export class TermCode {
  readonly #writers: Writers;
  readonly #slot: (name: string) => string;
  readonly #pool: NamePool;
  readonly #locals = new Map<Local, string>();

  constructor(writers: Writers, slot: (name: string) => string, pool: NamePool) {
    this.#writers = writers;
    this.#slot = slot;
    this.#pool = pool;
  }

  /** The body of a function that returns the term's value. */
  statements(term: TypedTerm): Code {
    if (term.kind !== "let") return [`return ${this.expression(term)};`];
    const value = this.expression(term.value);
    const first = term.local ? `const ${this.#declare(term.local)} = ${value};` : `${value};`;
    return [first, ...this.statements(term.body)];
  }

  expression(term: TypedTerm): string {
    const { names, types } = this.#writers;
    const list = (items: readonly TypedTerm[]): string => items.map((item) => this.expression(item)).join(", ");
    switch (term.kind) {
      case "constant":
        if (typeof term.value === "string") return quote(term.value);
        return Object.is(term.value, -0) ? "-0" : `${term.value}`;
      case "slot":
        return this.#slot(term.name);
      case "local":
        return this.#locals.get(term.local) ?? term.local.name;
      case "global":
        return this.#global(term);
      case "apply":
        return `${this.#callee(term.callee)}(${list(term.args)})`;
      case "tuple":
      case "list":
        return `[${list(term.items)}]`;
      case "let":
        return `((): ${types.of(term.type)} => ${this.#arrowBody(term)})()`;
      case "lambda": {
        const read = new Set(subtermsOf(term.body).flatMap((part) => (part.kind === "local" ? [part.local] : [])));
        const parameters = term.parameters.map((local) => this.#declare(local, read.has(local) ? "" : "_"));
        return `(${parameters.join(", ")}): ${types.of(term.body.type)} => ${this.#arrowBody(term.body)}`;
      }
      case "member": {
        const head = headOf(term.object.type);
        const name = head.kind === "declared" ? names.ofField(term.name, head.declared) : term.name;
        return memberAccess(this.expression(term.object), name);
      }
    }
  }

  #global({ value, type, typeArguments }: TypedTerm & { kind: "global" }): string {
    const { names, types, context } = this.#writers;
    // Only functions can be generic, so any other extern is declared once for each type that it is used at.
    if (value.kind === "extern" && value.type.kind !== "function")
      return context.externs.value(names.pathOf(value), types.of(type));
    const kept = typeParametersOf(value);
    const args = types.argumentList(
      kept.map((name) => substitute({ kind: "parameter", name }, value.typeParameters, typeArguments)),
    );
    if (value.kind !== "extern")
      return (isClass(value, context) ? `new ${names.ofType(value)}` : names.ofConstructor(value)) + args;
    const inner = types.generic(kept);
    return context.externs.value(names.pathOf(value), inner.parameterList + inner.of(value.type)) + args;
  }

  #callee(term: TypedTerm): string {
    return term.kind === "lambda" ? `(${this.expression(term)})` : this.expression(term);
  }

  #arrowBody(term: TypedTerm): string {
    return term.kind === "let" ? `{ ${this.statements(term).join(" ")} }` : this.expression(term);
  }

  #declare(local: Local, prefix: string = ""): string {
    const name = this.#pool.fresh(local.name.startsWith(prefix) ? local.name : prefix + local.name);
    this.#locals.set(local, name);
    return `${name}: ${this.#writers.types.of(local.type)}`;
  }
}
