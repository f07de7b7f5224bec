/** What `tbnf.config.js` may export. */
export interface Config {
  rename_type?: (name: string) => string;
  rename_ctor?: (name: string) => string;
  rename_var?: (name: string) => string;
  rename_field?: (name: string) => string;
}
