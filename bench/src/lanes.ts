import { type ChildProcess, fork, spawnSync } from "node:child_process";

export type Request = "check" | "warm" | "sample";

export interface Reply {
  /** A digest of the contender's result. */
  readonly own?: string;
  /** From the first contender: the digest that each one's result must have. */
  readonly wanted?: readonly string[];
  readonly time?: number | null;
}

/** A contender's process has ended in a way that is a result, not a fault. */
export class GaveUp extends Error {}

const PATIENCE_SECONDS = 120;

/** The process in which one contender parses one input. */
export class Lane {
  readonly #child: ChildProcess;
  #errors = "";

  private constructor(args: readonly string[]) {
    this.#child = fork(new URL("lane.ts", import.meta.url), args, { stdio: ["ignore", "inherit", "pipe", "ipc"] });
    this.#child.stderr?.on("data", (chunk) => {
      this.#errors += chunk;
    });
  }

  static async open(suite: string, contender: number, size: number): Promise<Lane> {
    const lane = new Lane([suite, `${contender}`, `${size}`]);
    await lane.#reply();
    // One virtual core can be half as fast as another for minutes. Where this works, all main threads share the first.
    spawnSync("taskset", ["--pid", "--cpu-list", "0", `${lane.#child.pid}`]);
    return lane;
  }

  ask(request: Request): Promise<Reply> {
    this.#child.send(request);
    return this.#reply();
  }

  close(): void {
    if (this.#child.connected) this.#child.disconnect();
  }

  #reply(): Promise<Reply> {
    const child = this.#child;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => child.kill("SIGKILL"), PATIENCE_SECONDS * 1000);
      const fail = (): void => {
        clearTimeout(timer);
        if (child.killed) reject(new GaveUp(`over ${PATIENCE_SECONDS} s`));
        else reject(this.#errors.includes("out of memory") ? new GaveUp("out of memory") : new Error(this.#errors));
      };
      child.once("close", fail).once("message", (reply: Reply) => {
        clearTimeout(timer);
        child.off("close", fail);
        resolve(reply);
      });
    });
  }
}
