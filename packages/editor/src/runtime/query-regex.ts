const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ["alnum", "0-9A-Za-z"],
  ["alpha", "A-Za-z"],
  ["ascii", "\\x00-\\x7F"],
  ["blank", " \\t"],
  ["cntrl", "\\x00-\\x1F\\x7F"],
  ["digit", "0-9"],
  ["graph", "!-~"],
  ["lower", "a-z"],
  ["print", " -~"],
  ["punct", "!-/:-@\\[-`{-~"],
  ["space", " \\t-\\r"],
  ["upper", "A-Z"],
  ["word", "\\w"],
  ["xdigit", "0-9A-Fa-f"],
]);

const RUST_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["\\A", "(?<![^])"],
  ["\\z", "(?![^])"],
  ["(?P<", "(?<"],
]);

/** Reads JavaScript's syntax, and what queries commonly use of Rust's, in which tree-sitter reads them. */
export function queryRegexOf(written: string): RegExp | null {
  const [head = "", anchor = "", flags = ""] = /^(\^?)\(\?([ims]+)\)/.exec(written) ?? [];
  const source = (anchor + written.slice(head.length)).replace(
    /\\[\s\S]|\(\?P<|\[:(\w+):\]/g,
    (whole, name: string | undefined) => (name ? POSIX_CLASSES.get(name) : RUST_SPELLINGS.get(whole)) ?? whole,
  );
  for (const mode of ["u", ""]) {
    try {
      return new RegExp(source, flags + mode);
    } catch {
      // Without the flag, more escapes are allowed.
    }
  }
  return null;
}
