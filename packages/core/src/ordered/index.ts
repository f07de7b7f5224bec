export * from "./char-classes.ts";
export * from "./expectations.ts";
export * from "./left-calls.ts";
export * from "./nullability.ts";
export type { Ladder } from "./plan/ladders.ts";
export * from "./plan/plan.ts";
export * from "./plan/steps.ts";
export { BEYOND_ONE_UNIT } from "./plan/unit-loops.ts";
export * from "./whitespace.ts";
