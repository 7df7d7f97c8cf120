// All that the requester page can ask of the script. It shares nothing with the staff's list in calls.ts.
import { identify, MustWait, NotKnown, type Reader } from "../../../engine/auth/reader";
import type { CallContext } from "../../../engine/call-context";
import { perform } from "../../../engine/perform";
import type { Answer, Done, Values } from "../../../engine/protocol";
import { Refusal, refuse } from "../../../engine/refusal";
import { browse, type Browsed, type Browsing } from "./browse";
import { type ForTheReader, lookFor, recallForReader } from "./my-loans";
import { myPage } from "./my-requests";
import { suggestBook } from "./suggest-book";

const LONGEST_CALL = 8000;

/** Ties a submission id to the reader, so that a forged id cannot fetch somebody else's stored answer. */
function ownId({ ports }: CallContext, reader: Reader, id: string): string {
  return `reader ${ports.signer.sign(JSON.stringify(["submission", reader.email, id]))}`;
}

export const READER_CALLS = {
  mine: myPage,
  look: lookFor,
  recall(
    context: CallContext,
    reader: Reader,
    { copy, member, id }: { copy: string; member?: string; id: string },
  ) {
    const done = perform(context, recallForReader(reader), {
      input: { copy, member },
      id: ownId(context, reader, id),
    });
    // `done.message` is for staff and may mention other records, so the reader gets a separate message.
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

/** `browse` stands apart, as the one call that a stranger may make. */
type Calls = typeof READER_CALLS & { browse(context: CallContext, reader: Reader, sent: Browsing): Browsed };

export type ReaderCallName = keyof Calls;
export type ReaderSent<C extends ReaderCallName> =
  Parameters<Calls[C]> extends [CallContext, Reader, infer S] ? S : object;
export type ReaderAnswered<C extends ReaderCallName> = Answer<ReturnType<Calls[C]>>;

function parsed(sent: unknown): { key?: unknown } {
  if (typeof sent !== "string" || sent.length > LONGEST_CALL) refuse("That is too long to send.", "note");
  try {
    return { ...(JSON.parse(sent) as object) };
  } catch {
    throw new NotKnown();
  }
}

/** Whether a reader may see this error. Other errors may quote a cell of the workbook, so are only logged. */
function isForTheReader(error: unknown): boolean {
  return (
    error instanceof NotKnown ||
    error instanceof MustWait ||
    (error instanceof Refusal &&
      error.problems.every(({ field }) => field !== undefined && field !== "member"))
  );
}

/** Runs a call from the requester page. `account` is the visitor's Google account, if Google reveals it. */
export function dispatchForReader(
  context: Omit<CallContext, "user">,
  account: string,
  name: unknown,
  sent: unknown,
  log: (error: unknown) => void,
): object {
  try {
    const { key, ...rest } = parsed(sent);
    const visiting = { ...context, user: "a visitor", unattended: "showing" } as const;
    if (name === "browse")
      return browse(visiting, account || key ? identify(context.ports, account, key) : null, rest);
    const call = Object.entries(READER_CALLS).find(([known]) => known === name)?.[1];
    if (!call) throw new NotKnown();
    const reader = identify(context.ports, account, key);
    return call({ ...visiting, user: reader.email }, reader, rest as never);
  } catch (error) {
    if (isForTheReader(error)) throw error;
    log(error);
    return refuse("The library's records cannot be reached just now. Please try again in a few minutes.");
  }
}
