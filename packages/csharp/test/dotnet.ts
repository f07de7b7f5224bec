import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const env = {
  ...process.env,
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_NOLOGO: "1",
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
  // A short run of the compiler gains nothing from these.
  DOTNET_TieredPGO: "0",
  DOTNET_gcServer: "0",
  DOTNET_gcConcurrent: "0",
  DOTNET_GCgen0size: "10000000",
  DOTNET_TC_CallCountThreshold: "4000",
};

export function dotnet(args, cwd, input) {
  const { status, stdout, stderr } = spawnSync("dotnet", args, {
    cwd,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, complaints: status === 0 ? "" : [...new Set(`${stdout}${stderr}`.split("\n"))].join("\n") };
}

/** Into `out`, with no package source and no server left running. It gives the compiler's complaints. */
export function build(folder, ...properties) {
  writeFileSync(
    join(folder, "nuget.config"),
    "<configuration><packageSources><clear/></packageSources></configuration>",
  );
  const args = ["build", "-o", "out", "-v", "quiet", "--disable-build-servers", ...properties.map((it) => `-p:${it}`)];
  return dotnet(args, folder).complaints.replaceAll(folder, "");
}
