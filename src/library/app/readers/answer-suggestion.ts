import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { notify } from "../../../engine/letters/compose";
import { defineNotice } from "../../../engine/letters/kinds";
import { rowsWith } from "../../../engine/needs";
import { enterRequest, entryForm } from "../../buying/requests/enter-request";
import { entryFields } from "../../buying/requests/entry-fields";
import { note } from "../../buying/requests/notices";
import { getWaiting, suggestions, waitingSuggestion } from "./suggestions";

const which = field.required(
  field.pick("Suggestion", waitingSuggestion, { identifies: true, refills: true }),
);

export const acceptSuggestion = defineAction({
  name: "accept-suggestion",
  title: "Accept a suggestion",
  summary: "Makes a request of a book that a reader has suggested. Correct the details, and give it a fund.",
  submit: "Enter the request",
  fields: { suggestion: which, ...entryFields },
  reads: ({ suggestion, ...entry }) => [
    rowsWith(suggestions, "id", [suggestion]),
    ...enterRequest.reads(entry),
  ],
  decide({ suggestion: id, ...entry }, draft) {
    const suggestion = getWaiting(draft, id);
    const { next, ...outcome } = enterRequest.decide(
      { ...entry, email: entry.email ?? suggestion.email },
      draft,
    );
    draft.update(suggestions, suggestion, { status: "accepted", request: outcome.requests?.[0] }, "Accepted");
    return {
      ...outcome,
      next: next?.filter((step) => !("action" in step && step.action === enterRequest.name)),
    };
  },
  form: {
    reads: (input, changed) => [
      rowsWith(suggestions, "id", [input.suggestion]),
      ...entryForm.reads(input, changed),
    ],
    fill(input, records, event) {
      if (event.changed && event.changed !== "suggestion")
        return event.changed === "authors" ? entryForm.fill(input, records, event) : {};
      const {
        title,
        authors,
        isbn,
        requester,
        section,
        email,
        date,
        note: why,
      } = records.find(suggestions, input.suggestion ?? "") ?? {};
      const usual = event.changed ? {} : entryForm.fill(input, records, event).values;
      return {
        values: {
          ...usual,
          title,
          authors,
          isbn,
          requester,
          section,
          email,
          date: date ?? records.today,
          note: why,
        },
        notes: { suggestion: why ? [why] : [] },
      };
    },
  },
});

export const declined = defineNotice({
  kind: "declined",
  title: "Suggestion declined",
  subject: "About your suggestion: {{title}}",
  values: ["title", "reason"],
  items: [],
  text: note(
    "Thank you for suggesting:",
    "{{title}}",
    "We are sorry that we will not be buying it. The reason: {{reason}}",
  ),
});

export const declineSuggestion = defineAction({
  name: "decline-suggestion",
  title: "Decline a suggestion",
  summary: "Tells a reader why the library will not buy a book that they suggested.",
  submit: "Decline it",
  writesLetters: true,
  fields: {
    suggestion: which,
    reason: field.required(field.text("Reason", { help: "The reader will read this." })),
  },
  reads: ({ suggestion }) => [rowsWith(suggestions, "id", [suggestion])],
  decide({ suggestion: id, reason }, draft) {
    const { title, requester, email } = draft.update(
      suggestions,
      getWaiting(draft, id),
      { status: "declined", reason },
      "Declined",
    );
    notify(draft, declined, { name: requester, email }, { values: { title, reason } });
    return { message: `“${title}” is declined, and ${requester} is told why.` };
  },
});
