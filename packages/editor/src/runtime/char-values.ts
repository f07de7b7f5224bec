import type { ExternResult, ParseOptions } from "@tbnf/runtime";
import type { Cell } from "./cells.ts";
import { listCells } from "./packing.ts";
import type { Rope } from "./rope.ts";
import type { CharEditorTables } from "./tables.ts";

/** What is needed of a parser, which may have its own copy of the runtime. */
interface ValueParser<Context> {
  tryParse(text: string, options: ParseOptions<Context>): { ok: true; value: unknown; end: number } | { ok: false };
}

/** The user's functions, in the order in which the tables number them. */
export interface CharHooks<Context> {
  readonly checks?: readonly ((value: never, context: Context) => boolean)[];
  readonly externs?: readonly ((input: string, offset: number, context: Context) => ExternResult<unknown>)[];
  /** By rule number, the parser of each rule whose actions a check depends on. */
  readonly parsers?: Readonly<Record<number, ValueParser<Context>>>;
}

/** Whether a match of the rule passes the rule's checks. */
export type Checker = (rule: number, cells: Cell | null, start: number, end: number) => boolean;

export function checkerOf<Context>(
  owner: { readonly text: Rope },
  tables: CharEditorTables,
  hooks: CharHooks<Context>,
  context: Context,
): Checker {
  /**
   * The value that the parser would give the match, built from its cells. The parser itself is asked only for actions:
   * it starts at offset 0, so its positions would be wrong, and it would run every check within the match again.
   */
  function valueOfMatch(rule: number, cells: Cell | null, start: number, end: number): unknown {
    const { name, value: plan } = tables.routines[rule] ?? {};
    if (!plan) return null;
    if (plan.shape === "extern") {
      const result = hooks.externs?.[plan.extern ?? 0]?.(owner.text.toString(), start, context);
      return result && "value" in result ? result.value : null;
    }
    if (plan.shape === "actions") {
      const parse = (input: string): ReturnType<ValueParser<Context>["tryParse"]> | undefined =>
        hooks.parsers?.[rule]?.tryParse(input, { context, partial: true });
      // With the rest of the text, lookaheads see what they saw. Without it, a left-recursive rule stops where it did.
      const whole = parse(owner.text.toString().slice(start));
      const result = whole?.ok && whole.end === end - start ? whole : parse(owner.text.slice(start, end));
      return result?.ok ? result.value : null;
    }
    const position = plan.hasPosition ? { position: contentOf(cells, start, end) } : {};
    if (plan.shape === "text") {
      const value = textOfMatch(cells, start, end);
      return plan.hasPosition ? { $type: name, value, ...position } : value;
    }
    const stored = new Map<string, unknown[]>(plan.slots.map(([field]) => [field, []]));
    let to = start;
    for (const { site, inner, length } of listCells(cells)) {
      const from = to;
      to += length;
      const { stores, constant, rule: callee } = site.origin;
      if (!stores) continue;
      const value =
        constant ?? (callee === undefined ? textOfMatch(inner, from, to) : valueOfMatch(callee, inner, from, to));
      const place = plan.wrappersHavePosition ? { position: contentOf(inner, from, to) } : {};
      for (const [field, $type] of stores) stored.get(field)?.push($type === null ? value : { $type, value, ...place });
    }
    const slots = plan.slots.map(([field, isList]) => [
      field,
      isList ? stored.get(field) : (stored.get(field)?.[0] ?? null),
    ]);
    return plan.shape === "alias" ? slots[0]?.[1] : { $type: name, ...Object.fromEntries(slots), ...position };
  }

  function textOfMatch(cells: Cell | null, from: number, to: number): string {
    const { start, end } = contentOf(cells, from, to);
    return owner.text.slice(start, end);
  }

  return (rule, cells, start, end) => {
    const value = valueOfMatch(rule, cells, start, end);
    return (tables.routines[rule]?.checks ?? []).every((check) => {
      const test = hooks.checks?.[check];
      return test !== undefined && Reflect.apply(test, undefined, [value, context]);
    });
  };
}

/** The range without the whitespace that was skipped at its ends. */
function contentOf(cells: Cell | null, from: number, to: number): { start: number; end: number } {
  if (cells === null) return { start: from, end: to };
  let offset = from;
  let content: { start: number; end: number } | null = null;
  for (const { site, inner, length } of listCells(cells)) {
    const isSkipped = site.role === "trivia" && site.origin.rule === undefined;
    const part = isSkipped || length === 0 ? null : contentOf(inner, offset, offset + length);
    if (part && part.end > part.start) {
      content ??= part;
      content.end = part.end;
    }
    offset += length;
  }
  return content ?? { start: from, end: from };
}
