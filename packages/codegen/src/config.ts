/**
 * What `tbnf.config.js` may export. Each hook is given a name as the grammar spells it, and returns the name for the
 * generated code, or nothing to leave it alone.
 */
export interface Config {
  /** Declared types, the types of cases, and extern types. Some other targets ask about built-in types too. */
  rename_type?: (name: string) => string | undefined;
  /** The functions that build cases and records. `$type` keeps the grammar's name. */
  rename_ctor?: (name: string) => string | undefined;
  /** The exports that `extern var` declarations stand for. */
  rename_var?: (name: string) => string | undefined;
  /** The fields of cases and records. */
  rename_field?: (name: string) => string | undefined;
}
