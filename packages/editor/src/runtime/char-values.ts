import type { Position } from "@tbnf/runtime";
import { type Cell, MISSING, makeCell, makeSite } from "./cells.ts";
import { Contents, piecesOf } from "./char-content.ts";
import type { CharFrame } from "./char-frames.ts";
import type { CharHooks } from "./char-hooks.ts";
import { packCells } from "./packing.ts";
import type { Repairs } from "./repairs.ts";
import type { Rope } from "./rope.ts";
import { type CharEditorTables, MODE_SYNTAX, type SlotPlan, type ValuePlan } from "./tables.ts";
import { type Built, HAS_HOLE, HAS_OFFSETS, holeAt, type Piece, READS_TEXT, type Recipe, Values } from "./values.ts";

/** Whether a match passes, or a final error. */
export type Verdict = boolean | { readonly reason: string; readonly offset: number };

class RefusedValue {
  readonly reason: string;
  /** Negative for the start of the match. */
  readonly offset: number;

  constructor(reason: string, offset: number) {
    this.reason = reason;
    this.offset = offset;
  }
}

/** The values of a grammar over characters: a document's, and those that checks and code see. Neither sees a hole. */
export class CharValues<Context> extends Values {
  private readonly owner: { readonly text: Rope; readonly repairs: Repairs };
  private readonly tables: CharEditorTables;
  private readonly hooks: CharHooks<Context>;
  private readonly context: Context;
  private readonly contents = new Contents();
  /** Of the code that has run last. */
  private refusal: RefusedValue | null = null;

  constructor(
    owner: CharValues<Context>["owner"],
    tables: CharEditorTables,
    hooks: CharHooks<Context>,
    context: Context,
  ) {
    super(hooks, tables.wrappersHavePosition);
    this.owner = owner;
    this.tables = tables;
    this.hooks = hooks;
    this.context = context;
  }

  check(rule: number, cells: Cell | null, start: number, end: number): Verdict {
    const { value, traits } = this.build(matchOf(rule, cells, start, end));
    if (traits & HAS_HOLE) return true;
    for (const check of this.tables.routines[rule]?.checks ?? []) {
      const test = this.hooks.checks?.[check];
      const verdict: boolean | { error?: unknown } = test
        ? Reflect.apply(test, undefined, [value, this.context])
        : false;
      if (!verdict) return false;
      if (typeof verdict === "object" && typeof verdict.error === "string")
        return { reason: verdict.error, offset: this.contents.of(cells, start, end).start };
    }
    return true;
  }

  /** `cells` are the frame's so far. A test of a field that has been repaired holds. */
  test(number: number, frame: CharFrame, cells: Cell | null): boolean {
    const plan = this.tables.plans[number];
    if (!plan || !this.hooks.code?.[number]) return true;
    const { slots } = plan;
    let pieces = slots.length > 0 ? piecesOf(cells, frame.start >> 1) : [];
    for (let at = frame; slots.length > 0 && at.parent && this.tables.routines[at.routine]?.isLocal; at = at.parent)
      pieces = [...piecesOf(at.outerCells, at.parent.start >> 1), ...pieces];
    const parts = partsIn(pieces, slots);
    const isRepaired = ({ from, to }: Piece): boolean => this.owner.repairs.fingerprint(from * 2, to * 2) !== 0;
    if (frame.mode === MODE_SYNTAX && parts.some(({ piece }) => isRepaired(piece))) return true;
    const built = parts.map(({ piece }) => this.build(piece));
    const filled = [...this.fill(slots, parts, built, () => ({ start: 0, end: 0 }))];
    if (filled.some(([, { traits }]) => traits & HAS_HOLE)) return true;
    const inputs = filled.map(([name, { value }]) => [name, value] as const);
    return Boolean(this.runCode(number, inputs)?.value) !== (plan.isNegated === true);
  }

  /** Runs the action that `last` marks. */
  act(rule: number, last: Cell, start: number, end: number): Verdict {
    if (!this.hooks.code?.[last.site.origin.arm ?? 0]) return true;
    this.refusal = null;
    const { traits } = this.build(matchOf(rule, last, start, end));
    return traits & HAS_HOLE ? this.verdictOn(last, start, end) : true;
  }

  /** The text of the cells after `base`, without the whitespace around it. */
  textAfter(base: Cell | null, cells: Cell | null, from: number, to: number): string {
    const { start, end } = this.contents.of(packCells(cells, base), from, to);
    return this.owner.text.slice(start, end);
  }

  protected get text(): Rope {
    return this.owner.text;
  }

  protected rootsOf(cells: Cell | null): Piece[] {
    return piecesOf(cells, 0).filter(({ cell }) => cell.site.origin.rule === this.tables.entry);
  }

  protected recipeOf(piece: Piece): Recipe | Built {
    const { inner, site } = piece.cell;
    if (inner === MISSING) return holeAt({ start: piece.from, end: piece.from });
    const { constant, rule } = site.origin;
    if (constant !== undefined) return { value: constant, traits: 0 };
    const { name, value: own, extern } = (rule === undefined ? undefined : this.tables.routines[rule]) ?? {};
    if (extern !== undefined) {
      const result = this.hooks.externs?.[extern]?.(this.owner.text.toString(), piece.from, this.context);
      return result && "value" in result ? { value: result.value, traits: READS_TEXT } : holeAt(this.positionOf(piece));
    }
    if (own === undefined || own === "placedText") {
      const position = this.positionOf(piece);
      const value = this.owner.text.slice(position.start, position.end);
      return own ? { value: { $type: name, value, position }, traits: HAS_OFFSETS } : { value, traits: 0 };
    }
    const pieces = piecesOf(inner, piece.from);
    const plan = own === "byArm" ? this.armOf(pieces) : this.tables.plans[own];
    return plan ? { plan, parts: partsIn(pieces, plan.slots) } : holeAt(this.positionOf(piece));
  }

  protected positionOf({ cell, from, to }: Piece): Position {
    return this.contents.of(cell.inner, from, to);
  }

  protected placeOf(): string {
    return "";
  }

  protected override runCode(number: number, inputs: readonly (readonly [string, unknown])[]): Built | null {
    const code = this.hooks.code?.[number];
    if (!code) return null;
    const given = {
      context: this.context,
      $fail: (reason: string, offset: number) => new RefusedValue(reason, offset),
    };
    const value: unknown = Reflect.apply(code, undefined, [{ ...given, ...Object.fromEntries(inputs) }]);
    this.refusal = value instanceof RefusedValue ? value : null;
    return this.refusal ? null : { value, traits: 0 };
  }

  private verdictOn(cells: Cell, start: number, end: number): Verdict {
    if (!this.refusal) return true;
    const { reason, offset } = this.refusal;
    return {
      reason,
      offset: offset < 0 ? this.contents.of(cells, start, end).start : Math.min(offset, this.owner.text.length),
    };
  }

  /** An arm ends with a mark. In one that was cut short, what its fields hold tells it. */
  private armOf(pieces: readonly Piece[]): ValuePlan | undefined {
    const arms = pieces.flatMap(({ cell }) => cell.site.origin.arm ?? []);
    return this.tables.plans[arms.pop() ?? -1];
  }
}

function matchOf(rule: number, cells: Cell | null, from: number, to: number): Piece {
  return { cell: makeCell(null, makeSite({ role: "node", kind: "", rule }), to - from, 0, cells), from, to };
}

function partsIn(pieces: readonly Piece[], slots: readonly SlotPlan[]): Recipe["parts"] {
  return pieces.flatMap((piece) => {
    const { stores } = piece.cell.site.origin;
    return stores?.some(([field]) => slots.some(([name]) => name === field)) ? [{ piece, stores }] : [];
  });
}
