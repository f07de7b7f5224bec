export * from "@tbnf/runtime/public";
export * from "@tbnf/runtime-v1";
