/** By `keyOf` a source of the runtime, its index as JSON. scripts/indexes.ts fills this in the built package. */
export const STORED_INDEXES: Readonly<Record<string, string>> = {};
