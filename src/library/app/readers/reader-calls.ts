// All that the requester page can ask of the script. It shares nothing with the staff's list in calls.ts.
import { identify, NotKnown, type Reader } from "../../../engine/auth/reader";
import type { CallContext } from "../../../engine/call-context";
import { perform } from "../../../engine/perform";
import type { Answer, Done, Values } from "../../../engine/protocol";
import { Refusal, refuse } from "../../../engine/refusal";
import { type ForTheReader, lookFor, recallForReader } from "./my-loans";
import { myPage } from "./my-requests";
import { suggestBook } from "./suggest-book";

const LONGEST_CALL = 8000;

/** An id of the reader's choosing must never fetch the answer to somebody else's submission. */
function ownId({ ports }: CallContext, reader: Reader, id: string): string {
  return `reader ${ports.signer.sign(JSON.stringify(["submission", reader.email, id]))}`;
}

export const READER_CALLS = {
  mine: myPage,
  look: lookFor,
  recall(context: CallContext, reader: Reader, { copy, id }: { copy: string; id: string }) {
    const done = perform(context, recallForReader(reader), {
      input: { copy },
      id: ownId(context, reader, id),
    });
    // The message itself may go on to tell staff of other records.
    return { message: (done as Done & ForTheReader).forTheReader };
  },
  suggest(
    context: CallContext,
    reader: Reader,
    { input, id, confirm }: { input: Values; id: string; confirm?: boolean },
  ) {
    const { repeated } = perform(context, suggestBook(reader), {
      input,
      id: ownId(context, reader, id),
      confirm: confirm === true,
    });
    return { repeated };
  },
};

export type ReaderCallName = keyof typeof READER_CALLS;
export type ReaderSent<C extends ReaderCallName> =
  Parameters<(typeof READER_CALLS)[C]> extends [CallContext, Reader, infer S] ? S : object;
export type ReaderAnswered<C extends ReaderCallName> = Answer<ReturnType<(typeof READER_CALLS)[C]>>;

function parsed(sent: unknown): { key?: unknown } {
  if (typeof sent !== "string" || sent.length > LONGEST_CALL) refuse("That is too long to send.", "note");
  try {
    return { ...(JSON.parse(sent) as object) };
  } catch {
    throw new NotKnown();
  }
}

/** A refusal that is not about what the reader typed may quote a cell, so it stays in the log. */
function isForTheReader(error: unknown): boolean {
  return (
    error instanceof NotKnown ||
    (error instanceof Refusal &&
      error.problems.every(({ field }) => field !== undefined && field !== "member"))
  );
}

/** `account` is the visitor's, if Google names it. */
export function dispatchForReader(
  context: Omit<CallContext, "user">,
  account: string,
  name: unknown,
  sent: unknown,
  log: (error: unknown) => void,
): object {
  try {
    const { key, ...rest } = parsed(sent);
    const reader = identify(context.ports.signer, account, key);
    const call = Object.entries(READER_CALLS).find(([known]) => known === name)?.[1];
    if (!call) throw new NotKnown();
    return call({ ...context, user: reader.email }, reader, rest as never);
  } catch (error) {
    if (isForTheReader(error)) throw error;
    log(error);
    return refuse("The library's records cannot be reached just now. Please try again in a few minutes.");
  }
}
