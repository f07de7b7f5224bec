import type { Sibling } from "../siblings.ts";

export const ROUND_TRIP_SIBLINGS: readonly [string, Sibling][] = [];
