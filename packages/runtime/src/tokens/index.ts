export * from "./derivation.ts";
export * from "./engine.ts";
export * from "./hooks.ts";
export * from "./program.ts";
export * from "./scanner.ts";
export * from "./tables.ts";
export * from "./token.ts";
export * from "./token-list.ts";
