// The only file that calls the `google.script` API.
import type { Failure } from "../engine/protocol";
import type { Answered, CallName, Sent } from "../library/app/calls";
import type { ReaderAnswered, ReaderCallName, ReaderSent } from "../library/app/readers/reader-calls";

interface Runner {
  withSuccessHandler(handler: (reply: unknown) => void): Runner;
  withFailureHandler(handler: (error: unknown) => void): Runner;
  call(name: string, sent: string): void;
  visit(name: string, sent: string): void;
}

declare const google: { script: { run: Runner; host: { close(): void } } };

/** What a call answers when it succeeds. */
export type Granted<C extends CallName> = Extract<Answered<C>, { ok: true }>;

export function failure(message: string): Failure {
  return { ok: false, error: message, problems: [{ message }] };
}

function inLibraryWords(error: unknown): string {
  const said =
    typeof error === "object" && error && "message" in error ? String(error.message) : String(error);
  // A page's calls go out as the browser's default account, whichever account has the workbook open.
  if (said.includes("PERMISSION_DENIED"))
    return "Google turned this down, as it does when a browser is signed in to several accounts. Open the workbook in a private window, or in a browser profile that has only the library's account.";
  if (/authori[sz]ation is required/i.test(said))
    return "Shelfward needs your permission again. Choose Shelfward > Open Shelfward from the menu, and allow it.";
  return `The workbook did not answer (${said}). Check the connection and try again: nothing will be done twice.`;
}

async function exchange(entryPoint: "call" | "visit", name: string, sent: unknown): Promise<unknown> {
  const reply = await new Promise((resolve, reject) => {
    const runner = google.script.run.withSuccessHandler(resolve).withFailureHandler(reject);
    runner[entryPoint](name, JSON.stringify(sent));
  });
  if (typeof reply !== "string") throw new Error("the reply was empty");
  return JSON.parse(reply);
}

/** A submission that is sent again under the same id changes nothing. */
export function newSubmissionId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

const WRITES: readonly CallName[] = ["do", "setUp", "sendLetters", "importRows", "reportToTab"];

/** A dialog and the sidebar are separate pages. Each uses this channel to tell the other of its writes. */
const otherPages = new BroadcastChannel("shelfward");

/** Returns a function that unsubscribes. */
export function onWriteElsewhere(listener: () => void): () => void {
  otherPages.addEventListener("message", listener);
  return () => otherPages.removeEventListener("message", listener);
}

/** Never rejects: a call that does not get through is a failure like any other. */
export async function call<C extends CallName>(name: C, sent: Sent<C>): Promise<Answered<C>> {
  try {
    const answer = (await exchange("call", name, sent)) as Answered<C>;
    if (answer.ok && WRITES.includes(name)) otherPages.postMessage(name);
    return answer;
  } catch (error) {
    return failure(inLibraryWords(error));
  }
}

/** The requester page's `call`. `key` is the one in the reader's link. */
export async function visit<C extends ReaderCallName>(
  name: C,
  key: string,
  sent: ReaderSent<C>,
): Promise<ReaderAnswered<C>> {
  try {
    return (await exchange("visit", name, Object.assign({ key }, sent))) as ReaderAnswered<C>;
  } catch {
    return failure(
      "The library did not answer. Check your connection, and try again. If you are signed in to several Google accounts, use a private window.",
    );
  }
}

/** Closes the dialog that this page is in. */
export function closeDialog(): void {
  google.script.host.close();
}
