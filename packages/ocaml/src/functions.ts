import type { Label } from "@tbnf/codegen";
import type { Expression, ExpressionOf, Routine, Statement, StatementOf, Type, Variable } from "@tbnf/native";
import { bodiesOf, INT, inSequence, isJump, not, operator, read } from "@tbnf/native";
import { type Printed, primary } from "@tbnf/native/nominal";
import { labelOf } from "./conversions.ts";
import { hasKnownType, printAs, printExpression, printReversed, printSubject } from "./expressions.ts";
import { branches, cases, type Flow, joined, loop, NOTHING, sequence, simple, textOf } from "./flow.ts";
import { type Binding, Locals, patternOf, type Wrap } from "./locals.ts";
import { escapes, isGuard, isNoMatch, restructured, truncatedBy } from "./rewrites.ts";
import type { LocalScope, Module } from "./scopes.ts";
import { applied, indented, infix, lambda, selected, UNREACHABLE } from "./syntax.ts";

/** What comes after the statements, and after each block that they are in. */
interface Exits {
  readonly next: Flow;
  readonly labels: ReadonlyMap<Label, Flow>;
}

/** Prints one function, or a lambda within it. */
export class FunctionPrinter implements LocalScope {
  readonly module: Module;
  readonly locals: Locals;
  readonly #state: Binding = { name: "p", holds: "value", reads: 0 };
  #returns: Type = INT;

  constructor(module: Module) {
    this.module = module;
    this.locals = new Locals(module.types, module.toplevel.namer());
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

  #function(
    inputs: readonly Variable[],
    returns: Type,
    source: readonly Statement[],
  ): { parameters: string[]; body: Flow } {
    const [statements, outer] = [restructured(source), this.#returns];
    this.locals.plan(statements, inputs);
    this.#returns = returns;
    const own = inputs.map((it) => [it, this.locals.bind(it, "value")] as const);
    const wraps = inputs.filter((it) => this.locals.isRef(it)).map((it) => this.#declare(it, read(it)));
    const next = returns.kind === "void" ? NOTHING : simple(UNREACHABLE);
    const body = wraps.reduceRight(
      (rest, wrap) => wrap(rest),
      this.#statements(statements, { next, labels: new Map() }),
    );
    this.#returns = outer;
    return { parameters: own.map(([{ type }, it]) => `(${patternOf(it)} : ${this.module.types.of(type)})`), body };
  }

  #statements(body: readonly Statement[], exits: Exits): Flow {
    return this.locals.within(() => {
      const wraps: Wrap[] = [];
      let last = exits.next;
      for (const [at, it] of body.entries()) {
        const following = body[at + 1];
        if (isGuard(it)) wraps.push(this.#guard(it, exits));
        else if (it.kind === "halt" || isMisuse(it)) {
          last = simple(this.#effect(it));
          break;
        } else if (!escapes(it) && (following || it.kind === "loop" || !isCompound(it))) wraps.push(this.#step(it));
        else if (following && !isShort(following)) wraps.push(this.#join(it, exits));
        else {
          last = this.#tail(it, following ? { ...exits, next: this.#tail(following, exits) } : exits);
          break;
        }
      }
      return wraps.reduceRight((rest, wrap) => wrap(rest), last);
    });
  }

  #join(statement: Statement, exits: Exits): Wrap {
    const name = this.locals.fresh(statement.kind === "block" ? `after ${statement.label.name}` : "go_on");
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
    if (option?.kind !== "variable" || !this.locals.isPlain(option.variable)) {
      const [[holds], bindings] = [printExpression(test, this), this.locals.snapshot()];
      const opposite = (): string => this.locals.within(() => printExpression(not(test), this)[0], bindings);
      const yes = printYes();
      return (no) => branches(holds, opposite, yes, no);
    }
    const [subject] = printExpression(option, this);
    const some = (own: Binding, body: Flow): [string, Flow] => [patternOf(own), body];
    if (isNegated) {
      const yes = this.locals.within(() => some(this.locals.bind(option.variable, "content"), printYes()));
      return (no) => cases(subject, [yes, ["None", no]]);
    }
    const [yes, content] = [printYes(), this.locals.bind(option.variable, "content")];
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
        return this.locals.within(() => this.#guard(statement, exits)(this.#statements(statement.otherwise, exits)));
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
        return this.locals.within(() => this.#loop(statement));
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
    const [index, rounds] = [this.locals.bind(head.variable, "value"), print()];
    return loop(`for ${patternOf(index)} = ${from} to ${to}`, rounds);
  }

  /** A statement that always comes to its end. */
  #step(statement: Statement): Wrap {
    if (statement.kind === "declare") return this.#declare(statement.variable, statement.value);
    const place = statement.kind === "assign" && statement.place.kind === "variable" ? statement.place.variable : null;
    const local = place?.storage === "local" ? place : truncatedBy(statement);
    const value = statement.kind === "assign" || statement.kind === "evaluate" ? statement.value : null;
    if (local && value && !this.locals.isRef(local)) return this.#declare(local, value);
    const own = isCompound(statement)
      ? this.#tail(statement, { next: NOTHING, labels: new Map() })
      : simple(local && value ? this.locals.assign(local, this.#stored(local, value)) : this.#effect(statement));
    return (rest) => sequence(own, rest);
  }

  #declare(variable: Variable, value: Expression | null): Wrap {
    return this.locals.declare(variable, value && this.#stored(variable, value), value !== null && hasKnownType(value));
  }

  #stored(variable: Variable, value: Expression): Printed {
    return (this.locals.isReversed(variable) ? printReversed : printAs)(value, variable.type, this);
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

const isCompound = (it: Statement): boolean => bodiesOf(it).length > 0;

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
