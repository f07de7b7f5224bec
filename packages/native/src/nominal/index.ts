// What C# and Java have in common: unions are interfaces, an absent value is null, and expressions are C's.
// Go shares the types and routes, and C and C++ the operators and statements.
export * from "./conversions.ts";
export * from "./expressions.ts";
export * from "./printed.ts";
export * from "./routes.ts";
export * from "./statements.ts";
export * from "./subtypes.ts";
export * from "./types.ts";
