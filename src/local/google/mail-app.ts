// Mail is kept, and never sent.
import * as v from "valibot";
import { drawOn, remaining } from "./allowances";
import type { Pdf } from "./drive-app";
import { fail } from "./errors";
import type { Execution } from "./execution";
import { handle, method, Service, TEXT } from "./service";

const SEND_MS = 500;
const MOST_RECIPIENTS = 50;
const LONGEST_SUBJECT = 250;
const LARGEST_BODY_BYTES = 200_000;

const MESSAGE = v.strictObject({
  to: TEXT,
  subject: TEXT,
  body: TEXT,
  name: v.optional(TEXT),
  replyTo: v.optional(TEXT),
  attachments: v.optional(v.array(handle<Pdf>("Blob")), []),
});
type Message = v.InferOutput<typeof MESSAGE>;

function check({ replyTo, subject, body }: Message, recipients: readonly string[]): void {
  for (const address of replyTo === undefined ? recipients : [...recipients, replyTo])
    if (!/^[^\s@<>,;]+@[^\s@<>,;]+\.[^\s@<>,;.]+$/.test(address)) fail(`Invalid email: ${address}`);
  if (recipients.length > MOST_RECIPIENTS) fail("Limit Exceeded: Email Recipients Per Message.");
  if (subject.length > LONGEST_SUBJECT) fail("Argument too large: subject");
  if (Buffer.byteLength(body) > LARGEST_BODY_BYTES) fail("Limit Exceeded: Email Body Size.");
}

function send(run: Execution, message: Message): void {
  const { to, subject, body, name = null, replyTo = null } = message;
  const recipients = to.split(",").map((address) => address.trim());
  check(message, recipients);
  run.spend(SEND_MS);
  drawOn(run, "email", recipients.length);
  const { mailbox } = run.google.state;
  const attachments = message.attachments.map((pdf) => ({ name: pdf.name, fileId: pdf.fileId }));
  mailbox.sent.push({
    at: run.google.now,
    from: run.user,
    senderName: name,
    to,
    replyTo,
    subject,
    body,
    attachments,
  });
  mailbox.revision += 1;
}

export function mailApp(run: Execution): Service {
  const members = {
    getRemainingDailyQuota: method([], () => remaining(run, "email")),
    sendEmail: method([MESSAGE], (message) => send(run, message)),
  };
  return new Service("MailApp", members, { scope: "script.send_mail" });
}
