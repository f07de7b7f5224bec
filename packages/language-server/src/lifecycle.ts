import type { MessageStrategy, MessageWriter, ResponseMessage } from "vscode-languageserver";
import { ErrorCodes, Message } from "./vendor.ts";

/** Holds a client to the protocol's order: `initialize` once and first, and only `exit` after `shutdown`. */
export class Lifecycle implements MessageStrategy {
  #phase: "uninitialized" | "running" | "shut down" = "uninitialized";
  readonly #writer: MessageWriter;

  constructor(writer: MessageWriter) {
    this.#writer = writer;
  }

  get isRunning(): boolean {
    return this.#phase === "running";
  }

  get isShutDown(): boolean {
    return this.#phase === "shut down";
  }

  readonly handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (Message.isNotification(message) && !this.isRunning && message.method !== "exit") return;
    if (!Message.isRequest(message)) return next(message);
    const error = this.#objectionTo(message.method);
    if (error) {
      const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
      return this.#writer.write(response);
    }
    this.#phase = message.method === "shutdown" ? "shut down" : "running";
    return next(message);
  };

  #objectionTo(method: string): { code: number; message: string } | null {
    const isInitialize = method === "initialize";
    switch (this.#phase) {
      case "uninitialized":
        return isInitialize ? null : { code: ErrorCodes.ServerNotInitialized, message: "initialize must come first" };
      case "running":
        return isInitialize ? { code: ErrorCodes.InvalidRequest, message: "the server is initialized already" } : null;
      case "shut down":
        return { code: ErrorCodes.InvalidRequest, message: "the server is shut down" };
    }
  }
}
