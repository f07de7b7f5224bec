import { type Language, StreamLanguage } from "@codemirror/language";

/** The first pattern that matches gives the style. */
type Styles = readonly (readonly [pattern: RegExp, style: string | null])[];

const NAME = /^\p{ID_Continue}+/u;
/** Where it starts a line, this is a definition that goes on in the next. */
const LONE_NAME = /^(?!fragment)\p{Ll}[\p{ID_Continue}-]*\s*$/u;
const SLASHED: Styles = [[/^\/\/.*/, "comment"]];
const WORDS: Styles = [
  [/^i?(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?)/, "string"],
  [/^@\w+/, "keyword"],
  [/^\$\d*|^\\p\{[^}]*\}|^\d+(?:\.\d+)?\b|^(?:char|EOF)\b/, "number"],
];
const CLASS = /^\[(?:\\.|[^\]\\])*\]/;
const TOKEN = /^<?\p{Lu}[\p{Lu}\d_]*\b>?/u;

function languageOf(styles: Styles, commentTokens: object): Language {
  return StreamLanguage.define({
    languageData: { commentTokens },
    startState: () => ({ inComment: false }),
    token(stream, state) {
      if (state.inComment || ("block" in commentTokens && stream.match("/*"))) {
        state.inComment = !stream.match(/^.*?\*\//);
        if (state.inComment) stream.skipToEnd();
        return "comment";
      }
      if (stream.eatSpace()) return null;
      if (stream.sol() && stream.match(LONE_NAME)) return "typeName";
      const match = styles.find(([pattern]) => stream.match(pattern));
      if (!match) stream.next();
      return match ? match[1] : "punctuation";
    },
  });
}

const SLASHED_COMMENTS = { line: "//", block: { open: "/*", close: "*/" } };

const EBNF = languageOf(
  [
    [/^#.*/, "comment"],
    ...WORDS,
    [/^\p{ID_Continue}+(?=\s*(?:<[^<>]*>\s*)?=(?!>))/u, "typeName"],
    [/^(?:\p{ID_Continue}+|@)(?=:)/u, "propertyName"],
    [/^(?:import|extern|var|type|case|let|in|fun)\b/, "keyword"],
    [NAME, null],
  ],
  { line: "#" },
);

const TBNF = languageOf(
  [
    ...SLASHED,
    ...WORDS,
    [/^\[(?:(?:\\\w+|.)-(?:\\\w+|.))+\]/, "string"],
    [/^(?:ignore|extern|var|type|case|let|in|fun)\b/, "keyword"],
    [TOKEN, "number"],
    [/^[\p{ID_Continue}-]+(?=\s*(?:\([^()]*\)\s*)?:)/u, "typeName"],
    [NAME, null],
  ],
  SLASHED_COMMENTS,
);

const ANTLR = languageOf(
  [
    ...SLASHED,
    ...WORDS,
    [CLASS, "string"],
    [/^(?:grammar|lexer|parser|import|options|tokens|channels|fragment|mode)\b/, "keyword"],
    [/^#\s*\w+/, "typeName"],
    [/^\p{Lu}\p{ID_Continue}*/u, "number"],
    [/^\p{ID_Continue}+(?=\s*\+?=)/u, "propertyName"],
    [/^\p{ID_Continue}+(?=\s*:)/u, "typeName"],
    [NAME, null],
  ],
  SLASHED_COMMENTS,
);

export function languageFor(path: string): Language {
  return /\.g4$/i.test(path) ? ANTLR : /\.tbnf$/i.test(path) ? TBNF : EBNF;
}
