import { BOOL, STR } from "@tbnf/codegen";
import { bind, compare, convert, evaluate, junction, not, primitive } from "../ir/build.ts";
import { type Expression, type Statement, Variable } from "../ir/ir.ts";
import { hasEffects } from "../ir/traverse.ts";
import { isText, type Type, WORD } from "../ir/types.ts";

/**
 * The locals and statements of a function that is being read. What an expression assigns becomes statements before it,
 * since most languages allow it nowhere else.
 */
export class BodyBuilder {
  protected scope = new Map<string, Variable>();
  /** The locals that are never assigned. */
  protected readonly fixed = new Set<Variable>();
  protected out: Statement[] = [];

  add(...statements: readonly Statement[]): void {
    this.out.push(...statements);
  }

  addEffect(value: Expression): void {
    if (hasEffects(value)) this.add(evaluate(value));
  }

  /** The statements that the work adds, and its result. */
  apart<Result>(work: () => Result): [Statement[], Result] {
    const [outer, own] = [this.out, [] as Statement[]];
    this.out = own;
    const result = work();
    this.out = outer;
    return [own, result];
  }

  scoped<Result>(work: () => Result): Result {
    const outer = this.scope;
    this.scope = new Map(outer);
    const result = work();
    this.scope = outer;
    return result;
  }

  define(name: string, type: Type, isFixed: boolean): Variable {
    const variable = new Variable(name, type);
    if (isFixed) this.fixed.add(variable);
    this.alias(name, variable);
    return variable;
  }

  alias(name: string, variable: Variable): void {
    this.scope.set(name, variable);
  }

  /** The value in a form that can be read twice. */
  named(value: Expression): Expression {
    const [object] = value.operands;
    const isPlain = value.operands.length === 0 || (value.kind === "member" && object?.kind === "variable");
    return isPlain && !hasEffects(value) ? value : bind(nameFor(value), value, this.out);
  }

  present(value: Expression): Expression {
    return value.type.kind === "optional" ? convert("narrow", value, value.type.item) : value;
  }

  /** Values that are evaluated in order, although later ones may add statements. */
  inOrder(parts: readonly (() => Expression)[]): Expression[] {
    let values: Expression[] = [];
    for (const part of parts) {
      const [statements, value] = this.apart(part);
      if (statements.length > 0)
        values = values.map((it) => (this.#isFixed(it) ? it : bind(nameFor(it), it, this.out)));
      this.add(...statements);
      values.push(value);
    }
    return values;
  }

  protected truthOf(value: Expression): Expression {
    const { type } = value;
    if (type.kind === "int") return compare(value, "!=", 0);
    if (isText(type)) return compare(value, "!=", "");
    if (type.kind !== "optional") return value;
    if (type.item.kind === "object" || type.item.kind === "vector") return not(primitive("isNull", BOOL, value));
    const named = this.named(value);
    return junction("and", [not(primitive("isNull", BOOL, named)), this.truthOf(this.present(named))]);
  }

  protected concat(parts: readonly Expression[]): Expression {
    const texts = parts.flatMap((part): readonly Expression[] => {
      const it = this.present(part);
      if (it.kind === "primitive" && it.primitive === "concat") return it.operands;
      if (it.kind === "constant" && it.value === "") return [];
      return [
        it.type.kind === "int" ? primitive("decimal", STR, it) : it.type === WORD ? convert("widen", it, STR) : it,
      ];
    });
    return texts.length === 1 && texts[0] ? texts[0] : primitive("concat", STR, ...texts);
  }

  #isFixed(value: Expression): boolean {
    if (value.kind === "variable") return value.variable.storage === "constant" || this.fixed.has(value.variable);
    return value.kind === "constant";
  }
}

export function nameFor(value: Expression): string {
  if (value.kind === "variable") return `old ${value.variable.name}`;
  return value.kind === "member" ? value.field.name : value.type.kind === "object" ? value.type.class.name : "value";
}
