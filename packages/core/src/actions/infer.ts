import { didYouMean, placeOf, plural, type Reporter } from "../diagnostics.ts";
import { OWN_VALUE } from "../model/expr.ts";
import type { Span } from "../model/source.ts";
import { type Term, variablesOf } from "../model/terms.ts";
import { type Constraints, type Expectation, excerptOf } from "./constraints.ts";
import type { Declarations } from "./declarations.ts";
import { describeType, explainType } from "./describe.ts";
import type { Local, TypedTerm } from "./typed-terms.ts";
import { ERROR_TYPE, type FunctionType, freshVariable, headOf, primitive, substitute, type Type } from "./types.ts";

/** What each name in an action stands for, apart from the declarations. */
type Scope = ReadonlyMap<string, TypedTerm>;

const FAULTY: TypedTerm = { kind: "constant", value: false, type: ERROR_TYPE };

/** Gives types to the expressions of actions. As in Typed BNF, only declarations are polymorphic. */
export class TermChecker {
  readonly #declarations: Declarations;
  readonly #constraints: Constraints;
  readonly #report: Reporter;

  constructor(declarations: Declarations, constraints: Constraints, report: Reporter) {
    this.#declarations = declarations;
    this.#constraints = constraints;
    this.#report = report;
  }

  check(term: Term, scope: Scope, expectation: Expectation): TypedTerm {
    if (term.kind === "code") {
      const inputs = [...variablesOf(term)].flatMap((name) => scope.get(name) ?? []).filter((it) => it.kind === "slot");
      return { kind: "code", code: term.code, inputs, type: expectation.type };
    }
    const typed = this.#infer(term, scope);
    this.#constraints.expect(typed.type, resultOf(term).span, expectation);
    return typed;
  }

  #infer(term: Term, scope: Scope): TypedTerm {
    switch (term.kind) {
      case "int":
      case "float":
        if (term.kind === "int" ? !Number.isSafeInteger(term.value) : !Number.isFinite(term.value)) {
          this.#report.error("number-too-large", term.span, `${excerptOf(term.span)} is too large for ${term.kind}`);
        }
        return { kind: "constant", value: term.value, type: primitive(term.kind) };
      case "str":
      case "bool":
        return { kind: "constant", value: term.value, type: primitive(term.kind) };
      case "variable":
        return this.#variable(term.name, term.span, scope);
      case "apply":
        return this.#apply(term, scope);
      case "tuple": {
        const items = term.items.map((item) => this.#infer(item, scope));
        const types = items.map(({ type }, index) => this.#constraints.hold(type, (term.items[index] ?? term).span));
        return { kind: "tuple", items, type: { kind: "tuple", items: types } };
      }
      case "list": {
        const item: Expectation = {
          type: freshVariable(),
          wants: (type) => `the items of this list have type ${type}`,
        };
        const items = term.items.map((each) => this.check(each, scope, item));
        return { kind: "list", items, type: { kind: "list", item: item.type } };
      }
      case "let": {
        const value = this.#infer(term.value, scope);
        const local = term.name === null ? null : { name: term.name, type: value.type };
        const body = this.#infer(term.body, local ? extend(scope, [local]) : scope);
        return { kind: "let", local, value, body, type: body.type };
      }
      case "lambda":
        return this.#lambda(term, scope);
      case "member": {
        const object = this.#infer(term.object, scope);
        const type = this.#constraints.field(object.type, term.object.span, term.name, term.span);
        return { kind: "member", object, name: term.name, type };
      }
      case "code":
        throw new Error("TypeScript can only be a whole action");
    }
  }

  #variable(name: string, span: Span, scope: Scope): TypedTerm {
    const local = scope.get(name);
    if (local) return local;
    const value = this.#declarations.values.get(name);
    if (value) {
      const typeArguments = value.typeParameters.map(freshVariable);
      return {
        kind: "global",
        value,
        typeArguments,
        type: substitute(value.type, value.typeParameters, typeArguments),
      };
    }
    // An arm with neither an action nor an `@:` has been reported already.
    if (name === OWN_VALUE) return FAULTY;
    if (name.startsWith("$")) {
      const names = [...scope.keys()];
      const slots = names.filter((each) => each.startsWith("$")).length;
      const reason = slots > 0 ? `this alternative has ${plural(slots, "symbol")}` : "nothing here has a number";
      const hint =
        slots > 0 ? "symbols are counted from $1" : names.length > 0 ? `use ${names.join(" or ")}` : undefined;
      this.#report.error("undefined-slot", span, `there is no ${name}: ${reason}`, hint);
      return FAULTY;
    }
    const guess = didYouMean(name, [...scope.keys(), ...this.#declarations.values.keys()]);
    const hint = this.#declarations.types.has(name)
      ? `${name} is a type; a value of it is made by one of its cases or by an extern`
      : `declare it with \`extern var ${name} : …\` or \`case ${name} : …\``;
    this.#report.error("undefined-variable", span, `${name} is not defined${guess}`, guess ? undefined : hint);
    return FAULTY;
  }

  #apply(term: Term & { kind: "apply" }, scope: Scope): TypedTerm {
    const callee = this.#infer(term.callee, scope);
    // Only for messages, as finding a place reads the file up to there.
    const described = (): string =>
      callee.kind === "global"
        ? `${callee.value.name} (declared at ${placeOf(callee.value.nameSpan)})`
        : excerptOf(term.callee.span);
    const signature = this.#signature(callee.type, term);
    if (!signature && headOf(callee.type).kind !== "error") {
      const message = `${described()} has type ${explainType(callee.type)}, so it cannot be called`;
      this.#report.error("not-a-function", term.callee.span, message);
    } else if (signature && signature.parameters.length !== term.args.length) {
      const takes = plural(signature.parameters.length, "argument", "no");
      const message = `${described()} takes ${takes}, but is given ${term.args.length}`;
      const type = describeType(callee.kind === "global" ? callee.value.type : signature);
      this.#report.error("argument-count", term.span, message, `its type is ${type}`);
    }
    const parameters = signature?.parameters.length === term.args.length ? signature.parameters : [];
    const args = term.args.map((arg, index) => {
      const { name: label = null, type = ERROR_TYPE } = parameters[index] ?? {};
      const isLabelled = label !== null && !/^(value\d*|_)$/.test(label);
      const role = isLabelled ? ` for its parameter ${label}` : term.args.length > 1 ? ` as argument ${index + 1}` : "";
      return this.check(arg, scope, { type, wants: (type) => `${described()} takes ${type}${role}` });
    });
    const isSound = signature && parameters === signature.parameters;
    return { kind: "apply", callee, args, type: isSound ? signature.result : ERROR_TYPE };
  }

  #signature(callee: Type, term: Term & { kind: "apply" }): FunctionType | null {
    const head = headOf(callee);
    if (head.kind !== "function" && head.kind !== "variable") return null;
    const parameters = term.args.map(() => ({ name: null, type: freshVariable() }));
    const type: FunctionType =
      head.kind === "function" ? head : { kind: "function", parameters, result: freshVariable() };
    this.#constraints.expect(callee, term.callee.span, { type, wants: (type) => `it is called as ${type}` });
    return type;
  }

  #lambda(term: Term & { kind: "lambda" }, scope: Scope): TypedTerm {
    const parameters = term.parameters.map(({ name, type, span }, index): Local => {
      if (name !== null && name !== "_" && term.parameters.findIndex((other) => other.name === name) < index) {
        this.#report.error("duplicate-declaration", span, `two parameters are named ${name}`);
      }
      return { name: name ?? "_", type: this.#declarations.resolve(type) };
    });
    const body = this.#infer(term.body, extend(scope, parameters));
    return { kind: "lambda", parameters, body, type: { kind: "function", parameters, result: body.type } };
  }
}

function extend(scope: Scope, locals: readonly Local[]): Scope {
  const extended = new Map(scope);
  for (const local of locals) extended.set(local.name, { kind: "local", local, type: local.type });
  return extended;
}

/** The part of a term that gives its value. */
function resultOf(term: Term): Term {
  return term.kind === "let" ? resultOf(term.body) : term;
}
