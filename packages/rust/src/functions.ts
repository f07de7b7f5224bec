import type { Label } from "@tbnf/codegen";
import {
  asUpdate,
  type Code,
  completes,
  declare,
  declaredIn,
  type Expression,
  type ExpressionOf,
  expressionsWithin,
  freeVariablesOf,
  isSamePlace,
  isText,
  isValueType,
  junction,
  listed,
  type Routine,
  read,
  type Scope,
  type Statement,
  type StatementOf,
  statementsWithin,
  Variable,
  WRITING_PRIMITIVES,
} from "@tbnf/native";
import { findMoves, gathered, isShared, shown, withoutCopies } from "@tbnf/native/owned";
import { remembered } from "@tbnf/runtime";
import type { Borrows } from "./borrows.ts";
import { boxed, type Conversions } from "./conversions.ts";
import { hasDefault } from "./definitions.ts";
import { ExpressionPrinter, type LocalScope } from "./expressions.ts";
import type { Module } from "./module.ts";
import { type Pattern, withPatterns } from "./patterns.ts";
import { Binds, block, CASES, cast, comment, method, type Printed, primary } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";
import { owned, place, reference, type Value } from "./values.ts";

export type Printers = Pick<LocalScope, "module" | "types" | "borrows" | "conversions">;

const FEWEST_GATHERED = 8;

/** Prints one function. Each variable has a name of its own. */
export class FunctionPrinter implements LocalScope {
  readonly module: Module;
  readonly types: TypePrinter;
  readonly borrows: Borrows;
  readonly conversions: Conversions;
  readonly expressions: ExpressionPrinter;
  readonly #scope: Scope;
  readonly #locals = new Map<Variable, string>();
  readonly #borrowed = new Set<Variable>();
  readonly #used = new Set<Variable>();
  readonly #changed = new Set<Variable>();
  readonly #moves = new Set<Expression>();
  readonly #patterns = new Map<Variable, Pattern>();
  /** The loops and blocks that are open, innermost last, and the names of those that a jump has to name. */
  readonly #open: StatementOf<"loop" | "block">[] = [];
  readonly #labels = new Map<Label, string>();
  /** The call that the present statement starts with, and what has to come before that. */
  #leading: { readonly call: Expression | undefined; readonly before: string[] } = { call: undefined, before: [] };
  #result: "owned" | "lent" | "fallible" = "owned";
  #isVoid = false;

  constructor({ module, types, borrows, conversions }: Printers) {
    this.module = module;
    this.types = types;
    this.borrows = borrows;
    this.conversions = conversions;
    this.#scope = module.names.locals();
    this.expressions = new ExpressionPrinter(this);
  }

  routine(routine: Routine, visibility = ""): Code {
    const { owner, returns, halts } = routine;
    const { types, borrows } = this;
    const [object, ...others] = routine.parameters;
    const isMethod = owner !== null && owner !== "parser" && object;
    if (isMethod) this.#locals.set(object, "self");
    for (const it of routine.parameters) if (borrows.isBorrowed(routine, it)) this.#borrowed.add(it);
    this.#result = halts ? "fallible" : borrows.lends(routine) ? "lent" : "owned";
    this.#isVoid = returns.kind === "void" && !halts;
    const body = this.#prepared(routine.body, routine.parameters);
    const self = isMethod ? [borrows.needsRc(owner) ? "self: &Rc<Self>" : "&self"] : owner ? ["&mut self"] : [];
    const parameters = [...self, ...this.#parameters(isMethod ? others : routine.parameters)];
    const value = this.#result === "lent" ? types.borrowed(returns) : types.of(returns);
    const result = halts ? ` -> Result<${value}, Halt>` : returns.kind === "void" ? "" : ` -> ${value}`;
    const head = listed(`${visibility}fn ${this.module.names.of(routine)}(`, parameters, `)${result}`);
    const end = halts && completes(body) ? ["Ok(())"] : [];
    // One large reader within another takes longer to compile, and more of the stack.
    const attributes = routine.isOfGrammar && isValueType(returns) && owner ? ["#[inline(never)]"] : [];
    return [
      ...comment(routine.comment),
      ...attributes,
      ...block(head, [...this.#body(body, end.length === 0), ...end]),
    ];
  }

  variable(read: ExpressionOf<"variable">): Value {
    const name = this.#nameOf(read.variable);
    const isLiteral = read.variable.storage === "constant" && isText(read.type);
    return isLiteral || this.#borrowed.has(read.variable)
      ? reference(name)
      : this.#moves.has(read)
        ? owned(name)
        : place(name);
  }

  lambda({ parameters, returns, body: source, type }: ExpressionOf<"lambda">): Printed {
    const captured = freeVariablesOf(parameters, source);
    const copies = captured
      .filter((it) => !this.types.isCopy(it.type))
      .map((it) => `let ${this.#nameOf(it)} = ${this.expressions.code(read(it))};`);
    const [result, borrowed] = [this.#result, captured.filter((it) => this.#borrowed.delete(it))];
    this.#result = "owned";
    const body = this.#prepared(source, parameters);
    const head = `move |${this.#parameters(parameters).join(", ")}| -> ${this.types.of(returns)}`;
    const closure = `Rc::new(${block(head, this.#body(body, true)).join("\n")})`;
    this.#result = result;
    for (const it of borrowed) this.#borrowed.add(it);
    const code = cast(primary(closure), this.types.of(type));
    return [copies.length > 0 ? block("", [...copies, code[0]]).join("\n") : code[0], Binds.loosest];
  }

  hoisting(call: Expression, count: number, print: (operands: readonly Expression[]) => Value): Value {
    const isLeading = this.#leading.call === call;
    const before = isLeading ? this.#leading.before : [];
    const operands = call.operands.map((it, at) => {
      const isLocal = it.kind === "variable" && it.variable.storage === "local";
      if (at >= count || it.kind === "constant" || (isLocal && (this.types.isCopy(it.type) || isShared(it.type))))
        return it;
      const wish = call.kind === "call" ? call.routine.parameters[at]?.name : undefined;
      const argument = read(new Variable(wish ?? "argument", it.type));
      this.#used.add(argument.variable);
      before.push(...this.#body([declare(argument.variable, it)]));
      this.#moves.add(argument);
      return argument;
    });
    const value = print(operands);
    return isLeading ? value : { ...value, code: primary(`({ ${[...before, value.code[0]].join(" ")} })`) };
  }

  #prepared(source: readonly Statement[], parameters: readonly Variable[]): readonly Statement[] {
    const filled = gathered(source, (record) => hasDefault(record, this.module), FEWEST_GATHERED);
    const isCostly = ({ type }: Variable): boolean => isValueType(type) && !this.types.isCopy(type);
    const matched = withPatterns(withoutCopies(filled, isCostly), this.#patterns);
    const own = new Set([...parameters, ...declaredIn(matched)]);
    const { body, moves } = findMoves(matched, (it) => own.has(it) && !this.types.isCopy(it.type));
    for (const it of moves) this.#moves.add(it);
    for (const it of expressionsWithin(body)) if (it.kind === "variable") this.#used.add(it.variable);
    const changed = [
      ...statementsWithin(body).flatMap((it) => (it.kind === "assign" && it.place.kind === "field" ? [it.place] : [])),
      ...expressionsWithin(body).filter((it) => it.kind === "primitive" && WRITING_PRIMITIVES.has(it.primitive)),
    ].map(({ operands }) => operands[0]);
    for (const it of changed)
      if (it?.kind === "variable" && !isShared(it.type) && !isText(it.type)) this.#changed.add(it.variable);
    return body;
  }

  #nameOf(variable: Variable): string {
    if (variable.storage !== "local")
      return (variable.storage === "state" ? "self." : "") + this.module.names.of(variable);
    return remembered(this.#locals, variable, () => this.#scope.fresh(CASES.snake(variable.name)));
  }

  #binding(variable: Variable): string {
    if (!this.#used.has(variable)) return `_${this.#nameOf(variable)}`;
    return (variable.isAssigned || this.#changed.has(variable) ? "mut " : "") + this.#nameOf(variable);
  }

  #typeOf(variable: Variable): string {
    return this.#borrowed.has(variable) ? this.types.borrowed(variable.type) : this.types.of(variable.type);
  }

  #parameters(parameters: readonly Variable[]): string[] {
    return parameters.map((it) => `${this.#binding(it)}: ${this.#typeOf(it)}`);
  }

  /** `isLast` says that nothing runs after it, so that it can end in its value. */
  #body(body: readonly Statement[], isLast = false): string[] {
    const outer = this.#leading;
    const lines: string[] = [];
    for (let at = 0; at < body.length; at++) {
      const [statement, next] = [body[at], body[at + 1]];
      if (!statement) continue;
      const leading = { call: leadingCallOf(statement), before: [] };
      this.#leading = leading;
      const pattern = statement.kind === "declare" && this.#patterns.get(statement.variable);
      if (pattern) at++;
      const isEnd = isLast && at === body.length - 1;
      const own =
        pattern && next?.kind === "if"
          ? this.#pattern(statement, next, pattern, isEnd)
          : (this.#taking(statement, next) ?? this.#statement(statement, isEnd));
      for (const line of [...leading.before, ...own]) lines.push(line);
    }
    this.#leading = outer;
    return lines;
  }

  #pattern(first: StatementOf<"declare">, next: StatementOf<"if">, pattern: Pattern, isLast: boolean): string[] {
    const [name, call] = [this.#binding(first.variable), this.expressions.code(first.value ?? undefined)];
    const [only, another] = next.otherwise;
    const givesUp = only?.kind === "return" && only.value?.kind === "primitive" && only.value.primitive === "noMatch";
    if (givesUp && !another && this.#result === "owned")
      return [`let ${name} = ${call}?;`, ...this.#body(next.body, isLast)];
    const head = `let Some(${name}) = ${call}`;
    if (pattern === "if-let") return this.#branches(`if ${head}`, next, isLast);
    return [...block(`${head} else`, this.#body(next.otherwise), ";"), ...this.#body(next.body, isLast)];
  }

  /** A rule's result that is saved just before it is replaced need not be cloned. */
  #taking(statement: Statement, next: Statement | undefined): string[] | null {
    if (statement.kind !== "declare" || statement.value?.kind !== "variable" || next?.kind !== "assign") return null;
    const { variable, value } = statement;
    const isResult = value.type.kind === "support" && value.type.name === "RuleResult";
    if (!isResult || !isSamePlace(value, next.place)) return null;
    return [`let ${this.#binding(variable)} = std::mem::take(&mut ${this.#nameOf(value.variable)});`];
  }

  #statement(statement: Statement, isLast: boolean): string[] {
    const { expressions } = this;
    const returning = (code: string): string[] => [isLast ? code : `return ${code};`];
    switch (statement.kind) {
      case "declare":
        return [this.#declaration(statement)];
      case "assign":
        return this.#assignment(statement).map((it) => `${it};`);
      case "evaluate": {
        const code = expressions.print(statement.value).code[0];
        const isCall = ["call", "apply", "primitive"].includes(statement.value.kind) && !code.startsWith("(");
        return [`${isCall ? "" : "let _ = "}${code};`];
      }
      case "return": {
        const value = statement.value ?? undefined;
        if (this.#result === "lent") return returning(expressions.reference(value));
        if (this.#result === "owned") return value ? returning(expressions.code(value)) : isLast ? [] : ["return;"];
        const code = expressions.code(value);
        const isCall = value?.kind === "call" || value?.kind === "convert";
        return returning(isCall && code.endsWith("?") ? code.slice(0, -1) : `Ok(${code})`);
      }
      case "halt":
        return returning(`Err(${expressions.code(statement.value)})`);
      case "break":
      case "continue": {
        const inner = this.#open.at(-1);
        if (inner?.kind === "loop" && inner.label === statement.label) return [`${statement.kind};`];
        const { label } = statement;
        return [
          `${statement.kind} ${remembered(this.#labels, label, () => `'${this.#scope.fresh(CASES.snake(label.name))}`)};`,
        ];
      }
      case "if":
        return this.#if(statement, isLast);
      case "switch": {
        const subject = expressions.code(statement.subject);
        const arms = statement.cases.flatMap(({ numbers, body }, at) =>
          block(
            `${at === statement.cases.length - 1 ? "_" : patternOf(numbers)} =>`,
            this.#body(body, this.#endsFunction(statement, isLast)),
          ),
        );
        return block(`match ${subject}`, arms);
      }
      case "block":
      case "loop": {
        const head = statement.kind === "loop" ? this.#loopHead(statement) : "";
        this.#open.push(statement);
        const body = this.#body(statement.body);
        this.#open.pop();
        const label = this.#labels.get(statement.label);
        this.#labels.delete(statement.label);
        return block([...(label ? [`${label}:`] : []), ...(head ? [head] : [])].join(" "), body);
      }
    }
  }

  #declaration({ variable, value }: StatementOf<"declare">): string {
    const { expressions, types } = this;
    if (!value) return `let ${this.#binding(variable)}: ${this.#typeOf(variable)};`;
    const isSlice = value.kind === "primitive" && value.primitive === "slice";
    const canBorrow = !variable.isAssigned && !types.isCopy(variable.type) && !this.#changed.has(variable);
    if (canBorrow && (isSlice || this.borrows.isStable(value, (it) => this.#borrowed.has(it)))) {
      const code = expressions.reference(value);
      this.#borrowed.add(variable);
      return `let ${this.#nameOf(variable)}${isText(shown(variable.type)) && !isSlice ? ": &str" : ""} = ${code};`;
    }
    const isInferred =
      ["call", "member", "variable"].includes(value.kind) ||
      variable.type.kind === "object" ||
      (variable.type.kind === "int" && value.kind !== "constant");
    return `let ${this.#binding(variable)}${isInferred ? "" : `: ${this.#typeOf(variable)}`} = ${expressions.code(value)};`;
  }

  #assignment(statement: StatementOf<"assign">): string[] {
    const { expressions } = this;
    const { place: target, value } = statement;
    const [object] = target.operands;
    if (target.kind === "member") {
      const field = method(expressions.receiver(object, value), this.module.names.of(target.field));
      return [`${field[0]}.set(${expressions.code(value)})`];
    }
    const name =
      target.kind === "variable"
        ? this.#nameOf(target.variable)
        : method(expressions.receiver(object), this.module.names.field(object?.type ?? target.type, target.name))[0];
    const record = object && shown(object.type);
    const isBoxed =
      target.kind === "field" && record?.kind === "named" && this.module.shapes.isBoxed(record.definition, target.name);
    if (isBoxed && isValueType(target.type)) return [`${name} = ${boxed(expressions.owned(value), target.type)[0]}`];
    const [start, ...added] = value.operands;
    if (value.kind === "primitive" && isSamePlace(target, start)) {
      if (value.primitive === "appended") return [`${name}.push(${expressions.code(added[0])})`];
      if (value.primitive === "concat") return added.map((it) => `${name} += ${expressions.reference(it)}`);
    }
    // No call can change a local.
    const isSum = value.kind === "operator" && (value.operator === "+" || value.operator === "-");
    if (isSum && target.kind === "variable" && target.variable.storage === "local" && isSamePlace(target, start))
      return [`${name} ${value.operator}= ${expressions.code(added[0])}`];
    const [operator, operand] = asUpdate(statement) ?? ["", value];
    return [`${name} ${operator}= ${expressions.code(operand)}`];
  }

  #loopHead({ head }: StatementOf<"loop">): string {
    const { expressions } = this;
    switch (head.kind) {
      case "forever":
        return "loop";
      case "while": {
        const [offset, end] = head.test.operands;
        const isScan =
          head.test.kind === "operator" &&
          head.test.operator === "<" &&
          end?.kind === "primitive" &&
          end.primitive === "inputLength";
        // In this form the compiler sees that no read of the input within the loop needs a check.
        return `while ${isScan ? `self.has_unit(${expressions.code(offset)})` : expressions.code(head.test)}`;
      }
      case "count":
      case "each": {
        const items =
          head.kind === "each"
            ? method(expressions.owned(head.items), "items()")[0]
            : `${expressions.code(head.from, Binds.or)}..${expressions.code(head.to, Binds.or)}`;
        return `for ${this.#binding(head.variable)} in ${items}`;
      }
    }
  }

  #if(statement: StatementOf<"if">, isLast: boolean): string[] {
    const { test, body, otherwise } = statement;
    const [inner, next] = body;
    if (inner?.kind === "if" && !next && inner.otherwise.length + otherwise.length === 0) {
      return this.#if({ ...inner, test: junction("and", [test, inner.test]) }, isLast);
    }
    return this.#branches(`if ${this.expressions.code(test)}`, statement, isLast);
  }

  /** Whether each of its branches can leave out a last `return`. */
  #endsFunction(statement: Statement, isLast: boolean): boolean {
    return isLast && (this.#isVoid || !completes([statement]));
  }

  #branches(head: string, statement: StatementOf<"if">, isLast: boolean): string[] {
    const { body, otherwise } = statement;
    const endsInValue = this.#endsFunction(statement, isLast);
    const own = block(head, this.#body(body, endsInValue));
    if (otherwise.length === 0) return own;
    const rest = this.#body(otherwise, endsInValue);
    const isChained =
      rest[0]?.startsWith("if ") &&
      rest.slice(1, -1).every((line) => /^( |} else|\)|$)/.test(line)) &&
      rest.at(-1) === "}";
    const [first, ...others] = isChained ? rest : block("", rest);
    return [...own.slice(0, -1), `${own.at(-1)} else ${first}`, ...others];
  }
}

/** The call that a statement makes before anything else, if it makes it only once. */
function leadingCallOf(statement: Statement): Expression | undefined {
  const isAssignment = statement.kind === "assign" && statement.place.kind === "variable";
  let value: Expression | undefined =
    statement.kind === "if"
      ? statement.test
      : "value" in statement && (isAssignment || statement.kind !== "assign")
        ? (statement.value ?? undefined)
        : undefined;
  while (value && value.kind !== "call") value = value.operands[0];
  return value;
}

function patternOf(numbers: readonly number[]): string {
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  const isRange = numbers.length > 2 && numbers.every((it, at) => it === first + at);
  return isRange ? `${first}..=${last}` : numbers.join(" | ");
}
