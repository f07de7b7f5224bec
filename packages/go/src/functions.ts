import type { Label } from "@tbnf/codegen";
import {
  asUpdate,
  type Code,
  completes,
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  isSamePlace,
  type Jump,
  jumpsTo,
  junction,
  prune,
  type Routine,
  Scope,
  type Statement,
  type StatementOf,
  type Type,
  type Variable,
  VOID,
  withFewerBlocks,
  withoutConditionals,
} from "@tbnf/native";
import { shown } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { type Conversions, UNREACHABLE } from "./conversions.ts";
import { type LocalScope, printAs, printExpression } from "./expressions.ts";
import { unexported } from "./names.ts";
import { KEYWORDS } from "./reserved.ts";
import {
  atom,
  binary,
  braced,
  codeComment,
  docComment,
  NIL,
  OUTDENT,
  type Printed,
  select,
  show,
  tabbed,
} from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** What the functions of a parser share. */
export type Shared = Pick<LocalScope, "types" | "conversions" | "genericRules">;

/** Prints one function. Each variable has a name of its own, so that none hides another. */
export class FunctionPrinter implements LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly genericRules: ReadonlySet<string>;
  readonly pass: Printed;
  readonly #scope: Scope;
  readonly #locals = new Map<Variable, string>();
  readonly #labelScope = new Scope(KEYWORDS);
  /** Those that a jump has named. Go refuses any other. */
  readonly #labels = new Map<Label, string>();
  /** The loops around the present statement, with null for a switch. */
  readonly #breakable: (Label | null)[] = [];
  #returns: Type = VOID;

  constructor({ types, conversions, genericRules }: Shared) {
    this.types = types;
    this.conversions = conversions;
    this.genericRules = genericRules;
    this.#scope = types.names.locals();
    this.pass = atom(this.#scope.fresh("p"));
  }

  routine(routine: Routine): Code {
    const { owner, comment, returns } = routine;
    const [name, parameters] = [this.types.names.of(routine), [...routine.parameters]];
    const object = owner && owner !== "parser" && parameters.shift();
    if (object) this.#locals.set(object, this.#scope.fresh(unexported(owner.name.slice(0, 1)).replace("p", "it")));
    const receiver = object ? `(${this.parameters([object])}) ` : owner ? `(${show(this.pass)} *_Parser) ` : "";
    // Those that help a rule have a sentence instead.
    const isRule = routine.isOfGrammar && comment && !/\w\.$/.test(comment);
    return [
      ...(isRule ? codeComment(`${name} is for this rule:`, comment) : docComment(name, comment)),
      ...this.function(`func ${receiver}${name}`, parameters, returns, routine.body),
    ];
  }

  function(head: string, parameters: readonly Variable[], returns: Type, body: readonly Statement[]): Code {
    const signature = `${head}(${this.parameters(parameters)})${this.types.returning(returns)}`;
    const outer = this.#returns;
    this.#returns = returns;
    const lowered = prune(withFewerBlocks(withoutConditionals(body)));
    // Go cannot see that a call which halts does not return.
    const lines = [...this.body(lowered), ...(returns.kind !== "void" && completes(lowered) ? [UNREACHABLE] : [])];
    this.#returns = outer;
    return braced(signature, lines);
  }

  variable(variable: Variable): Printed {
    if (variable.storage === "local")
      return atom(remembered(this.#locals, variable, () => this.#scope.fresh(unexported(variable.name))));
    const name = this.types.names.of(variable);
    return variable.storage === "state" ? select(this.pass, name) : atom(name);
  }

  lambda({ parameters, returns, body }: ExpressionOf<"lambda">): Printed {
    return atom(this.function("func", parameters, returns, body).join("\n"));
  }

  parameters(parameters: readonly Variable[]): string {
    const types = parameters.map((it) => this.types.of(it.type));
    return parameters
      .map((it, at) => show(this.variable(it)) + (types[at] === types[at + 1] ? "" : ` ${types[at]}`))
      .join(", ");
  }

  body(body: readonly Statement[]): string[] {
    return body.flatMap((it) => this.#statement(it));
  }

  #text(value: Expression, wanted: Type = value.type): string {
    return show(printAs(value, wanted, this));
  }

  #statement(statement: Statement): string[] {
    switch (statement.kind) {
      case "declare": {
        const { variable } = statement;
        const value = statement.value ? printAs(statement.value, variable.type, this) : NIL;
        const name = show(this.variable(variable));
        if (!value.isLoose) return [`${name} := ${show(value)}`];
        return [`var ${name} ${this.types.of(variable.type)}${value === NIL ? "" : ` = ${show(value)}`}`];
      }
      case "assign":
        return this.#assign(statement);
      case "evaluate": {
        const { value } = statement;
        const isCall = value.kind === "call" || value.type.kind === "void";
        return [(isCall ? "" : "_ = ") + show(this.conversions.exact(printExpression(value, this), value.type))];
      }
      case "return":
        return [statement.value ? `return ${this.#text(statement.value, this.#returns)}` : "return"];
      case "halt":
        return [`panic(${this.#text(statement.value)})`];
      case "break":
      case "continue":
        return [this.#jump(statement)];
      case "if":
        return this.#if(statement);
      case "switch": {
        const subject = this.#text(statement.subject);
        const cases = statement.cases.flatMap(({ numbers, body }, at) => {
          const lines = this.#within(null, body);
          // A label needs a statement, unless a brace follows.
          const rest = lines.at(-1)?.startsWith(OUTDENT) ? ["break"] : [];
          return [
            at === statement.cases.length - 1 ? "default:" : `case ${numbers.join(", ")}:`,
            ...tabbed([...lines, ...rest]),
          ];
        });
        return [`switch ${subject} {`, ...cases, "}"];
      }
      case "block": {
        const { label, body } = statement;
        const lines = this.body(body);
        // A `goto` may not jump over a declaration of the scope that it arrives in.
        const isScope = jumpsTo(label, body) && lines.some((it) => /^(var |\S+ := )/.test(it));
        return [...(isScope ? ["{", ...tabbed(lines), "}"] : lines), ...this.#mark(label)];
      }
      case "loop": {
        const lines = braced(this.#loopHead(statement), this.#within(statement.label, statement.body));
        return [...this.#mark(statement.label), ...lines];
      }
    }
  }

  #assign(statement: StatementOf<"assign">): string[] {
    const { place, value } = statement;
    if (isSamePlace(place, value)) return [];
    const [object] = place.operands;
    const [target, type] =
      place.kind === "field" && object
        ? this.conversions.read(printExpression(object, this), shown(object.type), place.name)
        : [printExpression(place, this), place.type];
    const [sign, operand] = asUpdate(statement) ?? ["", value];
    const text = this.#text(operand, type);
    return [
      text === "1" && (sign === "+" || sign === "-")
        ? target.text(2) + sign + sign
        : `${show(target)} ${sign}= ${text}`,
    ];
  }

  #if({ test, body, otherwise }: StatementOf<"if">): string[] {
    const [inner, next] = body;
    if (inner?.kind === "if" && !next && inner.otherwise.length + otherwise.length === 0)
      return this.#if({ ...inner, test: junction("and", [test, inner.test]) });
    const own = braced(`if ${this.#text(test)}`, this.body(body));
    const [only, another] = otherwise;
    if (!only) return own;
    const [head, ...rest] =
      only.kind === "if" && !another ? this.#if(only) : ["{", ...tabbed(this.body(otherwise)), "}"];
    return [...own.slice(0, -1), `} else ${head}`, ...rest];
  }

  #loopHead({ head, body }: StatementOf<"loop">): string {
    switch (head.kind) {
      case "forever":
        return "for";
      case "while":
        return `for ${this.#text(head.test)}`;
      case "count": {
        const counter = this.variable(head.variable);
        const from = this.conversions.exact(printExpression(head.from, this), head.variable.type);
        const test = binary(counter, "<", printExpression(head.to, this));
        return `for ${show(counter)} := ${show(from)}; ${show(test)}; ${show(counter)}++`;
      }
      case "each": {
        const isRead = expressionsWithin(body).some((it) => it.kind === "variable" && it.variable === head.variable);
        const items = show(select(printExpression(head.items, this), "items"));
        return `for ${isRead ? `_, ${show(this.variable(head.variable))} := ` : ""}range ${items}`;
      }
    }
  }

  #within(breakable: Label | null, body: readonly Statement[]): string[] {
    this.#breakable.push(breakable);
    const lines = this.body(body);
    this.#breakable.pop();
    return lines;
  }

  #jump({ kind, label }: Jump): string {
    if (label === this.#breakable.findLast((it) => it !== null || kind === "break")) return kind;
    const isLoop = this.#breakable.includes(label);
    const name = remembered(this.#labels, label, () =>
      this.#labelScope.fresh(unexported(isLoop ? label.name : `after ${label.name}`)),
    );
    return `${isLoop ? kind : "goto"} ${name}`;
  }

  /** A statement may be printed twice, and then its label has another name. */
  #mark(label: Label): string[] {
    const name = this.#labels.get(label);
    this.#labels.delete(label);
    return name ? [`${OUTDENT}${name}:`] : [];
  }
}
