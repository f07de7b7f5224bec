// What C# and Java have in common: unions are interfaces, an absent value is null, and expressions are C's.
// Go shares the types.
export * from "./conversions.ts";
export * from "./expressions.ts";
export * from "./printed.ts";
export * from "./subtypes.ts";
export * from "./types.ts";
