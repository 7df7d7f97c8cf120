// The signed link in a notice, which identifies a reader when Google does not tell us who the visitor is. The
// link holds the reader's address, the time it was made and its last day. The signature covers all three.
import { addDays, type Day, type Moment } from "../../values/days";
import * as column from "../columns";
import * as field from "../fields";
import { type Need, rowsWith } from "../needs";
import type { Signer } from "../ports";
import type { Records } from "../records";
import { refuse } from "../refusal";
import { defineSettings, setting } from "../settings";
import { defineTable } from "../table";

const address = field.text("Address of the requester page", {
  help: "The web app's address, which ends in /exec. With it, every notice has a link to the reader's own requests. It is also the address to give out for the public catalogue.",
});

const pageAddress: field.Optional<string> = {
  ...address,
  parse(sent) {
    const url = address.parse(sent);
    return /^https:\/\/script\.google\.com\/[\w./-]+\/exec$/.test(url)
      ? url
      : refuse(`${address.label} must begin https://script.google.com/ and end in /exec.`);
  },
};

export const linkSettings = defineSettings("Readers", {
  requesterPage: setting(pageAddress, null),
  linkDays: setting(field.whole("A link in a notice works for", { least: 1, most: 999, unit: "days" }), 90),
});

export const EVERYBODY = "everybody";

export const revocations = defineTable({
  name: "Revoked links",
  id: 7109,
  noun: "revocation",
  about: "Whose links have been revoked. Any link made up to that time shows nothing.",
  key: ["reader"],
  hidden: true,
  guarded: true,
  columns: {
    reader: column.required(column.text("Reader", { width: 260 })),
    when: column.required(column.moment("Links made until")),
  },
});

export interface Link {
  readonly email: string;
  readonly made: Moment;
  readonly lastDay: Day;
}

function signed(signer: Signer, { made, lastDay, email }: Link): string {
  const claim = [made, lastDay, email].join("~");
  return `${signer.sign(claim)}~${claim}`;
}

/** The closing paragraph of a notice, with the reader's link. Null until the requester page is published. */
export function invitation(signer: Signer, records: Records, email: string): string | null {
  const { requesterPage, linkDays } = records.settings(linkSettings);
  if (!requesterPage) return null;
  const lastDay = addDays(records.today, linkDays);
  const key = encodeURIComponent(signed(signer, { email, made: records.now, lastDay }));
  return `See your requests, or suggest a book. This link is yours alone, and works until ${records.show(lastDay)}:\n${requesterPage}?key=${key}`;
}

/** Compares in constant time, so that timing reveals nothing about the correct signature. */
function isSame(left: string, right: string): boolean {
  let difference = left.length ^ right.length;
  for (let at = 0; at < left.length; at++) difference |= left.charCodeAt(at) ^ right.charCodeAt(at);
  return difference === 0;
}

/** The link in a key, or null if the signature is wrong. No sheet is read, so forgeries use up no quota. */
export function linkIn(signer: Signer, key: string): Link | null {
  const [, made = "", lastDay = "", ...rest] = key.split("~");
  const link = { made: made as Moment, lastDay: lastDay as Day, email: rest.join("~") };
  return link.email && isSame(signed(signer, link), key) ? link : null;
}

export function linkReads({ email }: Link): Need[] {
  return [rowsWith(revocations, "reader", [email, EVERYBODY])];
}

export function stillWorks(records: Records, { made, lastDay }: Link): boolean {
  return records.today <= lastDay && records.all(revocations).every(({ when }) => when < made);
}
