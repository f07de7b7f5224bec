import { generatedParser } from "../generated.ts";
import { LANGUAGES } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable, race } from "../timing.ts";

export const ERRORS: Study = {
  name: "errors",
  async run() {
    const rows: string[][] = [];
    for (const { name, grammar, input } of LANGUAGES) {
      const parser = await generatedParser(grammar);
      const [good = "", bad = ""] = ["", "?"].map((ending) => Buffer.from(input(1e6) + ending).toString());
      if (parser.tryParse(bad).ok) throw new Error(`${name} accepts a stray character`);
      const [goodTime = 0, badTime = 0] = race([() => parser.parse(good), () => parser.tryParse(bad)]);
      rows.push([name, `${(badTime / goodTime).toFixed(2)}×`]);
    }
    printTable("an error at the end of 1 MB", ["language", "time against a good parse"], rows);
  },
};
