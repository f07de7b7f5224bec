// What Rust and C++ have in common: values are owned and stored in place, and a union is a tagged one.
export * from "./copies.ts";
export * from "./gathering.ts";
export * from "./moves.ts";
export * from "./routes.ts";
export * from "./shapes.ts";
