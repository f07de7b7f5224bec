import { lastAtOrBefore } from "@tbnf/runtime";
import { memoize } from "../memoize.ts";
import { childNodesOf, type Document } from "./document.ts";

export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many line breaks part it from the word or comment before it. */
  readonly breaksBefore: number;
}

export interface Comment extends Piece {
  /** It runs to the end of its line. */
  readonly endsLine: boolean;
}

/** A name, a literal, a block of code or a punctuation mark. */
export interface Word extends Piece {
  /** The type of the syntax node that it belongs to. */
  readonly owner: string;
  /** Its own type if it is a node, and otherwise its text. */
  readonly symbol: string;
  /** The comments that start lines between the word before and this one. */
  readonly above: readonly Comment[];
  /** The comments that follow it on its line. */
  readonly beside: Comment[];
}

const SLASHED_COMMENT = String.raw`//[^\r\n]*|/\*[\s\S]*?\*/`;

/** `atoms` are the nodes whose text is not to be taken apart. */
const LEXICONS: Record<Document["notation"], { readonly comment: string; readonly atoms: readonly string[] }> = {
  ebnf: {
    comment: String.raw`#[^\r\n]*`,
    atoms: ["Name", "Literal", "Numeral", "Slot", "Property", "Pattern", "Code", "FlagDirective"],
  },
  tbnf: {
    comment: SLASHED_COMMENT,
    atoms: ["Name", "Literal", "Numeral", "Slot", "Quoted", "Class", "AnyDigit", "AnyChar"],
  },
  antlr: { comment: SLASHED_COMMENT, atoms: ["Name", "Literal", "CharSet", "Code", "Arguments"] },
};

/** All of the file but its whitespace. The last word is empty, and has the comments that end the file above it. */
export const wordsOf: (document: Document) => readonly Word[] = memoize(scan);

function scan({ file: { text }, notation, root }: Document): Word[] {
  const { comment, atoms } = LEXICONS[notation];
  const pattern = new RegExp(String.raw`(${comment})|@?\w+|::|[-=]>|\.\.|\+=|%%|\S`, "g");
  const words: Word[] = [];
  let above: Comment[] = [];
  let done = 0;

  function take(start: number, end: number): Piece {
    const breaksBefore = text.slice(done, start).match(/\r\n?|\n/g)?.length ?? 0;
    done = end;
    return { text: text.slice(start, end), start, end, breaksBefore };
  }

  function addWord({ text, start, end, breaksBefore }: Piece, owner: string, symbol: string): void {
    words.push({ text, start, end, breaksBefore, owner, symbol, above, beside: [] });
    above = [];
  }

  function scanUpTo(end: number, owner: string): void {
    const from = done;
    const gap = text.slice(from, end);
    for (let match = pattern.exec(gap); match; match = pattern.exec(gap)) {
      const piece = take(from + match.index, from + match.index + match[0].length);
      if (match[1] === undefined) {
        addWord(piece, owner, piece.text);
        continue;
      }
      const list = (piece.breaksBefore === 0 && above.length === 0 && words.at(-1)?.beside) || above;
      list.push({ ...piece, text: piece.text.trimEnd(), endsLine: !piece.text.startsWith("/*") });
    }
  }

  function visit(node: { readonly $type: string }, end: number): void {
    for (const child of childNodesOf(node)) {
      const { position, $type } = child;
      if (position.start === position.end) continue;
      scanUpTo(position.start, node.$type);
      if (atoms.includes($type)) addWord(take(position.start, position.end), node.$type, $type);
      else visit(child, position.end);
    }
    scanUpTo(end, node.$type);
  }

  visit(root, text.length);
  addWord(take(text.length, text.length), root.$type, "");
  return words;
}

interface Items {
  readonly words: readonly (readonly Word[])[];
  readonly starts: readonly number[];
}

/** The words of each rule, declaration or other top-level item, and lastly the empty word on its own. */
export function wordsByItem(document: Document): Items["words"] {
  return itemsOf(document).words;
}

/** The words of the last item that starts before the offset. */
export function wordsOfItemAt(document: Document, offset: number): readonly Word[] {
  const { words, starts } = itemsOf(document);
  return words[lastAtOrBefore(starts, starts.length, offset - 1)] ?? [];
}

const itemsOf = memoize((document: Document): Items => {
  const itemStarts = new Set(document.root.items.map(({ position }) => position.start));
  const words: Word[][] = [];
  for (const word of wordsOf(document)) {
    if (words.length === 0 || itemStarts.has(word.start) || word.text === "") words.push([]);
    words.at(-1)?.push(word);
  }
  return { words, starts: words.map(([first]) => first?.start ?? 0) };
});
