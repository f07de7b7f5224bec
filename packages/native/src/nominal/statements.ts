import type { Label } from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";
import { primitive } from "../ir/build.ts";
import type { Expression, Jump, LoopHead, Place, Statement, StatementOf, Variable } from "../ir/ir.ts";
import { asUpdate, completes, isJump, isSamePlace } from "../ir/traverse.ts";
import { type Type, VOID } from "../ir/types.ts";
import { braced, type Code } from "../layout.ts";
import { bound, type Printed, RELATION } from "./printed.ts";

type Innermost = Readonly<Record<Jump["kind"], Label | null>>;
export type EachHead = Extract<LoopHead, { kind: "each" }>;

/** Prints the statements of one routine as C does. A language overrides the forms that it writes otherwise. */
export abstract class StatementPrinter {
  /** Of the routine or lambda that is being printed. */
  protected returns: Type = VOID;
  /** What a counting loop declares its variable as. */
  protected readonly counterType: string = "int";
  readonly #labels = { break: new Map<Label, string>(), continue: new Map<Label, string>() };
  /** The loops that a plain `break` and a plain `continue` belong to. */
  #innermost: Innermost = { break: null, continue: null };

  /** A name that nothing in the routine has. */
  abstract fresh(wish: string): string;
  abstract variable(variable: Variable): string;
  /** The value at the type that its place has. */
  abstract as(value: Expression, type: Type): string;
  protected abstract expression(value: Expression): Printed;
  /** That of a field may be wider than the type at which it is read. */
  protected abstract typeOfPlace(place: Place): Type;
  protected abstract declaration(statement: StatementOf<"declare">): Code;
  protected abstract evaluation(value: Expression): Code;
  protected abstract halt(failure: Expression): Code;
  protected abstract eachHead(head: EachHead): string;

  protected value(value: Expression): string {
    return this.expression(value)[0];
  }

  protected braced(head: string, body: Code): Code {
    return braced(head, body);
  }

  /** A block, and the `else` that follows it. */
  protected chained(block: Code, [head, ...rest]: Code): Code {
    return [...block.slice(0, -1), `${block.at(-1)} ${head}`, ...rest];
  }

  protected returning<Result>(type: Type, print: () => Result): Result {
    const outer = this.returns;
    this.returns = type;
    const printed = print();
    this.returns = outer;
    return printed;
  }

  protected body(body: readonly Statement[]): Code {
    return body.flatMap((it) => this.statement(it));
  }

  protected statement(statement: Statement): Code {
    switch (statement.kind) {
      case "declare":
        return this.declaration(statement);
      case "assign":
        return [`${this.assignment(statement)};`];
      case "evaluate":
        return this.evaluation(statement.value);
      case "return":
        return [statement.value ? `return ${this.as(statement.value, this.returns)};` : "return;"];
      case "halt":
        return this.halt(statement.value);
      case "break":
      case "continue":
        return [this.#innermost[statement.kind] === statement.label ? `${statement.kind};` : this.farJump(statement)];
      case "if":
        return this.#if(statement, "if");
      case "switch": {
        const { subject, cases } = statement;
        const head = `switch (${this.value(subject)})`;
        const arms = (): Code =>
          cases.flatMap(({ numbers, body }, at) => this.arm(at === cases.length - 1 ? null : numbers, body));
        return this.braced(head, this.#within({ ...this.#innermost, break: null }, arms));
      }
      case "block":
        return this.block(statement);
      case "loop": {
        const { label } = statement;
        const head = this.#loopHead(statement.head);
        const body = this.#within({ break: label, continue: label }, () => this.body(statement.body));
        return this.loop(label, head, body);
      }
    }
  }

  protected assignment(statement: StatementOf<"assign">): string {
    const { place, value } = statement;
    const [list] = value.operands;
    if (value.kind === "primitive" && value.primitive === "appended" && isSamePlace(place, list))
      return this.value(primitive("push", VOID, ...value.operands));
    const type = this.typeOfPlace(place);
    const target = this.value({ ...place, type });
    const [operator, operand] = asUpdate(statement) ?? ["", value];
    const isStep = (operator === "+" || operator === "-") && operand.kind === "constant" && operand.value === 1;
    return isStep ? `${target}${operator}${operator}` : `${target} ${operator}= ${this.as(operand, type)}`;
  }

  /** One case of a switch. The last has no numbers. */
  protected arm(numbers: readonly number[] | null, body: readonly Statement[]): Code {
    return this.braced(numbers?.map((it) => `case ${it}:`).join(" ") ?? "default:", this.ended(body));
  }

  /** The body of a case, which must not run on into the next. */
  protected ended(body: readonly Statement[]): Code {
    return [...this.body(body), ...(completes(body) ? ["break;"] : [])];
  }

  /** One that leaves more than the innermost loop. */
  protected farJump({ kind, label }: Jump): string {
    const wish = `${kind === "break" ? "after" : "next"} ${label.name}`;
    return `goto ${this.nameLabel(kind, label, () => this.fresh(wish))};`;
  }

  protected block({ label, body }: StatementOf<"block">): Code {
    return this.#marked("break", label, this.body(body));
  }

  protected loop(label: Label, head: string, body: Code): Code {
    return this.#marked("break", label, this.braced(head, this.#marked("continue", label, body)), true);
  }

  /** The lines that a `goto` jumps out of. C++ needs braces round them, as no jump may pass a declaration. */
  protected skipped(lines: Code): Code {
    return lines;
  }

  protected nameLabel(kind: Jump["kind"], label: Label, name: () => string): string {
    return remembered(this.#labels[kind], label, name);
  }

  /** Its name, if a jump has asked for one. A statement may be printed twice, and then gets another. */
  protected takeLabel(kind: Jump["kind"], label: Label): string | undefined {
    const name = this.#labels[kind].get(label);
    this.#labels[kind].delete(label);
    return name;
  }

  #marked(kind: Jump["kind"], label: Label, lines: Code, isScope = false): Code {
    const name = this.takeLabel(kind, label);
    return name ? [...(isScope ? lines : this.skipped(lines)), `${name}:;`] : lines;
  }

  #within(innermost: Innermost, print: () => Code): Code {
    const outer = this.#innermost;
    this.#innermost = innermost;
    const lines = print();
    this.#innermost = outer;
    return lines;
  }

  #loopHead(head: LoopHead): string {
    switch (head.kind) {
      case "forever":
        return "while (true)";
      case "while":
        return `while (${this.value(head.test)})`;
      case "count": {
        const [name, to] = [this.variable(head.variable), bound(this.expression(head.to), RELATION + 1)];
        return `for (${this.counterType} ${name} = ${this.value(head.from)}; ${name} < ${to}; ${name}++)`;
      }
      case "each":
        return this.eachHead(head);
    }
  }

  /** Whether `else if` can start with it: nothing has to be printed before its test. */
  protected canChain(_statement: StatementOf<"if">): boolean {
    return true;
  }

  #if({ test, body, otherwise }: StatementOf<"if">, keyword: "if" | "else if"): Code {
    const [head, lines] = [`${keyword} (${this.value(test)})`, this.body(body)];
    const [[first], [only, another]] = [body, otherwise];
    const line = `${head} ${lines[0]}`;
    const isSimple = isJump(first) || ["assign", "return", "halt"].includes(first?.kind ?? "");
    const isShort = isSimple && keyword === "if" && lines.length === 1 && !line.includes("\n") && line.length <= 100;
    if (!only) return isShort ? [line] : this.braced(head, lines);
    const isChain = only.kind === "if" && !another && this.canChain(only);
    const rest = isChain ? this.#if(only, "else if") : this.braced("else", this.body(otherwise));
    return this.chained(this.braced(head, lines), rest);
  }
}
