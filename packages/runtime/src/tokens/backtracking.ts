import type { ParseOptions } from "../parser.ts";
import { IntList } from "./buffers.ts";
import { type Derived, describeTokenFailure } from "./deriver.ts";
import {
  END_KIND,
  kindsAt,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_MARK,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type ParserTables,
} from "./tables.ts";
import type { TokenList } from "./token-list.ts";

export function backtracking(tables: ParserTables, tokens: TokenList, rule: number, options: ParseOptions): Derived {
  return deriveByBacktracking(tables, tokens, rule, options.partial === true);
}

/**
 * Tries the alternatives in order, with no lookahead and no memory of what has failed. That is linear only where two
 * tokens settle every decision and no rule is right-recursive. Such a grammar needs nothing more for errors and deep input.
 */
export function deriveByBacktracking(
  tables: ParserTables,
  tokens: TokenList,
  rule: number,
  isPartial: boolean,
): Derived {
  const { network } = tables;
  const { operations, args, nexts, emptyNexts, routines, decisions } = network;
  const path = new IntList();
  /** For each call: its state, its token and the frame that made it. A frame is where those three end. */
  const frames = new IntList();
  /** For each decision with alternatives left: its state, the next of those, its token, its frame and the path's size. */
  const choices = new IntList();
  const failures: number[] = [];
  for (let state = routines[rule] ?? 0, option = 0, index = 0, frame = 0, farthest = 0; ; ) {
    const operation = operations[state];
    const argument = args[state] ?? 0;
    const kind = tokens.kinds[index] ?? 0;
    let next = nexts[state] ?? 0;
    if (operation === NET_MARK) path.add(state);
    else if (operation === NET_DECIDE) {
      const marks = decisions[argument] ?? [];
      next = marks[option++] ?? 0;
      if (option < marks.length) {
        choices.add(state);
        choices.add(option);
        choices.add(index);
        choices.add(frame);
        choices.add(path.size);
      }
      option = 0;
    } else if (operation === NET_CALL) {
      frames.add(state);
      frames.add(index);
      frames.add(frame);
      frame = frames.size;
      next = routines[argument] ?? 0;
    } else if (operation === NET_RETURN && frame > 0) {
      next = (frames.items[frame - 2] === index ? emptyNexts : nexts)[frames.items[frame - 3] ?? 0] ?? 0;
      frame = frames.items[frame - 1] ?? 0;
    } else if (operation === NET_RETURN) {
      if (kind === END_KIND || isPartial) return { marks: path.items, stop: index };
    } else if (operation === NET_TOKEN || operation === NET_SET || operation === NET_END) {
      if (operation === NET_TOKEN ? argument !== kind : !kindsAt(network, state).includes(kind)) next = 0;
      else if (operation !== NET_END) index++;
    }
    if (next !== 0) {
      state = next;
      continue;
    }
    if (index > farthest) {
      farthest = index;
      failures.length = 0;
    }
    if (index === farthest) failures.push(state);
    const top = choices.size - 5;
    // No other alternative gets past two tokens, though in a partial parse one may stop before them.
    if (top < 0 || (!isPartial && (choices.items[top + 2] ?? 0) < farthest - 1))
      return { marks: path.items, stop: index, failure: describeTokenFailure(tables, tokens, farthest, failures) };
    state = choices.items[top] ?? 0;
    option = choices.items[top + 1] ?? 0;
    index = choices.items[top + 2] ?? 0;
    frame = choices.items[top + 3] ?? 0;
    path.size = choices.items[top + 4] ?? 0;
    choices.size = top;
  }
}
