// Whom the practice page can open the requester page as.
import { unique } from "../../values/lists";
import type { PracticeCopy } from "../practice-copy";

const MOST_READERS = 30;

export interface Visitor {
  readonly label: string;
  /** Blank unless they are signed in to the library's own domain. */
  readonly account: string;
  readonly key: string;
}

/** Visitors to offer: each reader, by their latest link or else by their account, and one stranger. */
export function visitors(copy: PracticeCopy): Visitor[] {
  const answer = copy.call("report", { report: "letters" });
  const notices = answer.ok
    ? answer.rows.filter(({ reference, kind }) => reference === null && kind !== "digest").reverse()
    : [];
  const readers = unique(notices.map(({ to }) => String(to))).slice(0, MOST_READERS);
  const known = readers.map((email): Visitor => {
    const key = /[?&]key=(\S+)/.exec(String(notices.find(({ to }) => to === email)?.text))?.[1];
    return key
      ? { label: `${email}, by their link`, account: "", key: decodeURIComponent(key) }
      : { label: `${email}, signed in`, account: email, key: "" };
  });
  return [...known, { label: "a stranger", account: "", key: "" }];
}
