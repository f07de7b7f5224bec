import type { SourceFile } from "@tbnf/core";

/** All that the page shows follows from this, and a shared link holds it. */
export interface State {
  /** The grammar, then those that it imports. */
  readonly files: readonly [SourceFile, ...SourceFile[]];
  readonly input: string;
  /** The rule to start from, if not the grammar's own. */
  readonly rule: string | null;
  /** The back end of the Code tab, if not TypeScript. A link does not hold it. */
  readonly backend?: string;
}

/** Null unless the JSON has the form of a state. */
export function parseState(json: string): State | null {
  try {
    const { files, input, rule } = JSON.parse(json);
    const [main, ...others] = Array.from(files).filter(isSourceFile);
    if (!main || typeof input !== "string") return null;
    return { files: [main, ...others], input, rule: typeof rule === "string" ? rule : null };
  } catch {
    return null;
  }
}

function isSourceFile(value: unknown): value is SourceFile {
  const { path, text } = Object(value);
  return typeof path === "string" && typeof text === "string";
}
