export * from "./compile.ts";
export * from "./config.ts";
export * from "./instantiate.ts";
export * from "./load.ts";
export * from "./notice.ts";
export * from "./options.ts";
export * from "./typescript/externs-skeleton.ts";
export * from "./typescript/parser-module.ts";
