import { readFileSync } from "node:fs";
import { analysisOf } from "@tbnf/core/testing";
import { expect } from "vitest";
import { createInMemoryEditor } from "../src/index.ts";

export const readProjectFile = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

export function editorOf(source, path = "grammar.ebnf", options = {}) {
  const { analysis, diagnostics } = analysisOf(source, { path });
  if (!analysis) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return createInMemoryEditor(analysis, options);
}

export const editorOfFile = (path, options = {}) => editorOf(readProjectFile(path), path, options);

/** Parents first. */
export function nodesOf(root) {
  const nodes = [];
  for (const pending = [root]; pending.length > 0; ) {
    nodes.push(pending.pop());
    for (const child of nodes.at(-1).children.toReversed()) pending.push(child);
  }
  return nodes;
}

/** The tree without its whitespace. */
export function show(node) {
  const field = node.field === null ? "" : `${node.field}:`;
  if (node.isMissing) return `${field}(MISSING ${node.kind})`;
  if (node.kind.startsWith('"')) return field + node.kind;
  const children = node.children.filter(({ isTrivia, text }) => !isTrivia || text.trim());
  const content = node.children.length > 0 ? children.map(show) : node.text ? [`‹${node.text}›`] : [];
  return `${field}(${[node.kind + (node.label ? `#${node.label}` : ""), ...content].join(" ")})`;
}

/** All that can be seen of a document. Checks on the way that each node's children cover it exactly. */
export function describeDocument({ tree, errors, text }) {
  const lines = nodesOf(tree).map((node) => {
    let at = node.start;
    for (const child of node.children) at = child.start === at && child.parent === node ? child.end : Number.NaN;
    if (node.children.length > 0 && at !== node.end) throw new Error(`a gap in ${JSON.stringify(node)}`);
    return `${node.field} ${node.kind} ${node.start} ${node.end} ${node.children.length} ${node.isMissing}`;
  });
  expect([tree.start, tree.end, tree.text]).toEqual([0, text.length, text]);
  return [...errors.map(({ start, end, message }) => `${start} ${end} ${message}`), ...lines].join("\n");
}

/** Makes random edits, and after each compares the document with one that is opened afresh. */
export function checkEdits({ open, openFresh = open, text, pieces, draw, count, afterEach = (_document) => {} }) {
  const document = open(text);
  for (let step = 0; step < count; step++) {
    const before = document.text;
    const start = draw(before.length + 1);
    const end = Math.min(start + [0, 0, 1, 1, 2, 7][draw(6)], before.length);
    const change = { start, end, text: draw(4) === 0 ? "" : pieces[draw(pieces.length)] };
    const undo = { start, end: start + change.text.length, text: before.slice(start, end) };
    for (const edit of draw(2) === 0 ? [change] : [change, undo]) {
      const history = JSON.stringify({ before: document.text, edit });
      document.edit(edit);
      if (draw(4) === 0) document.complete(draw(document.text.length + 1));
      expect(describeDocument(document), history).toBe(describeDocument(openFresh(document.text)));
      afterEach(document);
    }
  }
}

export function drawsOf(seed) {
  let state = seed + 1;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}
