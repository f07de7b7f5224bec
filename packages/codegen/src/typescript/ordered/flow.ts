import { block, type Code, when } from "../module/syntax.ts";

/**
 * The statements of a parsing function, with just enough structure to remove what is unreachable or unused.
 * That keeps the emitter simple, and strict TypeScript refuses both.
 */
export type Flow =
  | { readonly kind: "effect" | "return"; readonly code: string }
  /** Declares or sets a local, and does nothing else. */
  | { readonly kind: "write"; readonly name: string; readonly code: string; readonly reads: string }
  | { readonly kind: "break" | "continue"; readonly label: string }
  | { readonly kind: "if"; readonly test: string; readonly body: readonly Flow[] }
  | { readonly kind: "block" | "loop"; readonly label: string; readonly body: readonly Flow[] };

export const effect = (code: string): Flow => ({ kind: "effect", code });
export const giveBack = (value: string): Flow => ({ kind: "return", code: `return ${value};` });
export const jump = (kind: "break" | "continue", label: string): Flow => ({ kind, label });
export const assign = (name: string, value: string): Flow => ({
  kind: "write",
  name,
  code: `${name} = ${value};`,
  reads: value,
});

export function define(name: string, value: string, type?: string): Flow {
  return { kind: "write", name, code: `const ${name}${type ? `: ${type}` : ""} = ${value};`, reads: value };
}

export function defineMutable(name: string, value: string | null, type?: string): Flow {
  return {
    kind: "write",
    name,
    code: `let ${name}${type ? `: ${type}` : ""}${value ? ` = ${value}` : ""};`,
    reads: value ?? "",
  };
}

export function onlyIf(test: string, body: readonly Flow[]): Flow[] {
  return test === "true" ? [...body] : test === "false" ? [] : [{ kind: "if", test, body }];
}

function bodyOf(flow: Flow): readonly Flow[] {
  return "body" in flow ? flow.body : [];
}

function someFlow(flows: readonly Flow[], test: (flow: Flow) => boolean): boolean {
  return flows.some((flow) => test(flow) || someFlow(bodyOf(flow), test));
}

function isTargeted(label: string, flows: readonly Flow[], kind: "break" | "continue"): boolean {
  return someFlow(flows, (flow) => flow.kind === kind && flow.label === label);
}

/** Whether control can pass the end of the statements. They must hold no unreachable ones. */
function completes(flows: readonly Flow[]): boolean {
  const last = flows.at(-1);
  if (!last || last.kind === "effect" || last.kind === "write" || last.kind === "if") return true;
  if (last.kind !== "block" && last.kind !== "loop") return false;
  return isTargeted(last.label, last.body, "break") || (last.kind === "block" && completes(last.body));
}

/** Without jumps to where control would go anyway, which `onward` lists. */
function tidy(flows: readonly Flow[], onward: readonly string[]): Flow[] {
  const kept: Flow[] = [];
  for (const [index, flow] of flows.entries()) {
    const following = flows[index + 1];
    const next = !following
      ? onward
      : following.kind === "break" || following.kind === "continue"
        ? [following.kind + following.label]
        : [];
    if (flow.kind === "if") {
      const body = tidy(flow.body, next);
      if (body.length > 0) kept.push({ ...flow, body });
    } else if (flow.kind === "loop") {
      kept.push({ ...flow, body: tidy(flow.body, [`continue${flow.label}`]) });
    } else if (flow.kind === "block") {
      const body = tidy(flow.body, [...next, `break${flow.label}`]);
      kept.push(...(isTargeted(flow.label, body, "break") ? [{ ...flow, body }] : body));
    } else if ("label" in flow && onward.includes(flow.kind + flow.label)) {
      break;
    } else {
      kept.push(flow);
    }
    if (!completes(kept)) break;
  }
  return kept;
}

function namesIn(code: string): string[] {
  const bare = code.replace(/\/\* . \*\/|"(?:[^"\\]|\\.)*"|(?<!\.)\.[\p{ID_Continue}$]+|[\p{ID_Continue}$]+:/gu, " ");
  return bare.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** The names that the statements depend on. */
export function namesReadBy(flows: readonly Flow[]): Set<string> {
  const read = new Set<string>();
  const sources = new Map<string, string[]>();
  someFlow(flows, (flow) => {
    if (flow.kind === "write") sources.set(flow.name, [...(sources.get(flow.name) ?? []), flow.reads]);
    else for (const name of namesIn("test" in flow ? flow.test : "code" in flow ? flow.code : "")) read.add(name);
    return false;
  });
  for (const name of read) for (const source of (sources.get(name) ?? []).flatMap(namesIn)) read.add(source);
  return read;
}

function withoutWritesOutside(read: ReadonlySet<string>, flows: readonly Flow[]): Flow[] {
  return flows
    .filter((flow) => flow.kind !== "write" || read.has(flow.name))
    .map((flow) => ("body" in flow ? { ...flow, body: withoutWritesOutside(read, flow.body) } : flow));
}

export function simplify(flows: readonly Flow[]): Flow[] {
  let simpler = [...flows];
  for (let before = ""; before !== JSON.stringify(simpler); ) {
    before = JSON.stringify(simpler);
    const reachable = tidy(simpler, []);
    simpler = withoutWritesOutside(namesReadBy(reachable), reachable);
  }
  return simpler;
}

/** `innermost` is the loop that a jump without a label would go to. */
export function printFlow(flows: readonly Flow[], innermost = ""): Code {
  return flows.flatMap((flow) => printOne(flow, innermost));
}

function printOne(flow: Flow, innermost: string): Code {
  switch (flow.kind) {
    case "effect":
    case "return":
    case "write":
      return [flow.code];
    case "break":
    case "continue":
      return [flow.label === innermost ? `${flow.kind};` : `${flow.kind} ${flow.label};`];
    case "if":
      return when(flow.test, printFlow(flow.body, innermost));
    case "block":
      return block(`${flow.label}:`, printFlow(flow.body, innermost));
    case "loop": {
      const isJumpHere = (inner: Flow): boolean => !("body" in inner) && "label" in inner && inner.label === flow.label;
      const needsLabel = someFlow(flow.body, (inner) => inner.kind === "loop" && someFlow(inner.body, isJumpHere));
      return block(`${needsLabel ? `${flow.label}: ` : ""}for (;;)`, printFlow(flow.body, flow.label));
    }
  }
}
