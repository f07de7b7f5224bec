// The state of an ordered parse and what reads it, for the drivers of other targets.
export * from "./driver.ts";
export * from "./layout.ts";
export * from "./stops.ts";
