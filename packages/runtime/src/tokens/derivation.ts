import type { Position } from "../lines.ts";
import {
  CHAIN_CORNER,
  CHAIN_NODE,
  CHAIN_NOT_CORNER,
  CHAIN_STOP,
  NET_CALL,
  NET_CLOSE,
  NET_DECIDE,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
} from "./tables.ts";
import type { Token } from "./token.ts";
import type { TokenList } from "./token-list.ts";

/** Builds the value of one node of a rule by reading its parts from left to right. */
export type RuleReader<Value = unknown> = (input: Derivation) => Value;

/** A node whose value has been built ahead of its parent's. */
interface BuiltNode {
  readonly value: unknown;
  readonly start: number;
  readonly endIndex: number;
  endMark: number;
}

const MAX_READ_DEPTH = 256;

/** The finished derivation of a text. It knows which way each decision went, so a reader cannot fail. */
export class Derivation {
  /** The index of the next token. */
  index = 0;
  /** The index of the first token of the left-recursive node that has just been entered. */
  chainStart = 0;
  private readonly network: NetworkTables;
  private readonly states: readonly number[];
  private readonly readers: readonly RuleReader[];
  private readonly tokens: TokenList;
  private readonly marks: Int32Array;
  private mark = 0;
  private depth = 0;
  private corner: unknown = null;
  /** Set while `readDeep` builds values: the nodes that wait for a parent, and the next child of the present one. */
  private built: BuiltNode[] | null = null;
  private nextBuilt = 0;

  constructor(network: NetworkTables, readers: readonly RuleReader[], tokens: TokenList, marks: Int32Array) {
    this.network = network;
    this.states = network.states;
    this.readers = readers;
    this.tokens = tokens;
    this.marks = marks;
  }

  /** Which arm was taken, from 0. */
  arm(): number {
    return this.states[(this.marks[this.mark++] ?? 0) + 1] ?? 0;
  }

  /** Whether an optional part is there, or a loop goes round again. */
  more(): boolean {
    return this.arm() === 1;
  }

  token(): Token {
    return this.tokens.at(this.index++);
  }

  /** The next token's text alone, which spares finding its line. */
  text(): string {
    return this.tokens.textAt(this.index++);
  }

  skip(count = 1): void {
    this.index += count;
  }

  /** From the token at `start` to the last one read. */
  position(start: number): Position {
    const from = this.tokens.starts[start] ?? 0;
    return { start: from, end: this.index > start ? (this.tokens.ends[this.index - 1] ?? 0) : from };
  }

  read<Value>(reader: RuleReader<Value>): Value {
    if (this.depth === MAX_READ_DEPTH) return valueOfRule(reader, this.readDeep(reader));
    this.depth++;
    const value = reader(this);
    this.depth--;
    return value;
  }

  /** Reads a left-recursive rule with a loop: each node is built before the one that starts with it. */
  readChain<Value>(reader: RuleReader<Value>): Value {
    let step = this.arm();
    if (step === CHAIN_CORNER) return valueOfRule(reader, this.corner);
    if (step === CHAIN_NOT_CORNER) step = this.arm();
    if (this.depth === MAX_READ_DEPTH) {
      this.mark--;
      return valueOfRule(reader, this.readDeep(reader));
    }
    const { corner, index } = this;
    let value: unknown;
    this.depth++;
    while (step !== CHAIN_STOP) {
      this.corner = value;
      this.chainStart = index;
      value = this.readers[(step - CHAIN_NODE) >> 1]?.(this);
      step = step & 1 ? CHAIN_STOP : this.arm();
    }
    this.depth--;
    this.corner = corner;
    return valueOfRule(reader, value);
  }

  /** Builds a node without recursion. It follows the network, and runs each reader when its children are ready. */
  private readDeep(reader: RuleReader): unknown {
    if (this.built) return this.takeBuilt(this.built[this.nextBuilt++]);
    const { states, marks, corner } = this;
    const { routines } = this.network;
    const built: BuiltNode[] = [];
    const calls: { state: number; index: number }[] = [];
    const open: { state: number; index: number; mark: number; firstChild: number }[] = [];
    let { index, mark } = this;
    this.built = built;
    for (let state = routines[this.readers.indexOf(reader)] ?? 0; ; ) {
      const operation = states[state];
      if (operation === NET_CALL) {
        calls.push({ state, index });
        state = routines[states[state + 1] ?? 0] ?? 0;
        continue;
      }
      if (operation === NET_RETURN) {
        const call = calls.pop();
        if (!call) break;
        state = states[call.state + (call.index === index ? 3 : 2)] ?? 0;
        continue;
      }
      if (operation === NET_TOKEN || operation === NET_SET) index++;
      else if (operation === NET_OPEN) open.push({ state, index, mark, firstChild: built.length });
      else if (operation === NET_DECIDE || operation === NET_MARK) {
        state = marks[mark++] ?? 0;
        const chain = states[state + 3] === 1 ? built.at(-1) : undefined;
        if (chain) chain.endMark = mark;
      } else if (operation === NET_CLOSE) {
        const node = open.pop();
        if (!node) break;
        const previous = states[node.state + 3] === 1 ? built[node.firstChild - 1] : undefined;
        const start = previous?.start ?? node.index;
        this.index = node.index;
        this.mark = node.mark;
        this.nextBuilt = node.firstChild;
        this.corner = previous?.value;
        this.chainStart = start;
        const value = this.readers[states[node.state + 1] ?? 0]?.(this);
        built.length = node.firstChild - (previous ? 1 : 0);
        built.push({ value, start, endIndex: index, endMark: mark });
      }
      state = states[state + 2] ?? 0;
    }
    this.built = null;
    this.corner = corner;
    return this.takeBuilt(built[0]);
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
