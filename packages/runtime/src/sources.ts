/** What generated modules are built from. */
export { default as RUNTIME_SOURCES } from "../src?sources";
