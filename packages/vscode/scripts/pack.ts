// Packs the extension: `pnpm vsix [file]`. A .vsix is a zip of the extension's folder and two files about it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { build } from "esbuild";
import { zipSync } from "fflate";
import product from "../../../package.json" with { type: "json" };
import { bundleOptions } from "../../../scripts/bundle.ts";
import { licencesIn, SELF_CONTAINED } from "../../../scripts/vendor.ts";
import { ROOT } from "../../../scripts/workspace.ts";
import manifest from "../extension/manifest.json" with { type: "json" };

const MEDIA_TYPES = {
  ".json": "application/json",
  ".cjs": "application/javascript",
  ".md": "text/markdown",
  ".txt": "text/plain",
  ".vsixmanifest": "text/xml",
};

const folder = join(ROOT, "packages/vscode/extension");
const { outputFiles = [], metafile } = await build({
  ...bundleOptions(),
  ...SELF_CONTAINED,
  entryPoints: ["packages/vscode/src/client.ts", "packages/vscode/src/server.ts"],
  format: "cjs",
  external: ["vscode"],
  outdir: folder,
  outExtension: { ".js": ".cjs" },
  write: false,
});

const written = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
  (path) => extname(path) !== "" && path !== "manifest.json",
);
const files: Record<string, string> = {
  ...Object.fromEntries(written.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")])),
  ...Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
  "package.json": JSON.stringify({ ...manifest, version: product.version }, null, 2),
  "LICENSE.txt": readFileSync(join(ROOT, "LICENSE"), "utf8"),
  "third-party-licences.txt": licencesIn([metafile]),
};

const XML = '<?xml version="1.0" encoding="utf-8"?>';
const contentTypes = `${XML}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(MEDIA_TYPES)
  .map(([extension, type]) => `  <Default Extension="${extension}" ContentType="${type}"/>`)
  .join("\n")}
</Types>`;
const description = `${XML}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${product.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Categories>${manifest.categories.join()}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${manifest.extensionKind.join()}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>`;

const entries: [path: string, text: string][] = [
  ["extension.vsixmanifest", description],
  ["[Content_Types].xml", contentTypes],
  ...Object.entries(files).map(([path, text]): [string, string] => [`extension/${path}`, text]),
];
const target = process.argv[2] ?? `tbnf-${product.version}.vsix`;
writeFileSync(target, zipSync(Object.fromEntries(entries.map(([path, text]) => [path, Buffer.from(text)]))));
console.log(`Wrote ${target}`);
