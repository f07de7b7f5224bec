/** On a terminal, shows the message for as long as the work takes. */
export function withProgress<Result>(message: string, work: () => Result): Result {
  const { stderr } = process;
  if (!stderr.isTTY) return work();
  stderr.write(message.slice(0, Math.max(stderr.columns - 1, 20)));
  try {
    return work();
  } finally {
    stderr.cursorTo(0);
    stderr.clearLine(0);
  }
}
