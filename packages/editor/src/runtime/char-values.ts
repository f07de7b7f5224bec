import type { Cell } from "./cells.ts";
import type { CharFrame } from "./char-frames.ts";
import type { CharHooks, ValueResult } from "./char-hooks.ts";
import { listCells, packCells } from "./packing.ts";
import type { Repairs } from "./repairs.ts";
import type { Rope } from "./rope.ts";
import { type CharEditorTables, type CodePlan, MODE_SYNTAX, type Site, type ValuePlan } from "./tables.ts";

const DEEPEST_VALUE = 32;

/** Whether a match passes, or a final error. */
export type Verdict = boolean | { readonly reason: string; readonly offset: number };

/** A cell of a match, with its range. */
interface Piece {
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
}

class RefusedValue {
  readonly reason: string;
  /** Negative for the start of the match. */
  readonly offset: number;

  constructor(reason: string, offset: number) {
    this.reason = reason;
    this.offset = offset;
  }
}

/**
 * The values that the parser would give, built from cells, for the checks and the code that decide what is accepted.
 * The parser is asked only for actions that are not TypeScript: it starts at offset 0, so its positions would be wrong,
 * and it would run every check within the match again.
 */
export class CharValues<Context> {
  private readonly owner: { readonly text: Rope; readonly repairs: Repairs };
  private readonly tables: CharEditorTables;
  private readonly hooks: CharHooks<Context>;
  private readonly context: Context;
  /** By the cell that marks its end, the value of an arm that could have failed. The next operator reads it again. */
  private readonly computed = new WeakMap<Cell, { start: number; value: unknown }>();
  private depth = 0;
  /** The first operand of the match whose value is worked out next. */
  private operand: { cell: Cell; value: unknown } | null = null;

  constructor(
    owner: CharValues<Context>["owner"],
    tables: CharEditorTables,
    hooks: CharHooks<Context>,
    context: Context,
  ) {
    this.owner = owner;
    this.tables = tables;
    this.hooks = hooks;
    this.context = context;
  }

  check(rule: number, cells: Cell | null, start: number, end: number): Verdict {
    const value = this.valueOfMatch(rule, cells, start, end);
    for (const check of this.tables.routines[rule]?.checks ?? []) {
      const test = this.hooks.checks?.[check];
      const verdict: boolean | { error?: unknown } = test
        ? Reflect.apply(test, undefined, [value, this.context])
        : false;
      if (!verdict) return false;
      if (typeof verdict === "object" && typeof verdict.error === "string")
        return { reason: verdict.error, offset: contentOf(cells, start, end).start };
    }
    return true;
  }

  /** `cells` are the frame's so far. A test of a field that has been repaired holds. */
  test(number: number, frame: CharFrame, cells: Cell | null): boolean {
    const plan = this.tables.code?.[number];
    if (!plan || !this.hooks.code?.[number]) return true;
    let pieces = plan.inputs.length > 0 ? piecesOf(cells, frame.start >> 1) : [];
    for (
      let at = frame;
      plan.inputs.length > 0 && at.parent && this.tables.routines[at.routine]?.isLocal;
      at = at.parent
    )
      pieces = [...piecesOf(at.outerCells, at.parent.start >> 1), ...pieces];
    const isRepaired = ({ cell, from, to }: Piece): boolean =>
      storesIn(cell.site.origin, plan.inputs) && this.owner.repairs.fingerprint(from * 2, to * 2) !== 0;
    if (frame.mode === MODE_SYNTAX && pieces.some(isRepaired)) return true;
    return Boolean(this.run(number, this.fieldsOf(plan.inputs, pieces))) !== (plan.isNegated === true);
  }

  /** Runs the action that `last` marks. */
  act(last: Cell, start: number, end: number): Verdict {
    const number = last.site.origin.code ?? 0;
    if (!this.hooks.code?.[number]) return true;
    const value = this.valueOfAction(number, last, start, end);
    if (value instanceof RefusedValue)
      return {
        reason: value.reason,
        offset: value.offset < 0 ? contentOf(last, start, end).start : Math.min(value.offset, this.owner.text.length),
      };
    this.computed.set(last, { start, value });
    return true;
  }

  /** The text of the cells after `base`, without the whitespace around it. */
  textAfter(base: Cell | null, cells: Cell | null, from: number, to: number): string {
    const { start, end } = contentOf(packCells(cells, base), from, to);
    return this.owner.text.slice(start, end);
  }

  /** A long chain of operators is as deep as it is long, so its first operands are worked out from the inside. */
  private valueOfCall(rule: number, piece: Piece): unknown {
    const { operand } = this;
    this.operand = null;
    if (operand?.cell === piece.cell) return operand.value;
    const chain: Piece[] = [];
    for (let outer = piece; this.depth >= DEEPEST_VALUE; ) {
      const [first] = piecesOf(outer.cell.inner, outer.from);
      if (!first?.cell.site.origin.stores || first.cell.site.origin.rule === undefined) break;
      chain.push(first);
      outer = first;
    }
    this.depth++;
    try {
      for (const { cell, from, to } of chain.reverse())
        this.operand = { cell, value: this.valueOfMatch(cell.site.origin.rule ?? 0, cell.inner, from, to) };
      return this.valueOfMatch(rule, piece.cell.inner, piece.from, piece.to);
    } finally {
      this.depth--;
      this.operand = null;
    }
  }

  private valueOfMatch(rule: number, cells: Cell | null, start: number, end: number): unknown {
    const { name, value: plan } = this.tables.routines[rule] ?? {};
    if (!plan) return null;
    if (plan.shape === "extern") {
      const result = this.hooks.externs?.[plan.extern ?? 0]?.(this.owner.text.toString(), start, this.context);
      return result && "value" in result ? result.value : null;
    }
    if (plan.shape === "actions") return this.valueOfActions(rule, cells, start, end);
    const position = plan.hasPosition ? { position: contentOf(cells, start, end) } : {};
    if (plan.shape === "text") {
      const value = this.textOfMatch(cells, start, end);
      return plan.hasPosition ? { $type: name, value, ...position } : value;
    }
    const fields = this.fieldsOf(plan.slots, piecesOf(cells, start));
    return plan.shape === "alias" ? fields[0]?.[1] : { $type: name, ...Object.fromEntries(fields), ...position };
  }

  private valueOfActions(rule: number, cells: Cell | null, start: number, end: number): unknown {
    const known = cells && this.computed.get(cells);
    if (known?.start === start) return known.value;
    const number = listCells(cells).pop()?.site.origin.code;
    if (number !== undefined) {
      const value = this.valueOfAction(number, cells, start, end);
      return value instanceof RefusedValue ? null : value;
    }
    const { text } = this.owner;
    const parse = (input: string): ValueResult | undefined =>
      this.hooks.parsers?.[rule]?.tryParse(input, { context: this.context, partial: true });
    // With the rest of the text, lookaheads see what they saw. Without it, a left-recursive rule stops where it did.
    const whole = parse(text.toString().slice(start));
    const result = whole?.ok && whole.end === end - start ? whole : parse(text.slice(start, end));
    return result?.ok ? result.value : null;
  }

  private valueOfAction(number: number, cells: Cell | null, start: number, end: number): unknown {
    const plan = this.tables.code?.[number];
    const fields = this.fieldsOf(plan?.inputs ?? [], piecesOf(cells, start));
    if (plan?.passesOn) return fields[0]?.[1];
    return this.run(number, plan?.readsPosition ? [["position", contentOf(cells, start, end)], ...fields] : fields);
  }

  private run(number: number, inputs: readonly (readonly [string, unknown])[]): unknown {
    const code = this.hooks.code?.[number];
    const given = {
      context: this.context,
      $fail: (reason: string, offset: number) => new RefusedValue(reason, offset),
    };
    return code ? Reflect.apply(code, undefined, [{ ...given, ...Object.fromEntries(inputs) }]) : null;
  }

  private fieldsOf(slots: ValuePlan["slots"], pieces: readonly Piece[]): [field: string, value: unknown][] {
    const stored = new Map<string, unknown[]>(slots.map(([field]) => [field, []]));
    for (const { cell, from, to } of pieces) {
      const { inner, site } = cell;
      if (!storesIn(site.origin, slots)) continue;
      const { stores = [], constant, rule } = site.origin;
      const value =
        constant ??
        (rule === undefined ? this.textOfMatch(inner, from, to) : this.valueOfCall(rule, { cell, from, to }));
      const place = this.tables.wrappersHavePosition ? { position: contentOf(inner, from, to) } : {};
      for (const [field, $type] of stores) stored.get(field)?.push($type === null ? value : { $type, value, ...place });
    }
    return slots.map(([field, isList]) => {
      const values = stored.get(field) ?? [];
      return [field, isList ? values : values.length > 0 ? values[0] : null];
    });
  }

  private textOfMatch(cells: Cell | null, from: number, to: number): string {
    const { start, end } = contentOf(cells, from, to);
    return this.owner.text.slice(start, end);
  }
}

function storesIn({ stores }: Site, slots: CodePlan["inputs"]): boolean {
  return stores?.some(([field]) => slots.some(([name]) => name === field)) === true;
}

function piecesOf(cells: Cell | null, start: number): Piece[] {
  let to = start;
  return listCells(cells).map((cell) => {
    to += cell.length;
    return { cell, from: to - cell.length, to };
  });
}

/** The range without what was skipped at its ends. */
function contentOf(cells: Cell | null, from: number, to: number): { start: number; end: number } {
  if (cells === null) return { start: from, end: to };
  const start = edgeOf(cells, from, "start");
  return start === null ? { start: from, end: from } : { start, end: edgeOf(cells, from, "end") ?? start };
}

/** Where the first or the last character is that was not skipped. */
function edgeOf(cells: Cell, start: number, side: "start" | "end"): number | null {
  const inOrder = (pieces: Piece[]): Piece[] => (side === "start" ? pieces.reverse() : pieces);
  const pending = inOrder(piecesOf(cells, start));
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { site, inner, length } = piece.cell;
    if (length === 0 || site.role === "error" || (site.role === "trivia" && site.origin.rule === undefined)) continue;
    if (inner === null) return side === "start" ? piece.from : piece.to;
    for (const within of inOrder(piecesOf(inner, piece.from))) pending.push(within);
  }
  return null;
}
