import { asciiName, NameTable } from "../shared/spelling.ts";

/** ANTLR's keywords, and members of the classes that its targets derive parsers and contexts from. */
const RESERVED = new Set(
  `import fragment lexer parser grammar protected public private returns locals throws catch finally mode options
  tokens channels rule children parent stop exception state context text constructor match consume reset depth
  payload accept invokingState ruleIndex ruleNames precedence interpreter vocabulary toString getText getChild
  EOF HIDDEN SKIP MORE DEFAULT_MODE DEFAULT_TOKEN_CHANNEL MIN_CHAR_VALUE MAX_CHAR_VALUE`.split(/\s+/),
);

/** ANTLR tells rules from tokens by the case of the first letter. A name that already suits it is kept. */
export class AntlrNames {
  readonly #table = new NameTable();

  rule(name: string, wish: string = name): string {
    return this.#table.of(`rule ${name}`, unreserved(asciiName(wish).replace(/^./, (letter) => letter.toLowerCase())));
  }

  token(kind: string): string {
    const named = /^[A-Z]/.test(kind) ? kind : kind.toUpperCase();
    const wish = kind.startsWith('"') ? `LITERAL_${asciiName(kind)}`.toUpperCase() : named;
    return this.#table.of(`token ${kind}`, unreserved(asciiName(wish).replace(/^./, (letter) => letter.toUpperCase())));
  }
}

export function unreserved(name: string): string {
  return RESERVED.has(name) ? `${name}_` : name;
}
