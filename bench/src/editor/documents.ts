import { TreeFragment } from "@lezer/common";
import { buildParser } from "@lezer/generator";
import { type EditorDocument, Rope } from "@tbnf/editor";
import { generate, importScratch, readProjectFile, writeScratch } from "../generated.ts";

export interface Change {
  start: number;
  end: number;
  text: string;
}

export type Open<Document = { edit(change: Change): void }> = (text: string) => Document;

export async function generatedEditor(grammar: string): Promise<Open<EditorDocument>> {
  const files = await generate(grammar, { emit: ["editor"], hasExterns: false });
  return (await importScratch<{ open: Open<EditorDocument> }>(writeScratch(files), "parser.editor.js")).open;
}

/** Lezer reads from pieces too, as it does in CodeMirror, so that neither pays for copying the text. */
export function lezerEditor(grammar: string): Open {
  const parser = buildParser(readProjectFile(grammar));
  return (whole) => {
    let rope = Rope.EMPTY.replace(0, 0, whole);
    let fragments = TreeFragment.addTree(parser.parse(whole));
    return {
      edit({ start, end, text }) {
        rope = rope.replace(start, end, text);
        const read = (from: number, to: number): string => rope.slice(from, to);
        const input = { length: rope.length, lineChunks: false, read, chunk: (from: number) => read(from, from + 512) };
        const kept = TreeFragment.applyChanges(fragments, [
          { fromA: start, toA: end, fromB: start, toB: start + text.length },
        ]);
        fragments = TreeFragment.addTree(parser.parse(input, kept), kept);
      },
    };
  };
}
