export * from "./legacy.ts";
export * from "./unicode.ts";
