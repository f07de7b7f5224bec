import { readFileSync } from "node:fs";
import { Grammar } from "./json.js";
import { toValue } from "./to-value.js";

for (const source of process.argv.slice(2)) {
  const result = Grammar.tryParse(readFileSync(source, "utf8"), { source });
  if (result.ok) {
    console.dir(result.value, { depth: null });
    console.log(toValue(result.value));
  } else {
    console.error(result.error.format());
    process.exitCode = 1;
  }
}
