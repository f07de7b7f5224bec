import { type AnyRecord, isPositionValue, isRecord, isTokenValue, linksFrom } from "./compare.ts";

export interface TaggedNode {
  readonly $type: string;
}

/** Where a node stands. */
export interface NodePlace<Node> {
  /** The nearest node above, or null for the outermost. */
  readonly parent: Node | null;
  /** The keys and indexes from the parent to the node, such as `["args", 1]`. */
  readonly path: readonly (string | number)[];
  /** The nodes above, nearest first. */
  ancestors(): Node[];
}

export interface WalkContext<Node> extends NodePlace<Node> {
  /** Leaves out the nodes within this one. Its `leave` handlers still run. */
  skip(): void;
  /** Ends the walk: no further handler runs. */
  stop(): void;
}

export type WalkHandler<Handled, Node> =
  | ((node: Handled, context: WalkContext<Node>) => void)
  | {
      readonly enter?: ((node: Handled, context: WalkContext<Node>) => void) | undefined;
      readonly leave?: ((node: Handled, context: WalkContext<Node>) => void) | undefined;
    };

interface NodeSite {
  readonly node: TaggedNode & AnyRecord;
  readonly path: readonly (string | number)[];
}

class WalkFrame implements WalkContext<TaggedNode> {
  readonly node: TaggedNode & AnyRecord;
  readonly path: readonly (string | number)[];
  readonly above: WalkFrame | null;
  /** The children that are still to come, last first. Null until the node has been entered. */
  pending: NodeSite[] | null = null;
  /** The children that a transform has replaced. */
  changes: [path: NodeSite["path"], value: unknown][] | null = null;
  private readonly state: { isStopped: boolean };
  private readonly depth: number;
  /** The nearest frame above whose depth is a power of two. Going round in a circle soon comes back to its node. */
  readonly checkpoint: WalkFrame | null;

  constructor({ node, path }: NodeSite, above: WalkFrame | null, state: { isStopped: boolean }) {
    this.node = node;
    this.path = path;
    this.above = above;
    this.state = state;
    this.depth = above ? above.depth + 1 : 1;
    this.checkpoint = above && (above.depth & (above.depth - 1)) === 0 ? above : (above?.checkpoint ?? null);
  }

  get parent(): TaggedNode | null {
    return this.above?.node ?? null;
  }

  // Functions of their own, so that a handler can destructure its context.
  get skip(): () => void {
    return () => {
      this.pending = [];
    };
  }

  get stop(): () => void {
    return () => {
      this.state.isStopped = true;
    };
  }

  get ancestors(): () => TaggedNode[] {
    return () => framesFrom(this.above).map(({ node }) => node);
  }
}

function framesFrom(frame: WalkFrame | null): WalkFrame[] {
  return linksFrom(frame, ({ above }) => above);
}

/** Names the first link that leads back. */
function cycleError(last: WalkFrame): TypeError {
  const line = framesFrom(last).reverse();
  const seen = new Set<unknown>();
  const { node, parent, path } = line.find((it) => seen.size === seen.add(it.node).size) ?? last;
  const link = `${path[0]} of a ${parent?.$type} node leads back to a ${node.$type} node above it`;
  return new TypeError(`the tree contains itself: ${link}. Keep such links in a Map, or make them not enumerable`);
}

function isTaggedNode(value: unknown): value is NodeSite["node"] {
  return isRecord(value) && typeof value.$type === "string";
}

/** A part of a value, and the way to it, backwards. */
interface PartTrail {
  readonly part: AnyRecord;
  readonly key: string | number;
  readonly owner: PartTrail | null;
}

/** Adds the objects and lists directly within the part, last first. */
function pushParts(part: AnyRecord, owner: PartTrail | null, pending: PartTrail[]): void {
  const keys = Array.isArray(part) ? null : Object.keys(part);
  for (let at = Number(keys ? keys.length : part.length) - 1; at >= 0; at--) {
    const key = keys?.[at] ?? at;
    const inner = part[key];
    if (!isRecord(inner) || (key === "position" && isPositionValue(inner))) continue;
    if (isTaggedNode(inner) || !(isTokenValue(inner) || ArrayBuffer.isView(inner)))
      pending.push({ part: inner, key, owner });
  }
}

/** The nearest nodes within a value, through lists, tuples and records. */
function sitesWithin(value: unknown): NodeSite[] {
  const sites: NodeSite[] = [];
  const pending: PartTrail[] = [];
  if (isRecord(value)) pushParts(value, null, pending);
  // What an extern makes may lead back to itself.
  let seen: Set<unknown> | undefined;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, key, owner } = next;
    if (isTaggedNode(part)) sites.push({ node: part, path: owner ? linksOf(next).map((it) => it.key) : [key] });
    else if (!owner || !seen?.has(part) || linksOf(owner).every((it) => it.part !== part)) {
      if (owner) seen = (seen ?? new Set()).add(part);
      pushParts(part, next, pending);
    }
  }
  // Fields may interleave, but the order within one list is the user's to change.
  const interleaves = sites.some((site, at) => {
    const previous = sites[at - 1];
    return previous !== undefined && previous.path[0] !== site.path[0] && startOfSite(site) < startOfSite(previous);
  });
  const isSortable = interleaves && !Array.isArray(value) && sites.every((site) => startOfSite(site) >= 0);
  return isSortable ? sites.sort((a, b) => startOfSite(a) - startOfSite(b)) : sites;
}

function startOfSite({ node: { position } }: NodeSite): number {
  return isPositionValue(position) ? position.start : Number.NaN;
}

function linksOf(trail: PartTrail): PartTrail[] {
  return linksFrom(trail, ({ owner }) => owner).reverse();
}

function rootSites(value: unknown): NodeSite[] {
  return isTaggedNode(value) ? [{ node: value, path: [] }] : sitesWithin(value);
}

function traverse(
  value: unknown,
  enter: (frame: WalkFrame) => void,
  leave: (frame: WalkFrame) => void,
  state = { isStopped: false },
): void {
  for (const root of rootSites(value)) {
    let frame: WalkFrame | null = new WalkFrame(root, null, state);
    while (frame && !state.isStopped) {
      if (!frame.pending) {
        enter(frame);
        frame.pending ??= sitesWithin(frame.node).reverse();
        if (frame.checkpoint?.node === frame.node && frame.pending.length > 0 && !state.isStopped)
          throw cycleError(frame);
        continue;
      }
      const site: NodeSite | undefined = frame.pending.pop();
      if (!site) leave(frame);
      frame = site ? new WalkFrame(site, frame, state) : frame.above;
    }
  }
}

/** A handler may come from a class, but `toString` and its like are nobody's handlers. */
function handlerFor(handlers: object, type: string): unknown {
  if (Object(handlers) !== handlers)
    throw new TypeError("the handlers must be an object, with a key for each type of node");
  const isInherited = type in Object.prototype && !Object.getOwnPropertyDescriptor(handlers, type);
  return isInherited ? undefined : Reflect.get(handlers, type);
}

export function childNodesOf(value: unknown): TaggedNode[] {
  return sitesWithin(value).map(({ node }) => node);
}

export function walkNodes(value: unknown, handlers: object): void {
  const state = { isStopped: false };
  const run = (type: string, phase: "enter" | "leave", frame: WalkFrame): void => {
    const handler = state.isStopped ? undefined : handlerFor(handlers, type);
    const work = isRecord(handler) ? handler[phase] : phase === "enter" ? handler : undefined;
    if (typeof work === "function") work.call(isRecord(handler) ? handler : handlers, frame.node, frame);
  };
  const enter = (frame: WalkFrame): void => {
    run("*", "enter", frame);
    run(frame.node.$type, "enter", frame);
  };
  const leave = (frame: WalkFrame): void => {
    run(frame.node.$type, "leave", frame);
    run("*", "leave", frame);
  };
  traverse(value, enter, leave, state);
}

function copyOfObject(object: object): object {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype ? { ...object } : Object.setPrototypeOf({ ...object }, prototype);
}

/** A copy with other values at the paths. Only what lies on them is copied, and it keeps its class. */
function withChanges(value: unknown, changes: NonNullable<WalkFrame["changes"]>): unknown {
  const holder = [value];
  const copies = new Set<unknown>([holder]);
  for (const [path, replacement] of changes) {
    let [owner, key]: [object, string | number] = [holder, 0];
    for (const next of path) {
      const part: object = Reflect.get(owner, key);
      const copy = copies.has(part) ? part : Array.isArray(part) ? [...part] : copyOfObject(part);
      copies.add(copy);
      Reflect.set(owner, key, copy);
      [owner, key] = [copy, next];
    }
    Reflect.set(owner, key, replacement);
  }
  return holder[0];
}

export function transformNodes(value: unknown, handlers: object): unknown {
  const outermost: NonNullable<WalkFrame["changes"]> = [];
  const leave = (frame: WalkFrame): void => {
    let result = frame.changes ? withChanges(frame.node, frame.changes) : frame.node;
    for (const type of [frame.node.$type, "*"]) {
      const handler = handlerFor(handlers, type);
      if (typeof handler === "function") result = handler.call(handlers, result, frame) ?? result;
    }
    if (result === frame.node) return;
    if (frame.above) frame.above.changes ??= [];
    (frame.above?.changes ?? outermost).push([frame.path, result]);
  };
  traverse(value, () => {}, leave);
  return withChanges(value, outermost);
}

export function visitNode(node: TaggedNode, visitor: object): unknown {
  if (!isTaggedNode(node)) throw new TypeError("only a node, which has a $type, can be visited");
  const handler = handlerFor(visitor, node.$type);
  if (typeof handler !== "function") throw new TypeError(`the visitor has no case for ${node.$type}`);
  return handler.call(visitor, node);
}
