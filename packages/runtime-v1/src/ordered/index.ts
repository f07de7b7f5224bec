export * from "./chars.ts";
export * from "./failures.ts";
export * from "./memo.ts";
export * from "./user-functions.ts";
