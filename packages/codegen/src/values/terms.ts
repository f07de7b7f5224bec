import { type Constructor, fieldsOf, headOf, type Local, type TypedTerm } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { Renamer } from "../renamer.ts";
import { typeParametersOf } from "../schema/declarations.ts";
import type { Schema } from "../schema/schema.ts";
import { expanded, type FunctionValueType, NEVER, named, type ValueType } from "../schema/types.ts";
import { apply, build, declare, expression, field, lambda, returning, widen } from "../tree/build.ts";
import { simplify } from "../tree/simplify.ts";
import { type Expression, type Statement, Variable } from "../tree/tree.ts";
import type { Externs } from "./externs.ts";

type Global = TypedTerm & { kind: "global" };

/** What the terms of one action can name, besides what they bind themselves. */
export interface TermScope {
  readonly schema: Schema;
  readonly externs: Externs;
  readonly rename: Renamer;
  /** The value of a variable of the arm. Null for a member of it that has to be read. */
  variable(name: string, member: string | null): Expression | null;
  readonly position: Variable;
}

/** Lowers the term of an action. The checker lets a value stand for a wider type; here each such step is explicit. */
export class TermLowering {
  readonly #scope: TermScope;
  readonly #locals = new Map<Local, Variable>();

  constructor(scope: TermScope) {
    this.#scope = scope;
  }

  /** The body of a function that returns the term's value. */
  body(term: TypedTerm, wanted: ValueType): Statement[] {
    const statements: Statement[] = [];
    let rest = term;
    for (; rest.kind === "let"; rest = rest.body) {
      statements.push(
        declare(this.#local(rest.local ?? { name: "_", type: rest.value.type }), this.#value(rest.value)),
      );
    }
    return simplify([...statements, returning(widen(this.#value(rest), wanted))]);
  }

  #value(term: TypedTerm): Expression {
    const type = this.#scope.schema.of(term.type);
    return widen(this.#atOwnType(term, type), type);
  }

  #atOwnType(term: TypedTerm, type: ValueType): Expression {
    const { schema, rename } = this.#scope;
    const shown = expanded(type);
    switch (term.kind) {
      case "constant":
        return { ...expression(term.value), type };
      case "slot":
        return this.#scope.variable(term.name, null) ?? expression(this.#scope.position);
      case "local":
        return expression(this.#local(term.local));
      case "global":
        return this.#global(term, type);
      case "apply": {
        const { parameters, result } = signatureOf(schema.of(term.callee.type));
        const args = term.args.map((arg, index) => widen(this.#value(arg), parameters[index]?.type ?? NEVER));
        const { callee } = term;
        if (callee.kind === "global" && callee.value.kind !== "extern")
          return this.#construct(callee, callee.value, args);
        return apply(this.#value(callee), result, args);
      }
      case "tuple":
      case "list": {
        const typeAt = (index: number): ValueType =>
          (shown.kind === "tuple" ? shown.items[index] : shown.kind === "list" ? shown.item : null) ?? NEVER;
        return build(
          shown,
          term.items.map((item, index) => widen(this.#value(item), typeAt(index))),
        );
      }
      case "let": {
        const body = this.body(term, type);
        return body[0]?.kind === "return" ? body[0].value : apply(lambda([], type, body), type, []);
      }
      case "lambda": {
        const returns = schema.of(term.body.type);
        return lambda(
          term.parameters.map((local) => this.#local(local)),
          returns,
          this.body(term.body, returns),
        );
      }
      case "code":
        throw new Error("TypeScript can only be a whole action");
      case "member": {
        const { object, name } = term;
        const head = headOf(object.type);
        const own = fieldsOf(head).find((it) => it.name === name)?.type;
        const key = head.kind === "declared" ? rename("rename_field", name, head.declared) : name;
        const known = object.kind === "slot" ? this.#scope.variable(object.name, name) : null;
        return known ?? field(this.#value(object), key, own ? schema.of(own) : type);
      }
    }
  }

  #global(term: Global, type: ValueType): Expression {
    const { schema, externs, rename } = this.#scope;
    const { value } = term;
    if (value.kind !== "extern") {
      const { parameters, result } = signatureOf(type);
      const inputs = parameters.map(({ name, type }) => new Variable(name ?? "value", type));
      return lambda(inputs, result, [returning(widen(this.#construct(term, value, inputs.map(expression)), result))]);
    }
    // Only functions can be generic, so any other extern is bound once for each type that it is used at.
    const isFunction = value.type.kind === "function";
    const [typeParameters, typeArguments] = [typeParametersOf(value), this.#typeArguments(term)];
    const isGenericConstant = !isFunction && typeParameters.length > 0;
    const extern = externs.bind(rename("rename_var", value.name, value).split("."), {
      kind: "value",
      type: isFunction ? schema.of(value.type) : type,
      typeParameters: isFunction ? typeParameters : [],
      ...(isGenericConstant && { generic: { type: schema.of(value.type), typeParameters, typeArguments } }),
    });
    return { kind: "extern", extern, typeArguments: isFunction ? typeArguments : [], type, operands: [] };
  }

  /** With `--positions`, a case has one more field than its constructor has arguments. */
  #construct(term: Global, value: Constructor, args: readonly Expression[]): Expression {
    const record = this.#scope.schema.declared.ofConstructor(value);
    const position = record.fields.length > args.length ? [this.#scope.position] : [];
    return build(named(record, this.#typeArguments(term)), [...args, ...position]);
  }

  #typeArguments({ value, typeArguments }: Global): ValueType[] {
    const kept = typeParametersOf(value);
    return typeArguments
      .filter((_, index) => kept.includes(value.typeParameters[index] ?? ""))
      .map((it) => this.#scope.schema.of(it));
  }

  #local(local: Local): Variable {
    return remembered(this.#locals, local, () => new Variable(local.name, this.#scope.schema.of(local.type)));
  }
}

function signatureOf(type: ValueType): FunctionValueType {
  const shown = expanded(type);
  if (shown.kind !== "function") throw new Error(`a value of the kind ${shown.kind} cannot be called`);
  return shown;
}
