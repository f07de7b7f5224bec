import { NamePool } from "@tbnf/typescript";
import { block, type Code, indent, indexAccess, quote, when } from "@tbnf/typescript/syntax";
import { edgesOf, fieldsWithin, type RuntimeExpr, type RuntimeExprOf } from "../runtime/exprs.ts";
import { hintSlotOf, type RuntimeRule, type ValuePattern } from "../runtime/grammar.ts";
import { OPERAND_ROLE, roleOfLiteral } from "../runtime/joiner.ts";
import { certainFieldsOf, isCounted, slotsWithin } from "../runtime/print/arm-states.ts";
import type { Goals } from "../runtime/print/goals.ts";
import type { Spellings } from "../runtime/print/spellings.ts";
import { RecordingJoiner } from "./recording-joiner.ts";

export const GIVE_UP = "return false;";

/** The code for the items of one slot. */
interface Queue {
  readonly hasItem: string;
  readonly isDone: string;
  readonly item: string;
  readonly advance: Code;
  /** How many items of a list have been taken. */
  readonly taken: string;
  /** It holds exactly one item, which the rule takes exactly once. */
  readonly isCertain: boolean;
  readonly isOptional: boolean;
}

interface Option {
  readonly expr: RuntimeExpr;
  readonly reach: ReadonlySet<number>;
}

export interface FastPathHost {
  readonly goals: Goals;
  readonly spellings: Spellings;
  /** The function that writes any value of the call. */
  dispatcherOf(call: RuntimeExprOf<"call">): string;
}

class Unsupported extends Error {}

/**
 * The body of a function that writes `value` by some arms that share a pattern. At each decision it takes the option
 * that the general method would try first, passing over only those that are bound to fail, and it never goes back.
 */
export function writeArms(
  rule: RuntimeRule,
  pattern: ValuePattern,
  arms: readonly RuntimeExpr[],
  host: FastPathHost,
): Code {
  // Only the general method follows positions and hints.
  if (rule.interleaves || hintSlotOf(pattern) >= 0) return [GIVE_UP];
  try {
    return new ArmWriter(rule, host).write(pattern, arms);
  } catch (error) {
    if (error instanceof Unsupported) return [GIVE_UP];
    throw error;
  }
}

class ArmWriter {
  readonly #rule: RuntimeRule;
  readonly #host: FastPathHost;
  readonly #queues = new Map<number, Queue>();
  readonly #names = new NamePool(["value", "out", "isRecord", "sortOfValue", "Array", "printer"]);

  constructor(rule: RuntimeRule, host: FastPathHost) {
    this.#rule = rule;
    this.#host = host;
  }

  write(pattern: ValuePattern, arms: readonly RuntimeExpr[]): Code {
    const [only, second] = arms;
    const certain = new Set(only && !second ? certainFieldsOf(only).map(({ slot }) => slot) : []);
    const start = this.#bind(pattern, "value", "item", certain);
    const options = arms.map((expr) => ({ expr, reach: slotsWithin(expr) }));
    const body = RecordingJoiner.record((out) => {
      if (only && !second) this.#expr(only, new Set(), out);
      else out.write(...this.#chain(options.map((it) => [this.#guard(it), this.#branch(it.expr, new Set())])));
    });
    const done = [...this.#queues.values()].filter((queue) => !queue.isCertain).map((queue) => queue.isDone);
    return [...start, ...body, `return ${done.join(" && ") || "true"};`];
  }

  #bind(pattern: ValuePattern, code: string, hint: string, certain: ReadonlySet<number>): Code {
    if (pattern.kind === "ignored") return [];
    if (pattern.kind === "constant") return when(`${code} !== ${JSON.stringify(pattern.value)}`, [GIVE_UP]);
    if (pattern.kind !== "object" && (pattern.kind !== "slot" || this.#queues.has(pattern.slot)))
      throw new Unsupported();
    // No function of the module starts with a dollar sign.
    const name = code === "value" ? code : this.#names.fresh(/^(as|write)/.test(hint) ? `$${hint}` : hint);
    const declaration = name === code ? [] : [`const ${name}: unknown = ${code};`];
    if (pattern.kind === "object") {
      const tag = pattern.tag === null || name === "value" ? "" : ` || ${name}.$type !== ${quote(pattern.tag)}`;
      const fields = pattern.fields.flatMap(([key, part]) => this.#bind(part, indexAccess(name, key), key, certain));
      return fields.length > 0 || tag
        ? [...declaration, ...when(`!isRecord(${name})${tag}`, [GIVE_UP]), ...fields]
        : [];
    }
    const isCertain = pattern.arity === "one" && certain.has(pattern.slot);
    const queue = { isCertain, isOptional: pattern.arity === "optional" };
    if (pattern.arity === "many") {
      const at = this.#names.fresh(`${name}At`);
      const [hasItem, isDone] = [`${at} < ${name}.length`, `${at} === ${name}.length`];
      this.#queues.set(pattern.slot, {
        ...queue,
        hasItem,
        isDone,
        item: `${name}[${at}]`,
        advance: [`${at}++;`],
        taken: at,
      });
      return [...declaration, ...when(`!Array.isArray(${name})`, [GIVE_UP]), `let ${at} = 0;`];
    }
    const flag = isCertain ? "true" : this.#names.fresh(`${name}IsDue`);
    const advance = isCertain ? [] : [`${flag} = false;`];
    this.#queues.set(pattern.slot, { ...queue, hasItem: flag, isDone: `!${flag}`, item: name, advance, taken: "0" });
    const isDue = queue.isOptional ? `${name} !== null && ${name} !== undefined` : "true";
    return [...declaration, ...(isCertain ? [] : [`let ${flag}: boolean = ${isDue};`])];
  }

  #queue(slot: number): Queue {
    const queue = this.#queues.get(slot);
    if (!queue) throw new Unsupported();
    return queue;
  }

  #branch(expr: RuntimeExpr, later: ReadonlySet<number>): Code {
    return RecordingJoiner.record((out) => this.#expr(expr, later, out));
  }

  #expr(expr: RuntimeExpr, later: ReadonlySet<number>, out: RecordingJoiner): void {
    if (slotsWithin(expr).size === 0) this.#host.spellings.writeUsual(expr, this.#rule.skips, out);
    else if (expr.kind === "field") this.#field(expr, out);
    else if (expr.kind === "scope") {
      const [open, close] = edgesOf(expr);
      for (const part of [open, expr.body, close]) this.#expr(part, later, out);
    } else if (expr.kind === "sequence") {
      for (const [at, item] of expr.items.entries()) {
        this.#expr(item, new Set([...expr.items.slice(at + 1).flatMap((it) => [...slotsWithin(it)]), ...later]), out);
      }
    } else if (expr.kind === "choice") {
      const options = expr.items.map((item) => ({ expr: item, reach: new Set([...slotsWithin(item), ...later]) }));
      const { costs } = this.#host.goals;
      const taking = options.filter((it) => slotsWithin(it.expr).size > 0);
      const idle = options
        .filter((it) => certainFieldsOf(it.expr).length === 0)
        .sort((a, b) => costs.of(a.expr) - costs.of(b.expr));
      const branches = [
        ...taking.map((it): [Option, string] => [it, this.#guard(it, true)]),
        ...idle.map((it): [Option, string] => [it, this.#guard(it)]),
      ];
      out.write(...this.#chain(branches.map(([it, guard]) => [guard, this.#branch(it.expr, later)])));
    } else if (expr.kind === "repeat") {
      const reach = new Set([...slotsWithin(expr.body), ...later]);
      const [guard, round] = [
        this.#guard({ expr: expr.body, reach }, true),
        this.#branch(expr.body, expr.max > 1 ? reach : later),
      ];
      const code = expr.max > 1 && !alwaysTakes(expr.body) ? this.#withProgress(expr.body, round) : round;
      if (isCounted(expr)) {
        const done = this.#names.fresh("rounds");
        const goesOn = `${done} < ${expr.max} && (${expr.min > 0 ? `${done} < ${expr.min} || ` : ""}${guard})`;
        out.write(...block(`for (let ${done} = 0; ${goesOn}; ${done}++)`, code));
      } else if (expr.min > 0) out.write("do {", ...indent(code), `} while (${guard});`);
      else out.write(...block(`${expr.max > 1 ? "while" : "if"} (${guard})`, code));
    } else throw new Unsupported();
  }

  /** A round that takes nothing would be repeated for ever. */
  #withProgress(body: RuntimeExpr, round: Code): Code {
    const taken = [...slotsWithin(body)].map((slot) => this.#queue(slot).taken).join(" + ");
    const before = this.#names.fresh("before");
    return [`const ${before}: number = ${taken};`, ...round, ...when(`${taken} === ${before}`, [GIVE_UP])];
  }

  #field({ slot, body, wrapper }: RuntimeExprOf<"field">, out: RecordingJoiner): void {
    const queue = this.#queue(slot);
    const { goals } = this.#host;
    const canBeNull = body.kind === "call" && goals.candidatesFor(goals.of(body.rule), null).length > 0;
    if (body.kind === "field" || (queue.isOptional && canBeNull)) throw new Unsupported();
    const lines = queue.isCertain ? [] : [...when(queue.isDone, [GIVE_UP])];
    let { item } = queue;
    if (wrapper !== null || (item.includes("[") && body.kind !== "call")) {
      const name = this.#names.fresh("item");
      lines.push(`const ${name}: unknown = ${item};`);
      item = wrapper === null ? name : `${name}.value`;
      if (wrapper !== null) lines.push(...when(`!isRecord(${name}) || ${name}.$type !== ${quote(wrapper)}`, [GIVE_UP]));
    }
    if (this.#rule.skips) out.gap();
    if (body.kind === "call")
      out.write(...lines, ...when(`!${this.#host.dispatcherOf(body)}(${item}, out)`, [GIVE_UP]));
    else if (body.kind === "token") out.write(...lines, ...this.#token(body, item));
    else if (body.kind === "literal") {
      out.write(...lines, ...when(`${item} !== ${quote(body.text)}`, [GIVE_UP]));
      out.put(body.text, roleOfLiteral(body.text, body.fixity));
    } else out.write(...lines, ...when(`typeof ${item} !== "string"`, [GIVE_UP]), `out.put(${item}, ${OPERAND_ROLE});`);
    out.write(...queue.advance);
  }

  #token({ kinds, negated, fixity }: RuntimeExprOf<"token">, item: string): Code {
    const { openKinds = [] } = this.#host.goals.grammar.lexer ?? {};
    const isOpen = !negated && kinds.every((kind) => openKinds.includes(kind));
    const role = isOpen ? OPERAND_ROLE : `printer.roleOf(${item}.text, ${item}.kind, ${quote(fixity)})`;
    return [
      ...when(`!isRecord(${item}) || typeof ${item}.text !== "string" || typeof ${item}.kind !== "string"`, [GIVE_UP]),
      `out.putToken(${item}.text, ${role}, ${item}.kind);`,
    ];
  }

  /** False only where the option cannot succeed, or with `takes`, where it has no item to take. */
  #guard({ expr, reach }: Option, takes = false): string {
    const stranded = [...this.#queues].filter(([slot, queue]) => !reach.has(slot) && !queue.isCertain);
    const needed = certainFieldsOf(expr).filter(({ slot }, at, all) => all.findIndex((it) => it.slot === slot) === at);
    const fields = fieldsWithin([expr]);
    const tests = needed.flatMap((field) => {
      const { hasItem, item } = this.#queue(field.slot);
      return [hasItem, fields.find(({ slot }) => slot === field.slot) === field ? this.#fits(field, item) : "true"];
    });
    const any = [...slotsWithin(expr)].map((slot) => this.#queue(slot).hasItem).join(" || ");
    const all = [
      ...stranded.map(([, queue]) => queue.isDone),
      ...tests,
      takes && needed.length === 0 ? `(${any})` : "true",
    ];
    return all.filter((test) => test !== "true").join(" && ") || "true";
  }

  /** A test of the item, if another field of its slot might take what this one cannot. */
  #fits(field: RuntimeExprOf<"field">, item: string): string {
    const { slot, body, wrapper } = field;
    const { goals } = this.#host;
    const fields = fieldsWithin(this.#rule.arms);
    const isRival = (it: RuntimeExprOf<"field">): boolean =>
      it.slot === slot && (it.wrapper !== wrapper || JSON.stringify(it.body) !== JSON.stringify(body));
    if (!fields.some(isRival)) return "true";
    if (body.kind === "literal" && wrapper === null) return `${item} === ${quote(body.text)}`;
    if (body.kind === "token" && wrapper === null) {
      const kinds = body.kinds.map((kind) => `printer.kindOf(${item}) === ${quote(kind)}`).join(" || ") || "false";
      return `${body.negated ? "!" : ""}(${kinds})`;
    }
    if (body.kind !== "call" && wrapper === null) {
      return `printer.fits(${goals.grammar.rules.indexOf(this.#rule)}, ${fields.indexOf(field)}, ${item})`;
    }
    const sorts =
      wrapper !== null ? [wrapper] : body.kind === "call" ? [...goals.candidatesOf(goals.of(body.rule)).keys()] : [];
    if (sorts.includes("<any>")) return "true";
    return sorts.length === 1
      ? `sortOfValue(${item}) === ${quote(sorts[0] ?? "")}`
      : `[${sorts.map(quote).join(", ")}].includes(sortOfValue(${item}))`;
  }

  #chain(branches: readonly (readonly [guard: string, code: Code])[]): Code {
    const sure = branches.findIndex(([guard]) => guard === "true");
    const tested = sure < 0 ? branches : branches.slice(0, sure);
    const otherwise = branches[sure]?.[1] ?? [GIVE_UP];
    if (tested.length === 0) return otherwise;
    const lines = tested.flatMap(([guard, code], at) => [
      `${at === 0 ? "" : "} else "}if (${guard}) {`,
      ...indent(code),
    ]);
    return [...lines, ...(otherwise.length > 0 ? ["} else {", ...indent(otherwise)] : []), "}"];
  }
}

function alwaysTakes(expr: RuntimeExpr): boolean {
  if (expr.kind === "scope") return alwaysTakes(expr.body);
  if (expr.kind === "choice") return expr.items.every(alwaysTakes);
  return expr.kind === "sequence" ? expr.items.some(alwaysTakes) : certainFieldsOf(expr).length > 0;
}
