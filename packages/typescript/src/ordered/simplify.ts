import { assign, bodyOf, type Flow, someFlow } from "./flow.ts";

export function simplify(flows: readonly Flow[]): Flow[] {
  for (let before = flows; ; ) {
    const reachable = tidy(before, []);
    const after = withoutWritesOutside(namesReadBy(reachable), reachable);
    if (areAlike(before, after)) return after;
    before = after;
  }
}

function areAlike(some: readonly Flow[], others: readonly Flow[]): boolean {
  const textOf = (flow: Flow): string => ("code" in flow ? flow.code : "test" in flow ? flow.test : flow.label);
  const isAlike = (one: Flow, other: Flow | undefined): boolean =>
    one === other ||
    (one.kind === other?.kind && textOf(one) === textOf(other) && areAlike(bodyOf(one), bodyOf(other)));
  return some.length === others.length && some.every((flow, index) => isAlike(flow, others[index]));
}

function isJump(flow: Flow | undefined): flow is Extract<Flow, { kind: "break" | "continue" }> {
  return flow?.kind === "break" || flow?.kind === "continue";
}

function breaksTo(label: string, flows: readonly Flow[]): number {
  return flows.reduce(
    (count, flow) => count + Number(flow.kind === "break" && flow.label === label) + breaksTo(label, bodyOf(flow)),
    0,
  );
}

/** Whether control can pass the end of the statements. They must hold no unreachable ones. */
function completes(flows: readonly Flow[]): boolean {
  const last = flows.at(-1);
  if (!last || last.kind === "effect" || last.kind === "write" || last.kind === "if") return true;
  if (last.kind !== "block" && last.kind !== "loop") return false;
  return (last.kind === "block" ? completes(last.body) : last.scans) || breaksTo(last.label, last.body) > 0;
}

/** Drops what cannot be reached, and jumps to where control would go anyway, which `onward` lists. */
function tidy(flows: readonly Flow[], onward: readonly string[]): Flow[] {
  const kept: Flow[] = [];
  for (const [index, flow] of flows.entries()) {
    const following = flows[index + 1];
    const next = !following ? onward : isJump(following) ? [following.kind + following.label] : [];
    if (isJump(flow) && onward.includes(flow.kind + flow.label)) break;
    if (flow.kind === "if") {
      const body = tidy(flow.body, next);
      if (body.length > 0) append(kept, { ...flow, body });
    } else if (flow.kind === "loop") {
      kept.push({ ...flow, body: tidy(flow.body, [`continue${flow.label}`]) });
    } else if (flow.kind === "block") {
      const body = tidy(flow.body, [...next, `break${flow.label}`]);
      kept.push(...unlabelled(flow.label, body, flows.slice(index + 1, index + 5)));
    } else {
      append(kept, flow);
    }
    if (!completes(kept)) break;
  }
  return kept;
}

/** Joins the statement to the one before it, where one can do the work of both. */
function append(kept: Flow[], flow: Flow): void {
  const last = kept.at(-1);
  const leavesAlike =
    last?.kind === "if" && flow.kind === "if" && !completes(flow.body) && areAlike(last.body, flow.body);
  if (leavesAlike) kept.splice(-1, 1, { ...flow, test: `${last.test} || ${flow.test}` });
  else if (last?.kind === "write" && flow.kind === "write" && last.name === "pos" && flow.code === "pos = skip(pos);") {
    kept.splice(-1, 1, assign("pos", `skip(${last.reads})`));
  } else kept.push(flow);
}

/** The block without its label, if its breaks can be put in another way. `after` is what follows it. */
function unlabelled(label: string, body: readonly Flow[], after: readonly Flow[]): readonly Flow[] {
  const breaks = breaksTo(label, body);
  if (breaks === 0) return body;
  const exit = after.slice(0, after.findIndex((flow) => isJump(flow) || flow.kind === "return") + 1);
  const isStraight = exit.every((flow) => !("body" in flow) && !("code" in flow && /^(const|let) /.test(flow.code)));
  if (exit.length > 0 && isStraight && (exit.length === 1 || (breaks === 1 && !completes(body))))
    return replaceBreaks(label, body, exit);
  const index = body.findIndex(
    (flow) => flow.kind === "if" && flow.body.length === 1 && breaksTo(label, flow.body) === 1,
  );
  const test = body[index];
  const opposite = test?.kind === "if" && isJump(test.body[0]) ? oppositeOf(test.test) : null;
  if (breaks > 1 || opposite === null) return [{ kind: "block", label, body }];
  return [...body.slice(0, index), { kind: "if", test: opposite, body: body.slice(index + 1) }];
}

function replaceBreaks(label: string, flows: readonly Flow[], exit: readonly Flow[]): Flow[] {
  return flows.flatMap((flow) => {
    if (flow.kind === "break" && flow.label === label) return exit;
    return "body" in flow ? { ...flow, body: replaceBreaks(label, flow.body, exit) } : flow;
  });
}

const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "<": ">=" };

/** Null unless the test is a single comparison. */
function oppositeOf(test: string): string | null {
  const [, left, operator = "", right] = /^(\S+) (===|!==|<) (\S+(?: \/\* . \*\/)?)$/.exec(test) ?? [];
  return left === undefined ? null : `${left} ${OPPOSITES[operator]} ${right}`;
}

function namesIn(code: string): string[] {
  const bare = code.replace(/\/\* . \*\/|"(?:[^"\\]|\\.)*"|(?<!\.)\.[\p{ID_Continue}$]+|[\p{ID_Continue}$]+:/gu, " ");
  return bare.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** The names that the statements depend on. */
export function namesReadBy(flows: readonly Flow[]): Set<string> {
  const codes = new Set<string>();
  const sources = new Map<string, Set<string>>();
  someFlow(flows, (flow) => {
    if (flow.kind === "write") sources.set(flow.name, (sources.get(flow.name) ?? new Set()).add(flow.reads));
    else if (flow.kind === "if") codes.add(flow.test);
    else if ("code" in flow) codes.add(flow.code);
    return false;
  });
  const read = new Set([...codes].flatMap(namesIn));
  for (const name of read) for (const source of [...(sources.get(name) ?? [])].flatMap(namesIn)) read.add(source);
  return read;
}

function withoutWritesOutside(read: ReadonlySet<string>, flows: readonly Flow[]): Flow[] {
  return flows
    .filter((flow) => flow.kind !== "write" || read.has(flow.name))
    .map((flow) => ("body" in flow ? { ...flow, body: withoutWritesOutside(read, flow.body) } : flow));
}
