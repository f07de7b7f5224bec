import { printable } from "@tbnf/files";

/** A longer cell overflows its column rather than widening it. */
const WIDEST_COLUMN = 40;

/** Lines with the cells in columns, numbers to the right. The first row is the heading. */
export function formatTable(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => printable(String(cell))));
  const columns = (rows.at(-1) ?? []).map((sample, column) => ({
    isNumeric: typeof sample === "number",
    width: cells.reduce((most, row) => Math.max(most, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), 0),
  }));
  const pad = (cell: string, column: number): string => {
    const { isNumeric = false, width = 0 } = columns[column] ?? {};
    return isNumeric ? cell.padStart(width) : cell.padEnd(width);
  };
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
