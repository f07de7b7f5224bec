export * from "./backend.ts";
export * from "./config.ts";
export * from "./notice.ts";
export * from "./options.ts";
