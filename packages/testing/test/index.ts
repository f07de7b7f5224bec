export * from "./browser.ts";
export * from "./project.ts";
export * from "./tsc.ts";
