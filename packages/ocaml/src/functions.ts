import type { Label } from "@tbnf/codegen";
import {
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  INT,
  inSequence,
  isJump,
  not,
  operator,
  type Routine,
  read,
  type Scope,
  type Statement,
  type StatementOf,
  type Type,
  type Variable,
} from "@tbnf/native";
import { type Printed, primary, shown } from "@tbnf/native/nominal";
import { labelOf } from "./conversions.ts";
import { recordType } from "./definitions.ts";
import { hasKnownType, printAs, printExpression, printReversed, printSubject } from "./expressions.ts";
import { bound, branches, cases, type Flow, joined, loop, NOTHING, opened, sequence, simple, textOf } from "./flow.ts";
import { snake } from "./names.ts";
import { escapes, isGuard, isNoMatch, localListOf, refsOf, restructured, truncatedBy, wideRunsOf } from "./rewrites.ts";
import type { LocalScope, Module } from "./scopes.ts";
import { applied, indented, infix, lambda, NONE, record, selected, UNIT, UNREACHABLE } from "./syntax.ts";
import { mayHaveFields } from "./types.ts";
import { zeroOf } from "./zeros.ts";

/** One `let` or pattern of a local. */
interface Binding {
  readonly name: string;
  /** What the name stands for: the value, the content of its `Some`, a `ref`, or a `ref` to an option of it. */
  readonly holds: "value" | "content" | "ref" | "late ref";
  /** The record of which it is a field, in place of a `ref` of its own. */
  readonly record?: string | undefined;
  reads: number;
}

/** The variables of a wide rule. The compiler would take minutes to find registers for them, so a record holds them. */
interface Slots {
  readonly name: string;
  readonly fields: { readonly name: string; readonly type: string; readonly initial: Printed }[];
}

/** What comes after the statements, and after each block that they are in. */
interface Exits {
  readonly next: Flow;
  readonly labels: ReadonlyMap<Label, Flow>;
}

type Wrap = (rest: Flow) => Flow;

/** Prints one function, or a lambda within it. */
export class FunctionPrinter implements LocalScope {
  readonly module: Module;
  readonly #scope: Scope;
  readonly #names = new Map<Variable, string>();
  readonly #refs = new Set<Variable>();
  readonly #slots = new Map<Variable, Slots>();
  readonly #reversed = new Set<Variable>();
  readonly #state: Binding = { name: "p", holds: "value", reads: 0 };
  #bindings = new Map<Variable, Binding>();
  #returns: Type = INT;

  constructor(module: Module) {
    this.module = module;
    this.#scope = module.toplevel.scope.nested();
  }

  /** What follows its name. */
  routine(routine: Routine, takesState: boolean = routine.owner === "parser"): string {
    const { parameters, body } = this.#function(routine.parameters, routine.returns, inSequence(routine.body));
    const state = takesState ? [`(${patternOf(this.#state)} : parse_state)`] : [];
    const head = `${[...state, ...parameters].join(" ") || "()"} : ${this.module.types.of(routine.returns)} =`;
    return [head, ...indented([textOf(body)])].join("\n");
  }

  lambda({ parameters, returns, body }: ExpressionOf<"lambda">): Printed {
    const own = this.#function(parameters, returns, body);
    return lambda(own.parameters, primary(textOf(own.body)));
  }

  state(field?: string): Printed {
    this.#state.reads++;
    return primary(field ? `${this.#state.name}.${field}` : this.#state.name);
  }

  isReversed(variable: Variable): boolean {
    return this.#reversed.has(variable);
  }

  local(variable: Variable): Printed {
    const own = this.#bindings.get(variable);
    if (!own) throw new Error(`${variable.name} is read before it has a value`);
    if (own.holds === "value" && this.module.types.isUnit(variable.type)) return UNIT;
    if (own.holds === "content") return applied("Some", this.contentOf(read(variable)) ?? UNIT);
    own.reads++;
    const value = primary(own.holds === "value" ? own.name : own.record ? `${own.record}.${own.name}` : `!${own.name}`);
    return own.holds === "late ref" ? applied("Option.get", value) : value;
  }

  contentOf(value: Expression): Printed | null {
    const own = value.kind === "variable" ? this.#bindings.get(value.variable) : undefined;
    const type = shown(value.type);
    if (own?.holds !== "content") return null;
    if (this.module.types.isUnit(type.kind === "result" ? type.value : "item" in type ? type.item : type)) return UNIT;
    own.reads++;
    return primary(own.name);
  }

  #function(
    inputs: readonly Variable[],
    returns: Type,
    source: readonly Statement[],
  ): { parameters: string[]; body: Flow } {
    const [statements, outer] = [restructured(source), this.#returns];
    for (const it of refsOf(statements, inputs)) this.#refs.add(it);
    for (const run of wideRunsOf(statements, this.#refs)) {
      const slots: Slots = { name: this.#scope.fresh("slots"), fields: [] };
      for (const it of run) this.#slots.set(it, slots);
    }
    for (const it of expressionsWithin(statements)) {
      const list = it.kind === "primitive" && /^(appended|truncate)$/.test(it.primitive) && localListOf(it.operands[0]);
      if (list) this.#reversed.add(list);
    }
    this.#returns = returns;
    const own = inputs.map((it) => [it, this.#bind(it, "value")] as const);
    const wraps = inputs.filter((it) => this.#refs.has(it)).map((it) => this.#declare(it, read(it)));
    const next = returns.kind === "void" ? NOTHING : simple(UNREACHABLE);
    const body = wraps.reduceRight(
      (rest, wrap) => wrap(rest),
      this.#statements(statements, { next, labels: new Map() }),
    );
    this.#returns = outer;
    return { parameters: own.map(([{ type }, it]) => `(${patternOf(it)} : ${this.module.types.of(type)})`), body };
  }

  #bind(variable: Variable, holds: Binding["holds"]): Binding {
    const name = this.#names.get(variable) ?? this.#scope.fresh(snake(variable.name));
    const own = { name, holds, record: this.#slots.get(variable)?.name, reads: 0 };
    this.#names.set(variable, name);
    this.#bindings.set(variable, own);
    return own;
  }

  /** Runs `print` in a scope of its own. */
  #within<Result>(print: () => Result): Result {
    const outer = this.#bindings;
    this.#bindings = new Map(outer);
    const result = print();
    this.#bindings = outer;
    return result;
  }

  /** Each statement wraps what follows it, and only then knows whether that reads the name that it binds. */
  #statements(body: readonly Statement[], exits: Exits): Flow {
    return this.#within(() => {
      const wraps: Wrap[] = [];
      let last = exits.next;
      for (const [at, it] of body.entries()) {
        const following = body[at + 1];
        if (isGuard(it)) wraps.push(this.#guard(it, exits));
        else if (!escapes(it) && (following || it.kind === "loop" || !("body" in it || "cases" in it))) {
          if (it.kind === "halt" || isMisuse(it)) last = simple(this.#effect(it));
          else wraps.push(this.#step(it));
        } else if (following && !isShort(following)) wraps.push(this.#join(it, exits));
        else {
          last = this.#tail(it, following ? { ...exits, next: this.#tail(following, exits) } : exits);
          break;
        }
      }
      return wraps.reduceRight((rest, wrap) => wrap(rest), last);
    });
  }

  #join(statement: Statement, exits: Exits): Wrap {
    const name = this.#scope.fresh(statement.kind === "block" ? snake(`after ${statement.label.name}`) : "go_on");
    const body = this.#tail(statement, { ...exits, next: simple(applied(name)) });
    return (rest) => joined(name, rest, body);
  }

  #guard(statement: StatementOf<"if">, exits: Exits): Wrap {
    return this.#test(statement.test, () => this.#statements(statement.body, exits));
  }

  /** A test of an option is a `match`. The bindings are left as they are where the test fails. */
  #test(test: Expression, printYes: () => Flow): Wrap {
    const isNegated = test.kind === "operator" && test.operator === "not";
    const plain = (isNegated && test.operands[0]) || test;
    const [option] = plain.kind === "primitive" && /^(failed|isNull)$/.test(plain.primitive) ? plain.operands : [];
    if (option?.kind !== "variable" || this.#bindings.get(option.variable)?.holds !== "value") {
      const [[holds], bindings] = [printExpression(test, this), new Map(this.#bindings)];
      const opposite = (): string =>
        this.#within(() => {
          this.#bindings = bindings;
          return printExpression(not(test), this)[0];
        });
      const yes = printYes();
      return (no) => branches(holds, opposite, yes, no);
    }
    const [subject] = printExpression(option, this);
    const some = (own: Binding, body: Flow): [string, Flow] => [`Some ${own.reads > 0 ? own.name : "_"}`, body];
    if (isNegated) {
      const yes = this.#within(() => some(this.#bind(option.variable, "content"), printYes()));
      return (no) => cases(subject, [yes, ["None", no]]);
    }
    const [yes, content] = [printYes(), this.#bind(option.variable, "content")];
    return (no) => cases(subject, [["None", yes], some(content, no)]);
  }

  /** A statement with nothing after it but `exits`. */
  #tail(statement: Statement, exits: Exits): Flow {
    switch (statement.kind) {
      case "return":
        return statement.value ? simple(printAs(statement.value, this.#returns, this)) : NOTHING;
      case "break":
      case "continue":
        return exits.labels.get(statement.label) ?? NOTHING;
      case "block":
        return this.#statements(statement.body, {
          ...exits,
          labels: new Map(exits.labels).set(statement.label, exits.next),
        });
      case "if":
        return this.#within(() => this.#guard(statement, exits)(this.#statements(statement.otherwise, exits)));
      case "switch": {
        const last = statement.cases.length - 1;
        return cases(
          printExpression(statement.subject, this)[0],
          statement.cases.map(({ numbers, body }, at) => [
            at < last ? numbers.join(" | ") : "_",
            this.#statements(body, exits),
          ]),
        );
      }
      case "loop":
        return this.#within(() => this.#loop(statement));
      case "declare":
      case "assign":
      case "evaluate":
      case "halt":
        return this.#statements([statement], exits);
    }
  }

  #loop({ head, body }: StatementOf<"loop">): Flow {
    const print = (): Flow => this.#statements(body, { next: NOTHING, labels: new Map() });
    if (head.kind !== "count")
      return loop(`while ${head.kind === "while" ? printExpression(head.test, this)[0] : "true"}`, print());
    const [[from], [to]] = [printExpression(head.from, this), printExpression(operator("-", INT, head.to, 1), this)];
    const [index, rounds] = [this.#bind(head.variable, "value"), print()];
    return loop(`for ${patternOf(index)} = ${from} to ${to}`, rounds);
  }

  /** A statement that always comes to its end. */
  #step(statement: Statement): Wrap {
    if (statement.kind === "declare") return this.#declare(statement.variable, statement.value);
    const place = statement.kind === "assign" && statement.place.kind === "variable" ? statement.place.variable : null;
    const local = place?.storage === "local" ? place : truncatedBy(statement);
    const value = statement.kind === "assign" || statement.kind === "evaluate" ? statement.value : null;
    if (local && value && !this.#refs.has(local)) return this.#declare(local, value);
    const isCompound = "body" in statement || "cases" in statement;
    const own = isCompound
      ? this.#tail(statement, { next: NOTHING, labels: new Map() })
      : simple(local && value ? this.#assignLocal(local, value) : this.#effect(statement));
    return (rest) => sequence(own, rest);
  }

  #declare(variable: Variable, value: Expression | null): Wrap {
    const { types } = this.module;
    const isRef = this.#refs.has(variable);
    if (!value && !isRef) return (rest) => rest;
    const initial = value ? this.#stored(variable, value) : zeroOf(variable.type, types);
    const own = this.#bind(variable, !isRef ? "value" : initial ? "ref" : "late ref");
    const [slots, held] = [this.#slots.get(variable), `${types.of(variable.type)}${initial ? "" : " option"}`];
    if (slots) {
      const isFirst = slots.fields.push({ name: own.name, type: held, initial: initial ?? NONE }) === 1;
      return (rest) => (isFirst ? withSlots(slots, rest) : rest);
    }
    const isKnown = (value && hasKnownType(value)) || !mayHaveFields(variable.type);
    const type = isKnown ? "" : ` : ${held}${isRef ? " ref" : ""}`;
    const [text] = isRef ? applied("ref", initial ?? NONE) : (initial ?? UNIT);
    return (rest) => {
      const isOnlyMatched =
        own.reads === 1 && !type && rest.joins.length === 0 && rest.lines[0] === `match ${own.name} with`;
      if (isOnlyMatched && !text.includes("\n"))
        return { ...rest, lines: [`match ${text} with`, ...rest.lines.slice(1)] };
      return bound(patternOf(own) + type, text, rest);
    };
  }

  #stored(variable: Variable, value: Expression): Printed {
    return this.#reversed.has(variable)
      ? printReversed(value, variable.type, this)
      : printAs(value, variable.type, this);
  }

  #assignLocal(variable: Variable, value: Expression): Printed {
    const [own, stored] = [this.#bindings.get(variable), this.#stored(variable, value)];
    if (!own) throw new Error(`${variable.name} is not declared`);
    own.reads++;
    const held = own.holds === "late ref" ? applied("Some", stored) : stored;
    if (own.record) return infix("<-", primary(`${own.record}.${own.name}`), held);
    return held[0] === `!${own.name} + 1` ? applied("incr", primary(own.name)) : infix(":=", primary(own.name), held);
  }

  #effect(statement: Statement): Printed {
    if (statement.kind === "halt")
      return applied("raise_notrace", applied("Halt", printExpression(statement.value, this)));
    if (statement.kind === "evaluate") {
      const value = printExpression(statement.value, this);
      return givesUnit(statement.value) ? value : applied("ignore", value);
    }
    if (statement.kind !== "assign") throw new Error(`a ${statement.kind} is more than an effect`);
    const { place, value } = statement;
    const [owner] = place.operands;
    const target =
      place.kind === "field" && owner
        ? selected(printSubject(owner, this), labelOf(owner.type, `${place.name}`))
        : printExpression(place, this);
    const held = owner?.type.kind === "support" && place.kind === "field" && place.name === "value" && owner.type.value;
    return infix("<-", target, printAs(value, held ? { kind: "result", value: held } : place.type, this));
  }
}

/** For the initial values of the state, which can only read the input. */
export class InitialPrinter extends FunctionPrinter {
  override state(field?: string): Printed {
    return field === "length" ? applied("String.length", primary("text")) : primary("text");
  }
}

function withSlots({ name, fields }: Slots, rest: Flow): Flow {
  const type = recordType(fields.map((it) => `mutable ${it.name} : ${it.type}`));
  const [initial] = record(fields.map((it) => [it.name, it.initial]));
  return opened(`type t = ${type}`, bound(`${name} : t`, initial, rest));
}

const patternOf = ({ name, reads }: Binding): string => (reads > 0 ? name : `_${name}`);

const isMisuse = (it: Statement): boolean =>
  it.kind === "evaluate" && it.value.kind === "primitive" && it.value.primitive === "misuse";

/** Whether it can be written again at the end of each way that leads to it. */
function isShort(it: Statement): boolean {
  return isJump(it) || (it.kind === "return" && (!it.value || it.value.kind === "constant" || isNoMatch(it.value)));
}

/** A value that is dropped may have the type `void`, whatever its function gives. */
function givesUnit(value: Expression): boolean {
  const [callee] = value.kind === "apply" ? value.operands : [];
  if (callee) return callee.kind === "extern" && callee.extern.signature.kind === "lexerAction";
  return (value.kind === "call" ? value.routine.returns : value.type).kind === "void";
}
