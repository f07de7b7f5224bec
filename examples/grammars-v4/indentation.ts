/** As much of a generated module's `ChannelToken` as indentation needs. */
interface SourceToken {
  kind: string;
  text: string;
  start: number;
  end: number;
  channel: string;
}

/** The token kinds of a grammar, by their part in its layout. */
export interface LayoutKinds {
  /** Its text may include the blanks that start the next line. Otherwise those must be hidden tokens. */
  newline: string;
  indent: string;
  dedent: string;
  /** A kind that no parser rule takes. It marks a line that fits no block. */
  invalid: string;
  /** Line ends do not count between these. */
  opening: readonly string[];
  closing: readonly string[];
}

/** A line's indentation, measured twice, so that no block depends on how wide a tab is. */
interface Margin {
  columns: number;
  characters: number;
}

const VISIBLE = "DEFAULT_TOKEN_CHANNEL";
const TAB_WIDTH = 8;

/**
 * Python's layout. Every logical line ends in one newline, the last too, and other line ends are hidden. An indent comes
 * before a line that is deeper than the one before it, and a dedent for each block that a line or the input's end closes.
 */
export function withIndentation<Token extends SourceToken>(tokens: readonly Token[], kinds: LayoutKinds): Token[] {
  const result: Token[] = [];
  const blocks: Margin[] = [];
  let brackets = 0;
  /** What stands before the first token of the logical line, or null once that has come. */
  let lead: string | null = "";
  const insert = (kind: string, beside: Token, offset: number, text = ""): void => {
    result.push({ ...beside, kind, text, start: offset, end: offset, channel: VISIBLE });
  };
  const innermost = (): Margin => blocks[blocks.length - 1] ?? { columns: 0, characters: 0 };

  function startLine(margin: Margin, first: Token): void {
    if (margin.columns > innermost().columns && margin.characters > innermost().characters) {
      blocks.push(margin);
      insert(kinds.indent, first, first.start);
    }
    for (; margin.columns < innermost().columns; blocks.pop()) insert(kinds.dedent, first, first.start);
    if (margin.columns !== innermost().columns || margin.characters !== innermost().characters)
      insert(kinds.invalid, first, first.start, "inconsistent indentation");
  }

  for (const token of tokens) {
    if (token.kind === kinds.newline) {
      result.push(lead === null && brackets === 0 ? token : { ...token, channel: "HIDDEN" });
      if (brackets === 0) lead = token.text.replace(/^[\r\n]+/, "");
      continue;
    }
    if (token.channel !== VISIBLE) {
      if (lead !== null) lead += token.text;
    } else {
      if (lead !== null) startLine(marginOf(lead), token);
      lead = null;
      if (kinds.opening.includes(token.kind)) brackets++;
      if (kinds.closing.includes(token.kind) && brackets > 0) brackets--;
    }
    result.push(token);
  }
  const last = tokens[tokens.length - 1];
  if (!last || brackets > 0) return result;
  if (lead === null) insert(kinds.newline, last, last.end);
  for (const _ of blocks) insert(kinds.dedent, last, last.end);
  return result;
}

/** A form feed starts the count afresh. */
function marginOf(lead: string): Margin {
  const blanks = /^(?:[ \t]*\f)*([ \t]*)/.exec(lead)?.[1] ?? "";
  let columns = 0;
  for (const blank of blanks) columns += blank === "\t" ? TAB_WIDTH - (columns % TAB_WIDTH) : 1;
  return { columns, characters: blanks.length };
}
