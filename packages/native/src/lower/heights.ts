import type { Label, TypeDefinition, ValueType } from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";
import { assign, bind, build, declare, evaluate, expression, operator, primitive, read } from "../ir/build.ts";
import { type Expression, type Statement, Variable } from "../ir/ir.ts";
import { expressionsOf, hasEffects, mapBodies, statementsWithin, subexpressionsOf } from "../ir/traverse.ts";
import { INT, isValueType, type Type, VOID, vectorOf } from "../ir/types.ts";

/** What a round of a left-recursive loop adds to the height, given the type that it grows and its statements. */
export type LevelSizes = (
  definitions: readonly TypeDefinition[],
) => (type: ValueType, round: readonly Statement[]) => number;

/** The loops of precedence climbing and of growing a seed. */
const isGrowth = (label: Label): boolean => label.name === "growth";

/**
 * A left-recursive loop builds a tree that is as deep as its input is long, without a call for each level. A target that
 * frees trees by recursion has to count those levels. `height` has the most of them on any path through the values that
 * the innermost such loop has seen.
 */
export class Heights {
  readonly height: Variable = new Variable("height", INT, "state");
  readonly #sizeOf: ReturnType<LevelSizes> | null;
  /** For the state that holds remembered values, their heights. */
  readonly #kept = new Map<Variable, Variable>();

  constructor(sizeOf: ReturnType<LevelSizes> | null) {
    this.#sizeOf = sizeOf;
    this.height.initial = expression(0);
  }

  /** Counts a level, and then runs `check`. Nothing if the type cannot grow deep. */
  level(type: Type, round: readonly Statement[], check: () => Statement): Statement[] {
    const value = type.kind === "result" ? type.value : type;
    const size = isValueType(value) ? this.#sizeOf?.(value, round) : 0;
    return size ? [assign(this.height, operator("+", INT, this.height, size)), check()] : [];
  }

  /** The body, counting from 0. Its caller's height is then the greater of the two. */
  scoped(body: readonly Statement[]): readonly Statement[] {
    if (!this.#sizeOf) return body;
    const outer = new Variable("outerHeight", INT);
    const leaving = (statements: readonly Statement[]): Statement[] =>
      statements.flatMap((it) => {
        if (it.kind !== "return") return [mapBodies(it, leaving)];
        const out: Statement[] = [];
        const value = it.value && hasEffects(it.value) ? bind("result", it.value, out) : it.value;
        return [...out, this.#raise(read(outer)), { ...it, value }];
      });
    return [declare(outer, this.height), assign(this.height, 0), ...leaving(body)];
  }

  /** The body of a routine over characters, with its loops counted and the heights of what it remembers kept. */
  counted(body: readonly Statement[], returns: Type, check: () => Statement): readonly Statement[] {
    if (!this.#sizeOf) return body;
    const level = statementsWithin(body).flatMap((it) =>
      it.kind === "loop" && isGrowth(it.label) ? this.level(returns, it.body, check) : [],
    );
    const visit = (statements: readonly Statement[]): Statement[] =>
      statements.flatMap((it) => {
        const own = mapBodies(it, visit);
        if (own.kind === "loop" && isGrowth(own.label)) return [{ ...own, body: [...level, ...own.body] }];
        return [...this.#keeping(it), ...expressionsOf(it).flatMap((value) => this.#recalling(value)), own];
      });
    return level.length > 0 ? this.scoped(visit(body)) : visit(body);
  }

  #keeping(statement: Statement): Statement[] {
    const stored = statement.kind === "assign" ? statement.place : statement.kind === "evaluate" && statement.value;
    const heights = stored && this.#heightsIn(stored, "push");
    if (!heights) return [];
    return [
      heights.type.kind === "int"
        ? assign(heights, this.height)
        : evaluate(primitive("push", VOID, heights, this.height)),
    ];
  }

  #recalling(value: Expression): Statement[] {
    return subexpressionsOf(value).flatMap((it) => {
      const [heights, index] = [this.#heightsIn(it, "itemAt"), it.operands[1]];
      return heights ? [this.#raise(index ? primitive("itemAt", INT, heights, index) : read(heights))] : [];
    });
  }

  /** Where the heights are, if it is the value of a rule's result in the state, or that operation on a list there. */
  #heightsIn(value: Expression, operation: "push" | "itemAt"): Variable | null {
    const [holder] = value.operands;
    if (holder?.kind !== "variable" || holder.variable.storage !== "state") return null;
    const isList = holder.type.kind === "list" && value.kind === "primitive" && value.primitive === operation;
    if (!isList && (value.kind !== "field" || value.name !== "value")) return null;
    return remembered(this.#kept, holder.variable, () => {
      const heights = new Variable(`height ${holder.variable.name}`, isList ? vectorOf(INT) : INT, "state");
      heights.initial = isList ? build(heights.type) : expression(0);
      return heights;
    });
  }

  #raise(to: Expression): Statement {
    return assign(this.height, primitive("max", INT, this.height, to));
  }
}
