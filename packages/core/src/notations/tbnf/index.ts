import type { Notation } from "../notation.ts";

export const readTbnf: Notation = (file, { report }) => {
  report.error("unsupported-notation", { file, start: 0, end: 0 }, "this notation cannot be read");
  return null;
};
