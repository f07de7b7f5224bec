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

/** Enough of TypeScript for the few lines that a grammar holds. No pattern runs past a `%}`. */
const CODE: Styles = [
  [/^\/\/(?:(?!%\}).)*|^\/\*(?:(?!%\}).)*?\*\//, "comment"],
  [/^(['"`])(?:(?!%\})(?:\\.|[^\\]))*?\1/, "string"],
  [/^(?:as|const|else|export|from|function|if|import|interface|let|new|return|type|typeof)\b/, "keyword"],
  [/^(?:\d[\w.]*|true|false|null|undefined)\b/, "number"],
  [NAME, null],
];

function languageOf(styles: Styles, commentTokens: object, holdsCode = false): Language {
  return StreamLanguage.define({
    languageData: { commentTokens },
    startState: () => ({ inComment: false, inCode: false }),
    token(stream, state) {
      if (holdsCode && stream.match(state.inCode ? "%}" : "%{")) {
        state.inCode = !state.inCode;
        return "keyword";
      }
      if (state.inComment || ("block" in commentTokens && stream.match("/*"))) {
        state.inComment = !stream.match(/^.*?\*\//);
        if (state.inComment) stream.skipToEnd();
        return "comment";
      }
      if (stream.eatSpace()) return null;
      if (!state.inCode && stream.sol() && stream.match(LONE_NAME)) return "typeName";
      const match = (state.inCode ? CODE : styles).find(([pattern]) => stream.match(pattern));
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
    [/^\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/[\\])+\/[is]*/, "string"],
    [/^[~^]/, "keyword"],
    [/^\p{ID_Continue}+(?=\s*(?:<[^<>]*>\s*)?(?:->|=(?!>)))/u, "typeName"],
    [/^(?:\p{ID_Continue}+|@)(?=:)/u, "propertyName"],
    [/^(?:import|extern|var|type|case|let|in|fun)\b/, "keyword"],
    [NAME, null],
  ],
  { line: "#" },
  true,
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
