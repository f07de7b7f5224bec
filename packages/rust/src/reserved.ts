import { words } from "@tbnf/native";

const setOf = (text: string): ReadonlySet<string> => new Set(words(text));

/** Those that can be written as raw identifiers, up to the 2024 edition. */
export const RAW_KEYWORDS: ReadonlySet<string> = setOf(`
  abstract as async await become box break const continue do dyn else enum extern false final fn for gen if impl in let
  loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe unsized use
  virtual where while yield`);

export const PATH_KEYWORDS: ReadonlySet<string> = setOf("crate self Self super");

export const KEYWORDS: ReadonlySet<string> = new Set([...RAW_KEYWORDS, ...PATH_KEYWORDS]);

/** The prelude's, which a glob import of the parser would hide from its user too, and those of `support/api.rs`. */
export const TYPE_NAMES: ReadonlySet<string> = setOf(`
  Self AsMut AsRef Box Clone Copy Default DoubleEndedIterator Drop Eq Err ExactSizeIterator Extend Fn FnMut FnOnce From
  FromIterator Into IntoIterator Iterator None Ok Option Ord PartialEq PartialOrd Result Send Sized Some String Sync
  ToOwned ToString TryFrom TryInto Unpin Vec
  ChannelToken Context ErrorCode ErrorDetails LexerHandle Options ParseError ParserHandle Position Token Unclosed`);

/** What `support/engine.rs` and `support/driver.rs` declare, and the parts of the engine that they call. */
export const ENGINE_NAMES: ReadonlySet<string> = setOf(`
  Buffer Cell CharSet Cow Engine ExternResult Halt IDLE_ENGINE LONGEST_INPUT Lent Parser Rc RefCell RuleResult Slot Vector Verdict
  appended clamped concat drop error_of find_ascii invalid_text point_at run span stack_address text_slice to_index too_long unit_of
  externs std`);

/** The members of the parser that the support code has. */
export const PARSER_MEMBERS: ReadonlySet<string> = setOf(`
  input new stack_base max_stack is_too_deep has_unit unit_at starts_with`);

/** What a module cannot be called, as a file or beside the names that `main.rs` uses. */
export const MODULE_NAMES: ReadonlySet<string> = setOf("main lib build std core alloc externs");

export const NUMBER_TYPES: Readonly<Record<"int" | "float", RegExp>> = {
  int: /^[iu](8|16|32|64|128|size)$/,
  float: /^f(32|64)$/,
};
