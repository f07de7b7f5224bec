import type { Position } from "@tbnf/runtime";
import type { Row } from "../worker/outline.ts";
import { element } from "./dom.ts";

/** How many rows are shown before the user opens more. */
const FIRST_ROWS = 500;
const DEEPEST_OPEN = 40;
const ROWS_A_PAGE = 100;

/** Draws an outline. Rows are made when their parent is opened. `onPoint` hears which source the user points at. */
export function treeView(rows: readonly Row[], onPoint: (range: Position | null) => void): HTMLElement {
  let budget = FIRST_ROWS;

  function draw(row: Row, depth: number): HTMLElement {
    const parts = [
      ...(row.field === null ? [] : [element("span", "field", row.field)]),
      element("span", row.kind, row.label),
      element("span", "remark", row.remark),
    ];
    const [only, second] = row.children.slice(0, 2).map((index) => rows[index]);
    const isWrapper = only?.field === "value" && only.children.length === 0 && !second;
    if (isWrapper) parts.splice(-1, 0, element("span", only.kind, only.label));
    const line = element(only && !isWrapper ? "summary" : "div", "row", ...parts);
    for (const event of ["pointerenter", "focus"]) line.addEventListener(event, () => onPoint(row.range));
    for (const event of ["mouseleave", "blur"]) line.addEventListener(event, () => onPoint(null));
    if (!only || isWrapper) return line;
    const children = element("div", "children");
    const details = element("details", "", line, children);
    details.open = row.kind !== "empty" && budget > 0 && depth < DEEPEST_OPEN;
    if (details.open) drawPage(children, row.children, 0, depth + 1);
    else details.addEventListener("toggle", () => drawPage(children, row.children, 0, DEEPEST_OPEN), { once: true });
    return details;
  }

  function drawPage(parent: HTMLElement, children: readonly number[], from: number, depth: number): void {
    const page = children.slice(from, from + ROWS_A_PAGE).flatMap((index) => rows[index] ?? []);
    budget -= page.length;
    parent.append(...page.map((child) => draw(child, depth)));
    const left = children.length - from - page.length;
    if (left === 0) return;
    const more = parent.appendChild(element("button", "more", `${left} more`));
    more.addEventListener("click", () => {
      more.remove();
      drawPage(parent, children, from + page.length, depth);
    });
  }

  return element("div", "tree", ...rows.slice(0, 1).map((root) => draw(root, 0)));
}
