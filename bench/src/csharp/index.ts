import { execFileSync } from "node:child_process";
import { generate, readProjectFile, writeScratch } from "../generated.ts";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR } from "../languages.ts";
import type { Study } from "../suite.ts";
import { printTable } from "../timing.ts";

const SIZES = [30_000, 1_000_000];

/** It needs `dotnet` on the path, and no package. */
export const CSHARP: Study = {
  name: "csharp",
  async run() {
    const inputs = SIZES.map((size) => ({ path: `${size}.json`, text: jsonInput(size) }));
    const cwd = writeScratch([
      ...["Race.cs", "ByHand.cs", "Race.csproj"].map((path) => ({
        path,
        text: readProjectFile(`bench/src/csharp/${path}`),
      })),
      { path: "nuget.config", text: "<configuration><packageSources><clear/></packageSources></configuration>" },
      ...inputs,
      ...(await generate(JSON_GRAMMAR, { backend: "csharp", language: "json", emit: ["walk"] })),
    ]);
    const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_NOLOGO: "1" };
    const dotnet = (...args: string[]): string => execFileSync("dotnet", args, { cwd, env, encoding: "utf8" }).trim();
    dotnet("build", "-c", "Release", "-o", "out", "--disable-build-servers");
    const rows = dotnet("out/Race.dll", ...inputs.map(({ path }) => path)).split("\n");
    printTable(
      `.NET SDK ${dotnet("--version")}`,
      ["race", "ratio", "tbnf", "by hand"],
      rows.map((row) => JSON.parse(row)),
    );
  },
};
