import { defineAction } from "../../../engine/action";
import { EVERYBODY, linkSettings, revocations } from "../../../engine/auth/links";
import * as field from "../../../engine/fields";
import { notify } from "../../../engine/letters/compose";
import { defineNotice } from "../../../engine/letters/kinds";
import { rowsWith } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { note } from "../../buying/requests/notices";

export const linkNotice = defineNotice({
  kind: "link",
  title: "Link to the requester page",
  subject: "Your requests at {{library}}",
  values: [],
  items: [],
  text: note("The link below opens your own page at the library."),
});

export const sendLink = defineAction({
  name: "send-link",
  title: "Send a reader their link",
  summary: "Mails a fresh link to the requester page, for somebody who has had no notice lately.",
  submit: "Send the link",
  role: "desk",
  fields: {
    name: field.required(field.text("Reader's name", { most: 150 })),
    email: field.required(field.email("E-mail")),
  },
  reads: () => [],
  decide(reader, draft) {
    if (!draft.settings(linkSettings).requesterPage)
      refuse(
        "The requester page has no address yet. Publish it, and put its address in Settings, under Readers.",
      );
    notify(draft, linkNotice, reader, { values: {} });
    return { message: `A link goes to ${reader.email}.` };
  },
});

export const revokeLinks = defineAction({
  name: "revoke-links",
  title: "Revoke links",
  summary:
    "Stops every link that a reader has been sent so far, as when one has been forwarded. Later notices have new ones.",
  fields: { email: field.email("Reader's e-mail"), everybody: field.flag("Revoke every reader's links") },
  reads: ({ email }) => [rowsWith(revocations, "reader", [email, EVERYBODY])],
  decide({ email, everybody }, draft) {
    const reader = everybody
      ? EVERYBODY
      : (email ?? refuse("Reader's e-mail is needed, unless you revoke every reader's links.", "email"));
    draft.save(revocations, { reader, when: draft.now }, "Links revoked");
    return { message: `The links sent so far to ${reader} no longer work.` };
  },
});
