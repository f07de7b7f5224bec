import type { Sibling } from "../siblings.ts";

export const EDITOR_SIBLINGS: readonly [string, Sibling][] = [];
