import { words } from "@tbnf/native";

const setOf = (...texts: readonly string[]): ReadonlySet<string> => new Set(texts.flatMap(words));

const KEYWORD_LIST = `and as asr assert begin class constraint do done downto effect else end exception external false
  for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module
  mutable new nonrec object of open or private rec sig struct then to true try type val virtual when while with`;

const PREDEFINED_LIST = "array bool bytes char exn float int int32 int64 list nativeint option result string unit";

export const KEYWORDS: ReadonlySet<string> = setOf(KEYWORD_LIST);
export const PREDEFINED_TYPES: ReadonlySet<string> = setOf(PREDEFINED_LIST);

export const RESERVED_TYPES: ReadonlySet<string> = setOf(
  KEYWORD_LIST,
  PREDEFINED_LIST,
  "t ref position token never channel_token lexer_handle parser_handle parse_state parse_report",
);

/** Those of the standard library that generated code uses, and those of the support files. */
export const RESERVED_VALUES: ReadonlySet<string> = setOf(
  KEYWORD_LIST,
  "decr failwith fst ignore incr invalid_arg lnot not raise_notrace ref snd string_of_int",
  "p create_context default_max_depth json_of_start new_state",
);

/** Code that opens the parser's module still needs these. */
export const RESERVED_CONSTRUCTORS: ReadonlySet<string> = setOf("None Some Ok Error Halt End_of_file");

/** A file of such a name would hide a module that the parser or its users need. */
export const RESERVED_MODULES: ReadonlySet<string> = setOf(
  `arg array atomic bigarray bool buffer bytes callback char complex condition digest domain dynarray effect either
  ephemeron filename float format fun gc hashtbl in_channel int int32 int64 lazy lexing list map marshal mutex nativeint
  obj oo option out_channel parsing printexc printf queue random result scanf semaphore seq set stack std_exit stdlib
  str stream string sys thread type uchar unit unix weak`,
  "char_set input ints extern_json json_text main make parse_error rule rule_result types utf8 vec",
);

export const isLowerName = (name: string): boolean =>
  /^[a-z_][\w']*$/.test(name) && name !== "_" && !KEYWORDS.has(name);
export const isModuleName = (name: string): boolean => /^[a-z]\w*$/i.test(name);

/** Such as `Float.pi` or `Buffer.t`. */
export const isPath = (name: string): boolean =>
  /^([A-Z]\w*\.)+[^.]+$/.test(name) && isLowerName(name.replace(/.*\./, ""));
