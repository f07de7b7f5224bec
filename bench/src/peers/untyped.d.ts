declare module "tspeg/tsbuild/gen.js" {
  export function buildParser(grammar: string, numericEnums: boolean, memoizes: boolean, regexFlags: string): string;
}
