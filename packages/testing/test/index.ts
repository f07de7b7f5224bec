export * from "./browser.ts";
export * from "./cases.ts";
export * from "./inline-code.ts";
export * from "./jest.ts";
export * from "./programs.ts";
export * from "./project.ts";
export * from "./tsc.ts";
