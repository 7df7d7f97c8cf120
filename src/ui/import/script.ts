import type { Failure } from "../../engine/protocol";
import { UnreadableFile } from "../../formats/unreadable-file";
import type { CallName, Sent } from "../../library/app/calls";
import { call, failure, type Granted } from "../server";
import type { Script } from "./chunks";

class Refused extends Error {
  constructor(readonly failure: Failure) {
    super(failure.error);
  }
}

/** Like `call`, but throws on failure, which suits an import's long run of calls. */
export async function ask<C extends CallName>(name: C, sent: Sent<C>): Promise<Granted<C>> {
  const answer: Failure | { ok: true } = await call(name, sent);
  if (!answer.ok) throw new Refused(answer);
  return answer as Granted<C>;
}

export const script: Script = {
  preview: (sent) => ask("previewImport", sent),
  import: (sent) => ask("importRows", sent),
};

export function failureOf(error: unknown): Failure {
  if (error instanceof Refused) return error.failure;
  return failure(error instanceof UnreadableFile ? error.message : `That did not work (${String(error)}).`);
}

export function refuse(message: string, field: string): never {
  throw new Refused({ ...failure(message), problems: [{ message, field }] });
}
