import type { StackNode } from "./call-graph.ts";
import { type Expectation, type Frame, framesAt, type Prospects } from "./frames.ts";
import type { Machine } from "./machine.ts";
import { NOTHING } from "./repairs.ts";

/** What a completion offers, apart from its range. */
export interface Offer {
  /** Keywords and symbols, as they are written. */
  literals: string[];
  /** The rules and named tokens that can start here, and the preferred rules that can go on here. */
  rules: string[];
  /** The rules that have begun and can go on here, outermost first. */
  enclosing: string[];
}

export interface OfferFilter {
  readonly preferredRules: ReadonlySet<string>;
  readonly ignoredTokens: ReadonlySet<string>;
}

export function literalsOf(machine: Machine, expectations: readonly Expectation[]): string[] {
  return [...new Set(expectations.flatMap(({ terminal, text }) => text ?? machine.literalOf(terminal) ?? []))];
}

/** Over characters, there are prospects both before whitespace and after it. */
export function offerOf(machine: Machine, all: readonly Prospects[], filter: OfferFilter): Offer {
  const expectations = all.flatMap((it) => it.expectations);
  const unit = (expectations[0]?.pos ?? 0) >> 1;
  const isPreferred = (node: StackNode): boolean => filter.preferredRules.has(machine.ruleOf(node)?.name ?? "");
  const isIgnored = ({ terminal }: Expectation): boolean =>
    machine.namesOf(terminal).some((name) => filter.ignoredTokens.has(name));
  const hasBegun = (call: Frame | StackNode, isOutermost: boolean): boolean =>
    isOutermost || call.start >> 1 < unit || machine.ruleOf(call)?.isLink === true;
  const rules = new Set<string>();
  const offered: Expectation[] = [];
  for (const prospects of all) {
    const nodeOf = ({ frame }: Expectation): StackNode => prospects.calls.nodeOf(frame);
    // A terminal's failure is noted again, with nothing but its state.
    const ignored = new Set(prospects.expectations.filter(isIgnored).map(({ state }) => state));
    const wanted = prospects.expectations.filter((it) =>
      it.terminal === NOTHING ? !ignored.has(it.state) : !isIgnored(it),
    );
    const reached = nodesAbove(wanted.map(nodeOf), isPreferred);
    for (const node of reached) {
      const rule = machine.ruleOf(node);
      const isOutermost = node.callers.some((caller) => caller.node.callers.length === 0);
      if (rule && !rule.isHidden && (isPreferred(node) || !hasBegun(node, isOutermost))) rules.add(rule.name);
    }
    for (const it of wanted) if (reached.has(nodeOf(it)) && !isPreferred(nodeOf(it))) offered.push(it);
  }
  for (const { terminal } of offered) rules.add(machine.tokenNameOf(terminal) ?? "");
  rules.delete("");
  // Readings differ in which rules are still open. What is being typed is most likely a name.
  const likeliest = expectations.find(({ terminal }) => machine.tokenNameOf(terminal) !== null) ?? expectations[0];
  const enclosing = [...framesAt(likeliest ? [likeliest] : [])].flatMap((frame) => {
    const rule = machine.ruleOf(frame);
    return rule && !rule.isLevel && hasBegun(frame, frame.depth === 1) ? rule.name : [];
  });
  return { literals: literalsOf(machine, offered).sort(), rules: [...rules].sort(), enclosing: enclosing.reverse() };
}

/** The calls that lead to these, as far as the document leads to them without passing through an opaque one. */
function nodesAbove(innermost: readonly StackNode[], isOpaque: (node: StackNode) => boolean): Set<StackNode> {
  const callees = new Map(innermost.map((node): [StackNode, StackNode[]] => [node, []]));
  for (const node of callees.keys()) {
    for (const caller of node.callers) if (!callees.get(caller.node)?.push(node)) callees.set(caller.node, [node]);
  }
  const reached = new Set([...callees.keys()].filter(({ callers }) => callers.length === 0));
  for (const node of reached) if (!isOpaque(node)) for (const callee of callees.get(node) ?? []) reached.add(callee);
  return reached;
}
