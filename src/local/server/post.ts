// The letters in Drive and the mail, as the page lists them: the newest first.
import { fileIdIn } from "../../engine/letters/tables";
import type { Values } from "../../engine/protocol";
import type { Day } from "../../values/days";
import type { DriveItem, SentMail } from "../google/state";
import type { PracticeCopy } from "../practice-copy";
import { dayAt } from "./calendar";

const MOST_LISTED = 300;

export interface FileView {
  readonly id: string;
  readonly name: string;
  readonly day: Day;
}

export function files(copy: PracticeCopy): Record<"letters" | "templates", FileView[]> {
  const view = ({ id, name, madeAt }: DriveItem): FileView => ({ id, name, day: dayAt(copy, madeAt) });
  return {
    letters: copy.drive.files("pdf").slice(-MOST_LISTED).reverse().map(view),
    templates: copy.drive.files("document").map(view),
  };
}

export interface MailView extends Pick<SentMail, "to" | "subject" | "body" | "attachments"> {
  readonly id: string;
  readonly day: Day;
  /** Null for a letter to a sample address, which the script never hands to the mail service. */
  readonly from: string | null;
}

function mailed(copy: PracticeCopy, mail: SentMail, index: number): MailView {
  const { to, subject, body, attachments, from, senderName, at } = mail;
  const sender = senderName ? `${senderName} <${from}>` : from;
  return { id: `mail ${index}`, day: dayAt(copy, at), from: sender, to, subject, body, attachments };
}

function notMailed(copy: PracticeCopy, letter: Values): MailView {
  const text = (column: string): string => (typeof letter[column] === "string" ? letter[column] : "");
  const pdf = copy.google.state.drive.items[fileIdIn(text("pdf")) ?? ""];
  return {
    id: `letter ${text("id")}`,
    day: text("date") as Day,
    from: null,
    to: text("to"),
    subject: text("subject"),
    body: pdf ? "" : text("text"),
    attachments: pdf ? [{ name: pdf.name, fileId: pdf.id }] : [],
  };
}

export function mail(copy: PracticeCopy): MailView[] {
  const samples = copy.call("report", { report: "letters", filters: { status: "sample" } });
  const all = [
    ...(samples.ok ? samples.rows : []).map((letter) => notMailed(copy, letter)),
    ...copy.google.state.mailbox.sent.map((one, index) => mailed(copy, one, index)),
  ];
  return all
    .sort((a, b) => a.day.localeCompare(b.day))
    .slice(-MOST_LISTED)
    .reverse();
}
