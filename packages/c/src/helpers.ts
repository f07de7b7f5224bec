import { type CharSet, hasChar } from "@tbnf/core";
import {
  braced,
  type Code,
  indent,
  LONGEST_LITERAL,
  listed,
  Routine,
  stringLiteral,
  type Type,
  utf8Of,
  Variable,
} from "@tbnf/native";
import type { TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { CASES } from "./names.ts";
import { declared, isLink, type TypePrinter } from "./types.ts";

/** The items of an array, for a text that is too long for a literal. */
export function spelledOut(text: string): string {
  return listed(
    "{",
    [...utf8Of(text), 0].map((it) => `'\\${it.toString(8)}'`),
    "}",
  );
}

/** The functions and tables that the rules turn out to need. Each gives its name. */
export class Helpers {
  /** They use nothing but the support code and the types. */
  readonly early: Code[] = [];
  readonly prototypes: string[] = [];
  readonly functions: Code[] = [];
  readonly #types: TypePrinter;
  readonly #names = new Map<unknown, string>();
  readonly #callers = new Map<string, Routine>();

  constructor(types: TypePrinter) {
    this.#types = types;
  }

  /** Every function takes the state first. */
  head(name: string, parameters: readonly string[], returns: Type, state = "State *p"): string {
    return listed(`${declared(this.#types.of(returns), name)}(`, [state, ...parameters], ")", "");
  }

  /** A function of the file, whose body need not use every parameter. */
  function(head: string, parameters: readonly string[], body: Code): Code {
    const mentioned = new Set(body.join("\n").match(/"(\\.|[^"\\\n])*"|'(\\.|[^'\\])+'|(\.|->)?\w+( = )?/g));
    const unused = ["p", ...parameters].filter((it) => !mentioned.has(it));
    return braced(head, [...(unused.length > 0 ? [unused.map((it) => `(void)${it};`).join(" ")] : []), ...body]);
  }

  /** Adds one that any other may call. */
  define(name: string, parameters: readonly [string, string][], returns: Type, body: Code): void {
    const inputs = parameters.map((it) => declared(...it));
    const head = `static ${this.head(name, inputs, returns)}`;
    this.prototypes.push(`${head};`);
    const own = parameters.map(([, it]) => it);
    this.functions.push(this.function(head, own, body));
  }

  push(list: Type & { readonly item: Type }): string {
    const types = this.#types;
    const wish = `push ${types.wordsFor(list.item)}`;
    return this.#early(`push ${types.of(list)}`, wish, (it) => [
      `DEFINE_PUSH(${it}, ${types.of(list)}, ${types.of(list.item)})`,
    ]);
  }

  box(item: Type): string {
    const type = this.#types.of(item);
    return this.#early(`box ${type}`, `box ${this.#types.wordsFor(item)}`, (it) => [`DEFINE_BOX(${it}, ${type})`]);
  }

  /** What the names of its functions end in. */
  vector(type: Type & { readonly item: Type }): string {
    const name = this.#types.struct(type);
    if (name === "IntVector" || name === "StrVector") return CASES.snake(name);
    return this.#early(name, name, (it) => [
      `DEFINE_VECTOR(${name}, ${it}, ${this.#types.of(type.item)}, ${isLink(type.item)})`,
    ]);
  }

  set(set: CharSet): string {
    return this.#early(set, "chars", (name) => {
      const rows = [0, 64, 128, 192].map((from) =>
        Array.from({ length: 64 }, (_, at) => Number(hasChar(set, from + at))),
      );
      const bounds = set.flatMap(([first, last]) => [`${first}`, `${last + 1}`]);
      const parts = [
        rows.map((it) => `"${it.join("")}"`).join("\n"),
        bounds.length > 0 ? listed("(const int[]){", bounds, "}") : "NULL",
        `${bounds.length}`,
      ];
      return [`static const CharSet ${name} = {`, ...indent(parts.map((it) => `${it},`)), "};"];
    });
  }

  /** The parts of a `Str`. */
  textParts(text: string): string {
    const { length } = utf8Of(text);
    if (length <= LONGEST_LITERAL) return `${stringLiteral(text)}, ${length}`;
    return `${this.#early(`text ${text}`, "text", (it) => [`static const char ${it}[] = ${spelledOut(text)};`])}, ${length}`;
  }

  /** Constant items, which would otherwise be built on the stack. */
  table(item: Type, values: readonly (string | number | boolean)[]): string {
    const items = values.map((it) => (typeof it === "string" ? `{${this.textParts(it)}}` : `${it}`));
    const type = this.#types.of(item);
    return this.#early(`${type} ${items}`, "table", (it) => [listed(`static const ${type} ${it}[] = {`, items, "};")]);
  }

  /** The routine that calls a closure, which is its first parameter. */
  caller(type: TypeOf<"function">): Routine {
    const types = this.#types;
    return remembered(this.#callers, types.of(type), () => {
      const routine = new Routine("call", type.result);
      const inputs = type.parameters.map((it, at) => new Variable(`arg${at + 1}`, it.type));
      const name = types.names.helper(`call ${types.wordsFor(type)}`);
      const args = ["p", "function.data", ...inputs.map((it) => it.name)];
      routine.parameters = [new Variable("function", type), ...inputs];
      this.define(
        name,
        routine.parameters.map((it) => [types.of(it.type), it.name]),
        type.result,
        ["check_stack(p);", `return function.call(${args.join(", ")});`],
      );
      return types.names.named(routine, name);
    });
  }

  #early(key: unknown, wish: string, print: (name: string) => Code): string {
    return remembered(this.#names, key, () => {
      const name = this.#types.names.helper(wish);
      this.early.push(print(name));
      return name;
    });
  }
}
