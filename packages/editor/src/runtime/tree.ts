import type { Position } from "@tbnf/runtime";
import { type Cell, MISSING, makeCell, makeSite } from "./cells.ts";
import { listCells } from "./packing.ts";
import { isAside, type Part, partsOf, partsWithin } from "./parts.ts";
import type { Rope } from "./rope.ts";
import type { CommonTables } from "./tables.ts";

/** For each kind and each label: the kinds of the nodes that have it, and their fields. */
export type NodeNames<Kind extends string = string, Field extends string = string> = {
  readonly [name: string]: { readonly kind: Kind; readonly field: Field };
};

/** What `is` narrows a node to. */
export interface NamedNode<Kind extends string, Field extends string, Names extends NodeNames, Name extends keyof Names>
  extends EditorNode<Kind, Field, Names> {
  readonly kind: Kind & Names[Name]["kind"];
  child(field: Field & Names[Name]["field"]): EditorNode<Kind, Field, Names> | null;
}

/** A node of a lossless tree. It describes the text as it was when the tree was made, whatever edits follow. */
export interface EditorNode<
  Kind extends string = string,
  Field extends string = string,
  Names extends NodeNames = NodeNames<Kind, Field>,
> {
  /** The name of its rule or token, a literal in JSON quotes, `$text` for other characters, or `ERROR`. */
  readonly kind: Kind | `"${string}"` | "$text" | "ERROR";
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** They cover its text without gaps. */
  readonly children: readonly EditorNode<Kind, Field, Names>[];
  readonly parent: EditorNode<Kind, Field, Names> | null;
  /** The field of its parent that holds it. */
  readonly field: Field | null;
  /** The label of the alternative that it matched, or the constructor that the alternative's action applies. */
  readonly label: string | null;
  /** Whitespace or a comment. */
  readonly isTrivia: boolean;
  /** A token that is not in the text, but that recovery has inserted. It is empty. */
  readonly isMissing: boolean;
  /** Whether that is its kind or its label. */
  is<Name extends keyof Names & string>(name: Name): this is NamedNode<Kind, Field, Names, Name>;
  /** The first child in the field. */
  child(field: Field): EditorNode<Kind, Field, Names> | null;
  /** The leaf that holds the character at the offset, or at the node's end its last leaf. */
  nodeAt(offset: number): EditorNode<Kind, Field, Names>;
}

export interface TreeGrammar {
  readonly tables: CommonTables;
  readonly layoutOf: (rule: number | "root") => NodeLayout | undefined;
}

/** Over tokens, the label of a node and the fields of its children show only among all those children. */
export interface NodeLayout {
  readonly labels: readonly string[];
  place(sites: readonly number[]): Placement;
}

export interface Placement {
  readonly fields: readonly (string | null)[];
  readonly label: string | null;
}

/** What the nodes of one tree have in common. */
interface Source {
  readonly grammar: TreeGrammar;
  readonly text: Rope;
}

const LONG_NODE = 512;
const NO_NAMES: readonly string[] = [];

export function makeTree(grammar: TreeGrammar, text: Rope, cells: Cell | null): TreeNode {
  const cell = makeCell(null, makeSite({ role: "node", kind: grammar.tables.root }), text.length, 0, cells);
  return new TreeNode({ grammar, text }, { cell, start: 0, end: text.length, offset: 0, corner: null }, null);
}

/** Made when its parent's children are first asked for. */
export class TreeNode implements EditorNode {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly #source: Source;
  readonly #parent: TreeNode | null;
  #field: string | null;
  readonly #part: Part;
  /** The rules that only passed it on. */
  readonly #aliases: readonly string[] = NO_NAMES;
  #children: readonly TreeNode[] | null = null;
  /** The children that were asked for before all of them were. */
  #early: Map<string, TreeNode> | null = null;
  #label: string | null = null;

  constructor(source: Source, whole: Part, parent: TreeNode | null) {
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
    this.#field = whole.cell.site.origin.field ?? null;
    this.#part = part;
  }

  get text(): string {
    return this.#source.text.slice(this.start, this.end);
  }

  get parent(): TreeNode | null {
    return this.#parent;
  }

  get field(): string | null {
    if (this.#parent !== null) this.#parent.#placeChildren();
    return this.#field;
  }

  get label(): string | null {
    this.#placeChildren();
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

  is<Name extends string>(name: Name): this is NamedNode<string, string, NodeNames, Name> {
    return this.kind === name || this.#hasLabel(name);
  }

  child(field: string): TreeNode | null {
    return this.children.find((child) => child.field === field) ?? null;
  }

  nodeAt(offset: number): TreeNode {
    if (!(offset >= this.start && offset <= this.end))
      throw new RangeError(`the offset ${offset} is not from ${this.start} to ${this.end}`);
    const at = Math.min(offset, this.end - 1);
    for (let node: TreeNode = this; ; ) {
      const children = node.childrenAround({ start: at, end: at });
      const next = children[indexAfter(children, at)];
      if (!next || next.end === next.start) return node;
      node = next;
    }
  }

  /** Whether a query can call it by this name. */
  answersTo(name: string): boolean {
    if (this.kind === name || this.#part.cell.site.origin.spelling === name || this.#aliases.includes(name))
      return true;
    return this.#hasLabel(name);
  }

  #hasLabel(name: string): boolean {
    return this.#layout?.labels.includes(name) === true && this.label === name;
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

  /** The children that touch the range, and perhaps others. For a long list, that is far less work than all of them. */
  childrenAround(range: Position): readonly TreeNode[] {
    if (this.#children || this.end - this.start < LONG_NODE || (range.start <= this.start && range.end >= this.end))
      return this.children;
    this.#early ??= new Map();
    return this.#nodesOf(this.#partsOf(range));
  }

  get #layout(): NodeLayout | undefined {
    return this.#source.grammar.layoutOf(this.#parent ? (this.#part.cell.site.origin.rule ?? -1) : "root");
  }

  #placeChildren(): void {
    if (this.#layout) this.#children ??= this.#findChildren();
  }

  #findChildren(): TreeNode[] {
    const children = this.#nodesOf(this.#partsOf(null));
    const layout = this.#layout;
    this.#early = null;
    if (!layout) return children;
    const placed = children.filter((child) => !isAside(child.#part));
    const { fields, label } = layout.place(placed.map((child) => child.#part.cell.site.number));
    for (const [index, child] of placed.entries()) child.#field = fields[index] ?? null;
    this.#label = label;
    return children;
  }

  #nodesOf(parts: readonly Part[]): TreeNode[] {
    const early = this.#early;
    let empties = 0;
    return parts.map((part) => {
      if (!early) return new TreeNode(this.#source, part, this);
      empties = part.end > part.start ? 0 : empties + 1;
      const key = `${part.start} ${empties}`;
      const node = early.get(key) ?? new TreeNode(this.#source, part, this);
      early.set(key, node);
      return node;
    });
  }

  /** The root stands for the start rule, and holds the trivia around it too. */
  #partsOf(range: Position | null): Part[] {
    if (this.#parent) return partsWithin(this.#part, range);
    const { cell } = this.#part;
    const outer = partsOf(listCells(cell.inner), 0);
    const isMain = (part: Part): boolean =>
      !isAside(part) && part.cell.site.role !== "leaf" && part.cell.inner !== MISSING;
    return outer.flatMap((part) => (isMain(part) ? partsWithin(part, range) : [part]));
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
