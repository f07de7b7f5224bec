import { Reporter } from "@tbnf/core";
import { GrammarFiles, printable } from "@tbnf/files";
import { EXIT_FAULT } from "@tbnf/files/faults";
import type { Refactoring } from "@tbnf/workbench";
import { refactorInProject } from "../refactor-project.ts";
import { carryOut, type EditFlags } from "../revisions.ts";

export async function refactor(path: string, refactoring: Refactoring, flags: EditFlags): Promise<void> {
  const files = new GrammarFiles(path, flags);
  const report = new Reporter();
  const result = refactorInProject(files, refactoring, flags, report);
  files.showFaults();
  const diagnostics = report.diagnostics.filter(({ severity }) => severity === "error");
  const { revisions = [], notes = [], typeChanges = [], refusals = [] } = result ?? {};
  // A rule that was asked for by name must be rewritten, or nothing is.
  const isNamed = refactoring.kind === "rename" || refactoring.rules.length > 0;
  const fails = !result || (isNamed && refusals.length > 0);
  const changes = fails ? [] : await carryOut(revisions, flags);
  if (fails) process.exitCode = EXIT_FAULT;

  if (flags.format === "json") {
    const done = fails ? { notes: [], typeChanges: [] } : { notes, typeChanges };
    console.log(JSON.stringify({ diagnostics, changes, ...done, refusals }));
    return;
  }
  files.show(diagnostics);
  for (const { rule, reason } of refusals) {
    console.error(printable(`${path}: ${fails ? `error: cannot rewrite ${rule}` : `left ${rule} alone`}: ${reason}`));
  }
  if (fails) return;
  // A diff on standard output stays one that `patch` can read.
  const say = flags.diff ? console.error : console.log;
  const types = typeChanges.map(({ rule, before, after }) =>
    after === null ? `  ${rule} is gone` : `  ${rule} was ${before}, and is now ${after}`,
  );
  for (const line of [...notes, ...(types.length > 0 ? ["This changes the tree's types:", ...types] : [])])
    say(printable(line));
  if (changes.length === 0) say("Nothing to change.");
  else if (!flags.diff) for (const change of changes) say(`Wrote ${change.path}`);
}
