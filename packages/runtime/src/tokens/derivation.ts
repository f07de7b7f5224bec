import { lastOf } from "../lists.ts";
import { MarkReader } from "./mark-reader.ts";
import { Replay } from "./replay.ts";
import { CHAIN_CORNER, CHAIN_NODE, CHAIN_NOT_CORNER, CHAIN_STOP, type NetworkTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** Builds the value of one node of a rule by reading its parts from left to right. `depth` counts the readers above it. */
export type RuleReader<Value = unknown> = (input: Derivation, depth: number) => Value;

/** A node whose value has been built ahead of its parent's. */
interface BuiltNode {
  readonly value: unknown;
  readonly endIndex: number;
  endMark: number;
}

/** Deeper than this, a reader hands its node to `readDeep`. */
export const MAX_READ_DEPTH = 256;

/** Also reads left-recursive rules and deep nesting, for which it keeps values of any type. */
export class Derivation extends MarkReader {
  private readonly network: NetworkTables;
  private readonly readers: readonly RuleReader[];
  private corner: unknown = null;
  /** Set while `readDeep` builds values: the nodes that wait for a parent, and the next child of the present one. */
  private built: BuiltNode[] | null = null;
  private nextBuilt = 0;

  constructor(network: NetworkTables, readers: readonly RuleReader[], tokens: TokenList, marks: Int32Array) {
    super(network, tokens, marks);
    this.network = network;
    this.readers = readers;
  }

  /** Reads a left-recursive rule with a loop: each node is built before the one that starts with it. */
  readChain<Value>(reader: RuleReader<Value>, depth: number): Value {
    let label = this.arm();
    if (label === CHAIN_CORNER) return valueOfRule(reader, this.corner);
    if (label === CHAIN_NOT_CORNER) label = this.arm();
    if (depth > MAX_READ_DEPTH) {
      this.mark--;
      return this.readDeep(reader);
    }
    const { corner, index } = this;
    let value: unknown;
    while (label !== CHAIN_STOP) {
      this.corner = value;
      this.chainStart = index;
      value = this.readers[(label - CHAIN_NODE) >> 1]?.(this, depth);
      label = label & 1 ? CHAIN_STOP : this.arm();
    }
    this.corner = corner;
    return valueOfRule(reader, value);
  }

  /** The derivation of the rule that comes next. */
  replay(rule: number): Replay {
    return new Replay(this.network, this.marks, rule, this.index, this.mark);
  }

  /** Builds a node without recursion, by running each reader when its children are ready. */
  readDeep<Value>(reader: RuleReader<Value>): Value {
    if (this.built) return valueOfRule(reader, this.takeBuilt(this.built[this.nextBuilt++]));
    const { corner } = this;
    const replay = this.replay(this.readers.indexOf(reader));
    const built: BuiltNode[] = [];
    const firstChildren: number[] = [];
    this.built = built;
    for (let event = replay.next(); event !== "done"; event = replay.next()) {
      if (event === "open") firstChildren.push(built.length);
      else if (event === "chainEnd") {
        const chain = lastOf(built);
        if (chain) chain.endMark = replay.mark;
      } else if (event === "close") {
        const { node } = replay;
        this.nextBuilt = firstChildren.pop() ?? 0;
        const slot = this.nextBuilt - (node.hasCorner ? 1 : 0);
        this.index = node.index;
        this.mark = node.mark;
        this.corner = built[slot]?.value;
        this.chainStart = node.start;
        const value = this.readers[node.rule]?.(this, MAX_READ_DEPTH);
        built.length = slot;
        built.push({ value, endIndex: replay.index, endMark: replay.mark });
      }
    }
    this.built = null;
    this.corner = corner;
    return valueOfRule(reader, this.takeBuilt(built[0]));
  }

  private takeBuilt(node: BuiltNode | undefined): unknown {
    this.index = node?.endIndex ?? 0;
    this.mark = node?.endMark ?? 0;
    return node?.value;
  }
}

/** The derivation guarantees what types cannot say: the value came from this reader. */
function valueOfRule<Value>(_reader: RuleReader<Value>, value: unknown): Value {
  return value as Value;
}
