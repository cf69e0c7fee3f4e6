import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver/node";

type Phase = "new" | "running" | "shut down";

function refusalOf(phase: Phase, method: string): ResponseMessage["error"] {
  if (phase === "new" && method !== "initialize")
    return { code: ErrorCodes.ServerNotInitialized, message: "Send initialize first." };
  if (phase === "running" && method === "initialize")
    return { code: ErrorCodes.InvalidRequest, message: "The server is initialized already." };
  if (phase === "shut down")
    return { code: ErrorCodes.InvalidRequest, message: "The server has shut down." };
  return undefined;
}

/**
 * The protocol allows no message before `initialize`, and only `exit` after `shutdown`. The library
 * leaves it to the server to refuse such a request, and to drop such a notification.
 */
export function lifecycleOf(writer: MessageWriter): MessageStrategy {
  let phase: Phase = "new";
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && phase !== "running" && message.method !== "exit")
        return;
      if (!Message.isRequest(message)) return next(message);
      const { id, method } = message;
      const error = refusalOf(phase, method);
      if (error) return writer.write({ jsonrpc: "2.0", id, error } as ResponseMessage);
      if (method === "initialize") phase = "running";
      else if (method === "shutdown") phase = "shut down";
      return next(message);
    },
  };
}
