import type { ArgumentValue } from "@tbnf/runtime";
import type { PassedArgument } from "../../model/expr.ts";
import { outlineOf, withoutComments } from "./code-text.ts";
import { atomsOf, elementsOf } from "./elements.ts";
import type * as Syntax from "./parser.generated.ts";
import type { Definition } from "./units.ts";

const WORD_VALUES: ReadonlyMap<string, ArgumentValue> = new Map([
  ...["true", "True"].map((word) => [word, true] as const),
  ...["false", "False"].map((word) => [word, false] as const),
  ...["null", "nullptr", "nil", "None"].map((word) => [word, null] as const),
]);

/** The arguments of parser rules, as far as predicates can depend on them. */
export class RuleArguments {
  readonly #parameters = new Map<string, readonly string[]>();
  /** By rule, the parameters that its predicates mention, or that it passes on to such ones. */
  readonly #needed = new Map<string, Set<string>>();

  constructor(definitions: readonly Definition[]) {
    const rules = definitions.map(({ syntax }) => syntax).filter(({ parameters }) => parameters);
    for (const { name, parameters, body } of rules) {
      const names = itemsIn(parameters, "([{<", ")]}>").map(nameOfParameter);
      const tests = elementsOf(body).flatMap((it) => (it.$type === "Embedded" && it.question ? it.code.value : []));
      const words = new Set(tests.join().match(/\w+/g));
      this.#parameters.set(name.value, names);
      this.#needed.set(name.value, new Set(names.filter((it) => words.has(it))));
    }
    for (let isGrowing = true; isGrowing; ) {
      isGrowing = false;
      for (const { name, body } of rules) {
        const needed = this.#needed.get(name.value) ?? new Set();
        const { size } = needed;
        for (const atom of atomsOf(body)) {
          const passed = atom.$type === "RuleReference" ? this.passedBy(atom, name.value).known : [];
          for (const argument of passed) if ("parameter" in argument) needed.add(argument.parameter);
        }
        isGrowing ||= needed.size > size;
      }
    }
  }

  areNeededBy(rule: string): boolean {
    return (this.#needed.get(rule)?.size ?? 0) > 0;
  }

  /** The needed arguments of a call. `unknown` has the names of those that only running the code would tell. */
  passedBy(call: Syntax.RuleReference, caller: string): { known: PassedArgument[]; unknown: string[] } {
    const codes = itemsIn(call.arguments);
    const known: PassedArgument[] = [];
    const unknown: string[] = [];
    for (const [at, name] of (this.#parameters.get(call.name.value) ?? []).entries()) {
      if (!this.#needed.get(call.name.value)?.has(name)) continue;
      const code = codes[at] ?? "";
      const parameter = code.replace(/^\$/, "");
      const value = constantOf(code);
      if (this.#parameters.get(caller)?.includes(parameter)) known.push({ name, parameter });
      else if (value !== undefined) known.push({ name, value });
      else unknown.push(name);
    }
    return { known, unknown };
  }
}

/** What the commas between the brackets separate. */
function itemsIn(list: Syntax.Arguments | null, opening?: string, closing?: string): string[] {
  const code = withoutComments(list?.value.slice(1, -1) ?? "");
  const items = outlineOf(code, opening, closing).matchAll(/[^,]+/g);
  return Array.from(items, ({ 0: item, index }) => code.slice(index, index + item.length).trim());
}

/** Of `int depth`, `depth: number` or `depth`, with or without a default. */
function nameOfParameter(declaration: string): string {
  const [beforeType = ""] = declaration.split(/=|(?<!:):(?!:)/);
  return beforeType.match(/\w+/g)?.at(-1) ?? "";
}

/** A name, such as that of an enum's member, stands for its own text. */
function constantOf(code: string): ArgumentValue | undefined {
  if (WORD_VALUES.has(code)) return WORD_VALUES.get(code);
  if (/^-?(\d+(\.\d+)?|0x[\da-f]+)$/i.test(code)) {
    const size = Number(code.replace("-", ""));
    return !Number.isFinite(size) ? undefined : code.startsWith("-") ? 0 - size : size;
  }
  if (/^("[^"\\]*"|'[^'\\]*')$/.test(code)) return code.slice(1, -1);
  return /^[a-z_]\w*((\.|::)\w+)*$/i.test(code) ? code : undefined;
}
