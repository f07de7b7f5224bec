import { lastOf, type Position, type Token } from "@tbnf/runtime";
import { type Cell, type CellSite, MISSING, makeCell, TEXT_SITE } from "./cells.ts";
import { followLayout, type LayoutWalk } from "./layouts.ts";
import { listCells } from "./packing.ts";
import type { Rope } from "./rope.ts";
import { END_TEST, type TokenStores, type TokenValueTables, type ValueLayout, type ValuePlan } from "./tables.ts";
import type { TokenProgram } from "./token-program.ts";
import {
  type ActionHooks,
  type Built,
  HAS_LINES,
  HAS_OFFSETS,
  holeAt,
  type Piece,
  READS_TEXT,
  type Recipe,
  Values,
} from "./values.ts";

/** What values need of the machine that has read the text. */
export interface TokenSource {
  /** Whether the user's code has a say in what the tokens are. */
  readonly hasLexerHooks: boolean;
  readonly text: Rope;
  /** Empty tokens share their offsets, and the kind tells them apart. */
  tokenAt(offset: number, kind?: number): Token;
  textAt(offset: number, kind: number): string;
  holdsAt(offset: number, predicate: number): boolean;
}

type Walk = LayoutWalk<TokenStores, ValuePlan>;

const NO_TOKEN: Cell = makeCell(null, TEXT_SITE, 0, 0, null);

/** The values of a grammar over tokens. Cells do not tell which arm they took, so a layout finds that from the children. */
export class TokenValues extends Values {
  private readonly source: TokenSource;
  private readonly program: TokenProgram;
  private readonly tables: TokenValueTables;
  private readonly lists: ReadonlySet<number | undefined>;

  constructor(source: TokenSource, program: TokenProgram, tables: TokenValueTables, hooks: ActionHooks) {
    super(hooks, tables.wrappersHavePosition);
    this.source = source;
    this.tables = tables;
    this.program = program;
    this.lists = new Set(program.tables.lists);
  }

  protected get text(): Rope {
    return this.source.text;
  }

  protected rootsOf(cells: Cell | null): Piece[] {
    return this.childrenOf(cells, 0).filter(({ cell }) => cell.site.origin.rule === this.program.tables.entry);
  }

  protected recipeOf(piece: Piece): Recipe | Built {
    const { cell, from, corner } = piece;
    if (cell.inner === MISSING) return holeAt({ start: from, end: from });
    if (cell === NO_TOKEN) return { value: "", traits: 0 };
    const layout = this.tables.layouts[cell.site.origin.rule ?? -1];
    if (!layout) {
      const traits = this.source.hasLexerHooks ? READS_TEXT : 0;
      return piece.isText
        ? { value: this.source.textAt(from, cell.site.number), traits }
        : { value: this.source.tokenAt(from, cell.site.number), traits: traits | HAS_OFFSETS | HAS_LINES };
    }
    const own = this.childrenOf(cell.inner, piece.to - cell.length);
    const children = corner ? [corner, ...own] : own;
    const [walk, hasTested] = this.fit(layout, children, piece);
    const plan = walk.label;
    if (!plan || (!walk.isWhole && children.length === 0)) return holeAt(this.positionOf(piece));
    const parts = walk.steps.flatMap(({ field, index, takesChild }) => {
      const child = children[index];
      if (!field) return [];
      if (!takesChild || !child) {
        const at = child?.from ?? piece.to;
        return [{ piece: { cell: NO_TOKEN, from: at, to: at }, stores: field.stores }];
      }
      return [{ piece: field.isText ? { ...child, isText: true } : child, stores: field.stores }];
    });
    return { plan, parts, traits: hasTested ? READS_TEXT : 0 };
  }

  protected positionOf(piece: Piece): Position {
    if (this.source.hasLexerHooks) return { start: piece.from, end: this.endOfLastToken(piece) };
    let last = piece;
    while (last.corner && last.cell.pad === last.cell.length) last = last.corner;
    return { start: piece.from, end: Math.max(piece.from, last.to - last.cell.pad) };
  }

  protected placeOf(offset: number): string {
    const { line, column } = this.source.tokenAt(offset);
    return `${line}:${column}`;
  }

  /** A lexer with hooks may make empty tokens, which the lengths of cells do not show. */
  private endOfLastToken(whole: Piece): number {
    const pending = [whole];
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      const { cell, from, to, corner } = piece;
      if (cell.site.origin.rule === undefined) {
        if (cell.inner !== MISSING && cell !== NO_TOKEN) return this.source.tokenAt(from, cell.site.number).end;
        continue;
      }
      if (corner) pending.push(corner);
      for (const child of this.childrenOf(cell.inner, to - cell.length)) pending.push(child);
    }
    return whole.from;
  }

  /** The number that the predicate has with the arguments that this node was given. */
  private predicateIn({ site }: Cell, test: number): number {
    const { tests } = this.tables;
    if (tests.lastIndexOf(test) === test) return test;
    return this.program.predicatesIn(site).find((predicate) => tests[predicate] === test) ?? test;
  }

  /** Also whether a test has had a say. */
  private fit(layout: ValueLayout, children: readonly Piece[], { cell, to, corner }: Piece): [Walk, boolean] {
    const { source } = this;
    const sites = children.map((child) => child.cell.site.number);
    const tokenCount = this.program.tables.tokens.kinds.length;
    const { arm } = cell.site.origin;
    let hasTested = false;
    const walk = followLayout(layout, sites, tokenCount, {
      arm,
      hasCorner: corner !== undefined,
      isEmpty: (index) => children[index]?.from === children[index]?.to && (sites[index] ?? 0) >= tokenCount,
      holds: (test, index) => {
        hasTested = true;
        const offset = children[index]?.from ?? to;
        return test === END_TEST ? offset === source.text.length : source.holdsAt(offset, this.predicateIn(cell, test));
      },
    });
    if (walk.isWhole) return [walk, hasTested];
    // Where recovery has been at work, a predicate may have seen other tokens, and an empty node may hold some.
    const lenient = followLayout(layout, sites, tokenCount, { arm });
    const countOf = ({ steps }: Walk): number => steps.filter(({ takesChild }) => takesChild).length;
    return [lenient.isWhole || countOf(lenient) > countOf(walk) ? lenient : walk, hasTested];
  }

  /** The tokens and nodes of a list of cells, each link with its corner. */
  private childrenOf(cells: Cell | null, start: number): Piece[] {
    const children: Piece[] = [];
    // A flat list stands for its seed and its links, which are no nodes of the tree.
    const isOpen = ({ role, origin }: CellSite): boolean =>
      role === "group" ? origin.rule === undefined : role === "node" && this.lists.has(origin.rule);
    let to = start;
    for (const cell of listCells(cells, isOpen)) {
      const { role, origin } = cell.site;
      const from = to;
      to += cell.length;
      if (role === "trivia" || role === "error") continue;
      const corner = role === "link" || origin.isLink ? lastOf(children) : undefined;
      if (corner) children[children.length - 1] = { cell, from: corner.from, to, corner };
      else children.push({ cell, from, to });
    }
    return children;
  }
}
