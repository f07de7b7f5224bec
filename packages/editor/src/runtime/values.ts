import { isRecord, lastOf, type Position } from "@tbnf/runtime";
import { type Cell, MISSING } from "./cells.ts";
import { listCells } from "./packing.ts";
import type { Hole } from "./recovered.ts";
import type { Rope } from "./rope.ts";
import type { SlotPlan, Store, ValuePlan } from "./tables.ts";

/** A cell at its place in the text. */
export interface Piece {
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
  /** Over tokens, of a link: the node that it starts with. */
  readonly corner?: Piece;
  /** Of a token: its value is its text. */
  readonly isText?: boolean;
}

/** A value, and what it depends on besides the text of its match. */
export interface Built {
  readonly value: unknown;
  /** The sum of those below that hold, of it or of anything within it. */
  readonly traits: number;
}

export const HAS_HOLE = 1;
export const HAS_OFFSETS = 2;
export const HAS_LINES = 4;
/** The user's code has decided it, and may have read any of the text. */
export const READS_TEXT = 8;

/** How the value of a match is made: by a plan, from the pieces that its fields keep. */
export interface Recipe {
  readonly plan: ValuePlan;
  readonly parts: readonly { readonly piece: Piece; readonly stores: readonly Store[] }[];
  readonly traits?: number;
}

/** A part of an action, as the parser module has it. */
export interface ActionStep {
  readonly run: (...inputs: never[]) => unknown;
  /** A slot, the text of its token, the value of an earlier step, or with null the position. */
  readonly inputs: readonly ({ readonly slot: string; readonly isText: boolean } | number | null)[];
  /** It only puts them into constructors, lists and tuples. */
  readonly onlyBuilds?: boolean;
}

export interface ActionHooks {
  /** By rule name and arm. Without them, the value of an action is a hole. */
  readonly actions?: { readonly [rule: string]: readonly (readonly ActionStep[])[] } | undefined;
  /** Why a document can have no value. */
  readonly noValues?: string;
}

interface Kept extends Built {
  readonly rule: number | undefined;
  readonly from: number;
  readonly place: string;
  /** The version of the text, if it depends on all of that. */
  readonly text: Rope | null;
  readonly corner: Built | undefined;
}

/** A match whose parts are being built. */
interface Unfinished {
  readonly piece: Piece;
  readonly recipe: Recipe;
  readonly built: Built[];
  readonly corner: Built | undefined;
}

/** The values that the parser would give, built from cells. Those of cells that an edit has spared are used again. */
export abstract class Values {
  private readonly actions: ActionHooks["actions"];
  private readonly noValues: string | undefined;
  private readonly wrappersHavePosition: boolean;
  /** By the last cell within the match. */
  private readonly kept = new WeakMap<Cell, Kept>();
  /** What the user's code has been given, and so may have changed. Checks share their values, as in the parser. */
  private spent: WeakSet<object> | null = null;

  constructor({ actions, noValues }: ActionHooks, wrappersHavePosition = false) {
    this.actions = actions;
    this.noValues = noValues;
    this.wrappersHavePosition = wrappersHavePosition;
  }

  protected abstract get text(): Rope;
  /** The matches of the start rule among a document's cells. There are several where recovery has started it again. */
  protected abstract rootsOf(cells: Cell | null): Piece[];
  /** The value itself, where the piece has no parts. */
  protected abstract recipeOf(piece: Piece): Recipe | Built;
  protected abstract positionOf(piece: Piece): Position;
  /** The line and the column, in any form. */
  protected abstract placeOf(offset: number): string;
  /** The value of an action that is TypeScript. */
  protected runCode?(code: number, inputs: readonly (readonly [string, unknown])[]): Built | null;

  ofDocument(cells: Cell | null): unknown {
    if (this.noValues) throw new Error(this.noValues);
    this.spent ??= new WeakSet();
    const [first, ...others] = this.rootsOf(cells);
    return first ? this.ofAll(first, others).value : holeAt({ start: 0, end: this.text.length }).value;
  }

  /** Its stack is on the heap, so no tree is too deep for it. */
  protected build(root: Piece): Built {
    const open: (Unfinished | Piece)[] = [];
    let done = this.begin(root, open, null);
    for (let top = lastOf(open); top; top = lastOf(open)) {
      if ("cell" in top) {
        open.pop();
        done = this.begin(top, open, done);
        continue;
      }
      const { piece, recipe, built, corner } = top;
      if (done) built.push(done);
      const next = recipe.parts[built.length]?.piece;
      if (next) {
        done = corner && next === piece.corner ? corner : this.begin(next, open, null);
        continue;
      }
      open.pop();
      const { value, traits } = this.finish(piece, recipe, built);
      const place = traits & HAS_LINES ? this.placeOf(piece.from) : "";
      const text = traits & READS_TEXT ? this.text : null;
      const kept: Kept = { value, traits, rule: piece.cell.site.origin.rule, from: piece.from, place, text, corner };
      if (piece.cell.inner) this.kept.set(piece.cell.inner, kept);
      done = kept;
    }
    return done ?? holeAt(this.positionOf(root));
  }

  /** Null if the value is yet to be built. A link waits for its corner, without which nothing tells if it has changed. */
  private begin(piece: Piece, open: (Unfinished | Piece)[], corner: Built | null): Built | null {
    let at = piece;
    for (; at.corner && !corner; at = at.corner) open.push(at);
    const kept = at.cell.inner && this.kept.get(at.cell.inner);
    if (kept && kept.corner === (corner ?? undefined) && this.holds(kept, at)) return kept;
    if (!at.corner && isInserted(at.cell)) return holeAt({ start: at.from, end: at.from });
    const recipe = this.recipeOf(at);
    if (!("plan" in recipe)) return recipe;
    open.push({ piece: at, recipe, built: [], corner: corner ?? undefined });
    return null;
  }

  private holds({ value, traits, rule, from, place, text }: Kept, piece: Piece): boolean {
    if (rule !== piece.cell.site.origin.rule || (text && text !== this.text)) return false;
    if (isRecord(value) && this.spent?.has(value)) return false;
    if (traits & HAS_OFFSETS && from !== piece.from) return false;
    return !(traits & HAS_LINES) || place === this.placeOf(from);
  }

  /** Matches of one rule in a row make one value, with the items of all their lists. */
  private ofAll(first: Piece, others: readonly Piece[], depth = 0): Built {
    const recipes = others.length > 0 ? [first, ...others].map((piece) => this.recipeOf(piece)) : [];
    const hasParts = (it: Recipe | Built): it is Recipe => "plan" in it && it.parts.length > 0;
    const plan = recipes.find(hasParts)?.plan;
    if (!plan) return this.build(first);
    const parts = recipes.flatMap((it) => (hasParts(it) && it.plan === plan ? it.parts : []));
    const whole = { ...first, to: lastOf(others)?.to ?? first.to };
    const [sole, second] = plan.slots;
    const [head, ...rest] = parts.map(({ piece }) => piece);
    const passesOn = !second && sole?.[1] !== "many" && rest.every(({ cell }) => cell.site === head?.cell.site);
    const built =
      passesOn && head && depth < DEEPEST_JOIN
        ? [this.ofAll(head, rest, depth + 1)]
        : parts.map(({ piece }) => this.build(piece));
    const end = this.positionOf(lastOf(others) ?? first).end;
    return this.finish(whole, { plan, parts }, built, { start: this.positionOf(first).start, end });
  }

  private finish(piece: Piece, recipe: Recipe, built: readonly Built[], known?: Position): Built {
    const { plan } = recipe;
    const place = (): Position => (known ? { ...known } : this.positionOf(piece));
    const slots = this.fill(plan.slots, recipe.parts, built, place);
    const { value, traits } = this.make(plan, slots, place);
    return { value, traits: traits | (recipe.traits ?? 0) };
  }

  /** A slot that must have a value, in a match that was cut short, has a hole at the end of that. */
  protected fill(
    slots: readonly SlotPlan[],
    parts: Recipe["parts"],
    built: readonly Built[],
    place: () => Position,
  ): Map<string, Built> {
    const filled = new Map<string, Built>();
    for (const [name, arity] of slots) {
      const items: unknown[] = [];
      let traits = 0;
      for (const [index, own] of built.entries()) {
        const part = parts[index];
        for (const [field, wrapper] of part?.stores ?? []) {
          if (!part || field !== name) continue;
          const item = wrapper === null || isHole(own) ? own : this.wrapped(wrapper, own, part.piece);
          items.push(item.value);
          traits |= item.traits;
        }
      }
      if (arity === "many") filled.set(name, { value: items, traits });
      else if (items.length > 0 || arity === "optional")
        filled.set(name, { value: items.length > 0 ? items[0] : null, traits });
      else filled.set(name, holeAt({ start: place().end, end: place().end }));
    }
    return filled;
  }

  private wrapped($type: string, { value, traits }: Built, piece: Piece): Built {
    return this.wrappersHavePosition
      ? { value: { $type, value, position: this.positionOf(piece) }, traits: traits | HAS_OFFSETS }
      : { value: { $type, value }, traits };
  }

  private make(plan: ValuePlan, slots: ReadonlyMap<string, Built>, place: () => Position): Built {
    const { tag, action, code } = plan;
    const all = [...slots.values()];
    const traits = traitsOf(all) | (plan.hasPosition ? HAS_OFFSETS : 0);
    if (action) return this.runSteps(this.actions?.[action[0]]?.[action[1]] ?? [], slots, place);
    if (tag === undefined && code === undefined) return all[0] ?? holeAt(place());
    const fields = Array.from(slots, ([name, { value }]): [string, unknown] => [name, value]);
    if (code === undefined) {
      if (plan.hasPosition) fields.push(["position", place()]);
      return { value: Object.fromEntries([["$type", tag], ...fields]), traits };
    }
    if (traits & HAS_HOLE) return holeAt(place(), traits);
    for (const input of all) this.spend(input);
    const result = this.runCode?.(code, plan.hasPosition ? [["position", place()], ...fields] : fields);
    return result ? { value: result.value, traits: traits | result.traits } : holeAt(place(), traits);
  }

  private runSteps(steps: readonly ActionStep[], slots: ReadonlyMap<string, Built>, place: () => Position): Built {
    const results: Built[] = [];
    for (const { run, inputs, onlyBuilds } of steps) {
      const given = inputs.map((input): Built => {
        if (input === null) return { value: place(), traits: HAS_OFFSETS };
        const own = (typeof input === "number" ? results[input] : slots.get(input.slot)) ?? holeAt(place());
        return typeof input !== "number" && input.isText ? textOfToken(own) : own;
      });
      const traits = traitsOf(given);
      if (!onlyBuilds && traits & HAS_HOLE) {
        results.push(holeAt(place(), traits));
        continue;
      }
      if (!onlyBuilds) for (const input of given) this.spend(input);
      const values = given.map(({ value }) => value);
      results.push({ value: Reflect.apply(run, undefined, values), traits });
    }
    return lastOf(results) ?? holeAt(place());
  }

  private spend({ value }: Built): void {
    if (isRecord(value)) this.spent?.add(value);
  }
}

const DEEPEST_JOIN = 8;

export function holeAt(position: Position, traits = 0): Built {
  const value: Hole = { $type: "$error", position };
  return { value, traits: traits | HAS_HOLE | HAS_OFFSETS };
}

export function traitsOf(all: readonly Built[]): number {
  return all.reduce((sum, { traits }) => sum | traits, 0);
}

/** Whether all its tokens are recovery's, so that nothing in the text supports its value. */
function isInserted(whole: Cell): boolean {
  const pending = whole.length === whole.pad ? [whole] : [];
  for (let cell = pending.pop(); cell; cell = pending.pop()) {
    if (cell.inner === MISSING) return true;
    if (cell.site.role === "trivia" || cell.site.role === "error") continue;
    for (const inner of listCells(cell.inner)) pending.push(inner);
  }
  return false;
}

function isHole({ value, traits }: Built): boolean {
  return (traits & HAS_HOLE) !== 0 && isRecord(value) && "$type" in value && value.$type === "$error";
}

/** A token's text does not depend on where it is. */
function textOfToken(token: Built): Built {
  const { value, traits } = token;
  return isRecord(value) && "text" in value ? { value: value.text, traits: traits & READS_TEXT } : token;
}
