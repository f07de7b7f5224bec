import { Label } from "@tbnf/codegen";
import { ts } from "ts-morph";
import { bind, compare, declare, jump, junction, not, read, when } from "../ir/build.ts";
import { type Expression, type LoopHead, type Statement, Variable } from "../ir/ir.ts";
import { completes, jumpsTo, mapBodies, statementsWithin, subexpressionsOf } from "../ir/traverse.ts";
import { type Type, VOID } from "../ir/types.ts";
import { NotPortable, nameOf } from "./declarations.ts";
import type { Engine, Receiver } from "./engine.ts";
import { ExpressionReader } from "./expressions.ts";

/** Reads one function. */
export class FunctionReader {
  readonly #engine: Engine;
  readonly #returns: Type;
  readonly #values: ExpressionReader;
  /** Takes apart the parameters that are patterns. */
  #prologue: (() => void)[] = [];
  /** Where `break` and `continue` go. */
  #loop: { readonly exit: Statement; readonly next: Statement } | null = null;

  constructor(engine: Engine, returns: Type, receiver: Receiver | null = null) {
    this.#engine = engine;
    this.#returns = returns;
    this.#values = new ExpressionReader(engine, receiver);
  }

  parameters(source: ts.SignatureDeclaration, signature: ts.SignatureDeclaration = source): Variable[] {
    return source.parameters.map((parameter, index) => {
      const written = signature.parameters[index]?.type;
      const { name, initializer } = parameter;
      const type =
        !written && initializer ? this.constant(initializer).type : this.#engine.typeOf(written ?? parameter);
      if (ts.isIdentifier(name)) return this.#values.define(name.text, type, true);
      const variable = new Variable(type.kind === "object" ? type.class.name : "given", type);
      this.#prologue.push(() => this.#bindPattern(name, read(variable), true));
      return variable;
    });
  }

  /** Gives the parameters of a base's constructor the values that another function passes. */
  bindParameters(
    source: ts.SignatureDeclaration,
    args: readonly ts.Expression[],
    caller: FunctionReader,
    out: Statement[],
  ): void {
    for (const [index, { name, type }] of source.parameters.entries()) {
      const value = caller.constant(args[index] ?? source, this.#engine.typeOf(type ?? name));
      const variable = value.kind === "variable" ? value : bind(name.getText(), value, out);
      this.#values.alias(name.getText(), variable.variable);
    }
  }

  /** An expression that needs no statements. */
  constant(node: ts.Node, wanted?: Type): Expression {
    const [statements, value] = this.#values.apart(() => this.#values.read(node, wanted));
    if (statements.length > 0) throw new NotPortable(node, "an effect in an initial value");
    return value;
  }

  takePrologue(): Statement[] {
    return this.#values.apart(() => this.#prologue.splice(0).map((work) => work()))[0];
  }

  body({ body, name }: ts.FunctionLikeDeclaration): Statement[] {
    if (!body) throw new Error(`nothing supplies the engine's ${nameOf({ name })}`);
    const prologue = this.takePrologue();
    const rest = ts.isBlock(body) ? this.#block(body) : this.#values.apart(() => this.#return(body))[0];
    return [...prologue, ...rest];
  }

  statement(node: ts.Statement): Statement[] {
    return this.#values.apart(() => this.#add(node))[0];
  }

  #block(node: ts.Statement | undefined): Statement[] {
    return this.#values.scoped(() => {
      const body: Statement[] = [];
      for (const each of node && ts.isBlock(node) ? node.statements : node ? [node] : [])
        if (completes(body)) body.push(...this.statement(each));
      return body;
    });
  }

  #add(node: ts.Statement): void {
    const values = this.#values;
    if (ts.isExpressionStatement(node)) values.perform(node.expression);
    else if (ts.isVariableStatement(node)) this.#declare(node.declarationList);
    else if (ts.isReturnStatement(node)) this.#return(node.expression);
    else if (ts.isIfStatement(node)) {
      const test = values.test(node.expression);
      if (test.kind === "constant") values.add(...this.#block(test.value ? node.thenStatement : node.elseStatement));
      else values.add(when(test, this.#block(node.thenStatement), this.#block(node.elseStatement)));
    } else if (ts.isSwitchStatement(node)) this.#switch(node);
    else if (ts.isIterationStatement(node, false)) values.scoped(() => this.#iterate(node));
    else if (ts.isBreakOrContinueStatement(node) && this.#loop && !node.label)
      values.add(ts.isBreakStatement(node) ? this.#loop.exit : this.#loop.next);
    else if (ts.isThrowStatement(node) && ts.isNewExpression(node.expression)) {
      // The drivers say what each exception comes to.
      const { expression, arguments: args } = node.expression;
      values.addEffect(values.callNamed(`throw${expression.getText()}`, args ?? []));
    } else throw new NotPortable(node, "this statement");
  }

  #return(node: ts.Expression | undefined): void {
    const values = this.#values;
    if (node && this.#returns === VOID) values.perform(node);
    else values.add({ kind: "return", value: node ? values.read(node, this.#returns) : null });
  }

  #declare({ declarations, flags }: ts.VariableDeclarationList): void {
    const values = this.#values;
    const isFixed = (flags & ts.NodeFlags.Const) !== 0;
    for (const { name, type, initializer } of declarations) {
      const written = type && this.#engine.typeOf(type);
      const value = initializer ? values.read(initializer, written) : null;
      if (ts.isIdentifier(name))
        values.add(declare(values.define(name.text, written ?? value?.type ?? VOID, isFixed), value));
      else if (value) this.#bindPattern(name, value, isFixed);
    }
  }

  #bindPattern(pattern: ts.BindingPattern, value: Expression, isFixed: boolean): void {
    const values = this.#values;
    if (!ts.isObjectBindingPattern(pattern)) throw new NotPortable(pattern, "a pattern of an array");
    const object = pattern.elements.length > 1 ? values.named(value) : value;
    for (const element of pattern.elements) {
      const part = values.property(object, (element.propertyName ?? element.name).getText(), element);
      values.add(declare(values.define(nameOf(element), part.type, isFixed), part));
    }
  }

  /** Of one whose cases all return, and whose default only checks that none is missing. */
  #switch({ expression, caseBlock }: ts.SwitchStatement): void {
    const values = this.#values;
    const subject = values.named(values.read(expression));
    let tests: Expression[] = [];
    for (const clause of caseBlock.clauses.filter(ts.isCaseClause)) {
      tests.push(compare(subject, "==", values.read(clause.expression, subject.type)));
      const body = clause.statements.flatMap((it) => this.statement(it));
      if (body.length === 0) continue;
      if (body.at(-1)?.kind !== "return") throw new NotPortable(clause, "a case that does not return");
      values.add(when(tests.length === 1 && tests[0] ? tests[0] : junction("or", tests), body));
      tests = [];
    }
  }

  #iterate(node: ts.IterationStatement): void {
    const values = this.#values;
    const [label, round] = [new Label("loop"), new Label("round")];
    const exit = jump("break", label);
    const bodyWith = (next: Statement): Statement[] => {
      const outer = this.#loop;
      this.#loop = { exit, next };
      const body = this.#block(node.statement);
      this.#loop = outer;
      return body;
    };
    const add = (head: LoopHead, body: readonly Statement[]): void => values.add({ kind: "loop", label, head, body });
    const condition = (test: ts.Expression | undefined): [Statement[], Expression | null] =>
      values.apart(() => (test ? values.test(test) : null));

    if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer)) {
      const items = values.present(values.read(node.expression));
      const name = node.initializer.declarations[0]?.name;
      if (items.type.kind !== "vector" || !name) throw new NotPortable(node.expression, "a loop over what is no array");
      const variable = values.define(ts.isIdentifier(name) ? name.text : "item", items.type.item, true);
      const [parts] = values.apart(() => ts.isIdentifier(name) || this.#bindPattern(name, read(variable), true));
      add({ kind: "each", variable, items }, [...parts, ...bodyWith(jump("continue", label))]);
      return;
    }
    if (!ts.isForStatement(node) && !ts.isWhileStatement(node) && !ts.isDoStatement(node))
      throw new NotPortable(node, "this loop");
    const { initializer, incrementor } = ts.isForStatement(node) ? node : { initializer: null, incrementor: null };
    const [start] = values.apart(() => {
      if (initializer && ts.isVariableDeclarationList(initializer)) this.#declare(initializer);
      else if (initializer) values.perform(initializer);
    });
    const [before, test] = condition(ts.isForStatement(node) ? node.condition : node.expression);
    const leave = test ? [...before, when(not(test), [exit])] : [];
    const step = ts.isDoStatement(node) ? leave : values.apart(() => incrementor && values.perform(incrementor))[0];
    const next = step.length > 0 ? jump("break", round) : jump("continue", label);
    const body = bodyWith(next);
    const count = before.length === 0 && test && countOf(start, test, step, body);
    if (count) {
      add(count, redirected(body, next, jump("continue", label)));
      return;
    }
    const whole = [...(jumpsTo(round, body) ? [{ kind: "block", label: round, body } as const] : body), ...step];
    values.add(...start);
    if (ts.isDoStatement(node) || !test) add({ kind: "forever" }, whole);
    else if (before.length > 0) add({ kind: "forever" }, [...leave, ...whole]);
    else add({ kind: "while", test }, whole);
  }
}

/** For `for (let i = a; i < b; i++)`, where nothing else changes `i` or `b`. */
function countOf(
  [start, another]: readonly Statement[],
  test: Expression,
  [step, more]: readonly Statement[],
  body: readonly Statement[],
): (LoopHead & { kind: "count" }) | null {
  const [left, to] = test.operands;
  if (start?.kind !== "declare" || !start.value || step?.kind !== "assign" || another || more || !to) return null;
  const { variable, value: from } = start;
  const isCounter = (it: Expression | undefined): boolean => it?.kind === "variable" && it.variable === variable;
  const [, by] = step.value.operands;
  const isPlusOne =
    step.value.kind === "operator" && step.value.operator === "+" && by?.kind === "constant" && by.value === 1;
  const isBelow = test.kind === "operator" && test.operator === "<" && isCounter(left);
  const changed = new Set(
    statementsWithin(body).flatMap((it) => {
      const resized = it.kind === "evaluate" && it.value.kind === "primitive" && it.value.primitive !== "setItem";
      const place = it.kind === "assign" ? it.place : resized ? it.value.operands[0] : null;
      return place?.kind === "variable" ? [place.variable] : [];
    }),
  );
  const isFixed = subexpressionsOf(to).every((it) =>
    it.kind === "variable"
      ? it.variable.storage !== "state" && !changed.has(it.variable)
      : it.kind !== "member" && it.kind !== "call",
  );
  const isCount = isBelow && isPlusOne && isCounter(step.place) && isFixed && !changed.has(variable);
  return isCount ? { kind: "count", variable, from, to } : null;
}

function redirected(body: readonly Statement[], old: Statement, fresh: Statement): Statement[] {
  return body.map((it) => (it === old ? fresh : mapBodies(it, (inner) => redirected(inner, old, fresh))));
}
