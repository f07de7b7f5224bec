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
  | { readonly kind: "block"; readonly label: string; readonly body: readonly Flow[] }
  /** One that `scans` ends with the input, and its body can read `UNIT_IN_SCAN`. */
  | { readonly kind: "loop"; readonly label: string; readonly scans?: boolean; readonly body: readonly Flow[] };

/** From a local, V8 checks the string and loads its length once. After `|= 0`, it keeps `pos` unboxed. */
const SCAN = "for (const units = input; pos < units.length; )";
export const UNIT_IN_SCAN = "units.charCodeAt(pos)";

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

export function bodyOf(flow: Flow): readonly Flow[] {
  return "body" in flow ? flow.body : [];
}

export function someFlow(flows: readonly Flow[], test: (flow: Flow) => boolean): boolean {
  return flows.some((flow) => test(flow) || someFlow(bodyOf(flow), test));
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
      const head = flow.scans ? SCAN : "for (;;)";
      const loop = block(needsLabel ? `${flow.label}: ${head}` : head, printFlow(flow.body, flow.label));
      return flow.scans ? ["pos |= 0;", ...loop] : loop;
    }
  }
}
