import { type Cell, MISSING, makeCell, makeSite } from "./cells.ts";
import { placeChildren } from "./layouts.ts";
import { isAside, type Part, partsOf, partsWithin } from "./parts.ts";
import type { Rope } from "./rope.ts";
import type { EditorTables } from "./tables.ts";

/** A node of a lossless tree. It describes the text as it was when the tree was made, whatever edits follow. */
export interface EditorNode<Kind extends string = string, Field extends string = string> {
  /** The name of its rule or token, a literal in JSON quotes, `$text` for other characters, or `ERROR`. */
  readonly kind: Kind | `"${string}"` | "$text" | "ERROR";
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** They cover its text without gaps. */
  readonly children: readonly EditorNode<Kind, Field>[];
  readonly parent: EditorNode<Kind, Field> | null;
  /** The field of its parent that holds it. */
  readonly field: Field | null;
  /** The label of the alternative that it matched, or the constructor that the alternative's action applies. */
  readonly label: string | null;
  /** Whitespace or a comment. */
  readonly isTrivia: boolean;
  /** A token that is not in the text, but that recovery has supposed. It is empty. */
  readonly isMissing: boolean;
  /** The first child in the field. */
  child(field: Field): EditorNode<Kind, Field> | null;
  /** The leaf that holds the character at the offset, or at the node's end its last leaf. */
  nodeAt(offset: number): EditorNode<Kind, Field>;
}

/** What the nodes of one tree have in common. */
interface Source {
  readonly tables: EditorTables;
  readonly text: Rope;
}

const NO_NAMES: readonly string[] = [];

export function makeTree(tables: EditorTables, text: Rope, cells: Cell | null): TreeNode {
  const cell = makeCell(null, makeSite({ role: "node", kind: tables.root }), text.length, 0, cells);
  return new TreeNode({ tables, text }, { cell, start: 0, end: text.length, offset: 0, corner: null }, null, null);
}

/** Made when its parent's children are first asked for. */
export class TreeNode implements EditorNode {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly #source: Source;
  readonly #parent: TreeNode | null;
  readonly #field: string | null;
  readonly #part: Part;
  /** The rules that only passed it on. */
  readonly #aliases: readonly string[] = NO_NAMES;
  #children: readonly TreeNode[] | null = null;
  #label: string | null = null;

  constructor(source: Source, whole: Part, parent: TreeNode | null, field: string | null) {
    let part = whole;
    for (let only = soleNodeIn(part); only; only = soleNodeIn(part)) {
      this.#aliases = [...this.#aliases, part.cell.site.kind];
      part = only;
    }
    this.kind = part.cell.site.kind;
    this.start = part.start;
    this.end = part.end;
    this.#source = source;
    this.#parent = parent;
    this.#field = field;
    this.#part = part;
  }

  get text(): string {
    return this.#source.text.slice(this.start, this.end);
  }

  get parent(): TreeNode | null {
    return this.#parent;
  }

  get field(): string | null {
    return this.#field;
  }

  get label(): string | null {
    const { tables } = this.#source;
    if (tables.over === "tokens" && (this.#parent === null || tables.layouts[this.#part.cell.site.origin.rule ?? -1]))
      this.#children ??= this.#findChildren();
    return this.#label;
  }

  get isTrivia(): boolean {
    return this.#part.cell.site.role === "trivia";
  }

  get isMissing(): boolean {
    return this.#part.cell.inner === MISSING;
  }

  get children(): readonly TreeNode[] {
    this.#children ??= this.#findChildren();
    return this.#children;
  }

  child(field: string): TreeNode | null {
    return this.children.find((child) => child.field === field) ?? null;
  }

  nodeAt(offset: number): TreeNode {
    if (!(offset >= this.start && offset <= this.end))
      throw new RangeError(`the offset ${offset} is not from ${this.start} to ${this.end}`);
    const at = Math.min(offset, this.end - 1);
    let node: TreeNode = this;
    for (
      let next: TreeNode | undefined = this;
      next && next.end > next.start;
      next = node.children[indexAfter(node.children, at)]
    )
      node = next;
    return node;
  }

  /** Whether a query can call it by this name. */
  answersTo(name: string): boolean {
    return (
      this.kind === name ||
      this.#part.cell.site.origin.spelling === name ||
      this.#aliases.includes(name) ||
      this.label === name
    );
  }

  toJSON(): object {
    const { kind, field, start, end, children } = this;
    return {
      kind,
      ...(field === null ? {} : { field }),
      start,
      end,
      ...(children.length > 0 ? { children } : { text: this.text }),
    };
  }

  #findChildren(): TreeNode[] {
    const source = this.#source;
    const { parts, rule } = this.#parent ? this.#partsOf(this.#part) : this.#partsOfRoot();
    const layout = source.tables.over === "tokens" ? source.tables.layouts[rule ?? -1] : undefined;
    if (source.tables.over === "characters" || !layout)
      return parts.map((part) => new TreeNode(source, part, this, part.cell.site.origin.field ?? null));
    const tokenCount = source.tables.tokens.kinds.length;
    const sites = parts.filter((part) => !isAside(part)).map(({ cell }) => cell.site.number);
    const { fields, label } = placeChildren(layout, sites, tokenCount);
    let index = 0;
    this.#label = label;
    return parts.map((part) => new TreeNode(source, part, this, isAside(part) ? null : (fields[index++] ?? null)));
  }

  /** The root stands for the start rule, and holds the trivia around it too. */
  #partsOfRoot(): { parts: Part[]; rule: number | undefined } {
    const outer = partsOf(this.#part.cell.inner, 0);
    const isMain = (part: Part): boolean =>
      !isAside(part) && part.cell.site.role !== "leaf" && part.cell.inner !== MISSING;
    const parts = outer.flatMap((part) => (isMain(part) ? this.#partsOf(part).parts : [part]));
    return { parts, rule: outer.find(isMain)?.cell.site.origin.rule };
  }

  /** Left recursion that only makes a list gives one node. */
  #partsOf(part: Part): { parts: Part[]; rule: number | undefined } {
    const { tables } = this.#source;
    const { rule } = part.cell.site.origin;
    if (tables.over === "characters" || rule === undefined || !tables.lists.includes(rule))
      return { parts: partsWithin(part), rule };
    const rounds: Part[][] = [];
    for (let link: Part | undefined = part; link; ) {
      const parts = partsWithin(link);
      link = link.corner?.[0]?.cell.site.origin.rule === rule ? parts.shift() : undefined;
      rounds.push(parts);
    }
    return { parts: rounds.reverse().flat(), rule };
  }
}

/** The index of the first node that ends after the offset. */
export function indexAfter(nodes: readonly TreeNode[], offset: number): number {
  let low = 0;
  for (let high = nodes.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((nodes[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function soleNodeIn(part: Part): Part | null {
  if (part.cell.site.role !== "alias") return null;
  const [only, second] = partsWithin(part);
  return only && !second && only.cell.site.origin.rule !== undefined && !isAside(only) ? only : null;
}
