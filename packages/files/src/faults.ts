export const EXIT_FAULT = 1;
export const EXIT_USAGE = 2;

/** Something that the user can fix. Its message is shown as it is. */
export class Fault extends Error {
  readonly exitCode: number = EXIT_FAULT;
}

/** Ends work whose diagnostics have been shown already. */
export class ShownFault extends Fault {}

export class UsageFault extends Fault {
  override readonly exitCode: number = EXIT_USAGE;

  constructor(message: string) {
    super(`error: ${message}`);
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program is using it",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
};

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS[codeOf(error)] ?? error.message;
}

/** The code of a system error, such as ENOENT. Empty for any other. */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** Does something with a file, and makes a Fault of whatever goes wrong. */
export function accessing<Result>(path: string, verb: "read" | "write", work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new Fault(`${path}: error: cannot ${verb} it: ${reasonOf(cause)}`, { cause });
  }
}

/** Shows why some of the work failed, and sets the exit code, so that the rest can go on. */
export function showFault(error: unknown): void {
  if (error instanceof ShownFault) return;
  console.error(error instanceof Fault ? error.message : `error: ${reasonOf(error)}`);
  if (process.env.TBNF_DEBUG) console.error(error);
  process.exitCode = error instanceof Fault ? error.exitCode : EXIT_FAULT;
}
