// The actions that staff can take on letters in the outbox.
import { type Action, defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import { type Letter, LETTER_STATUSES, letters, type LetterStatus } from "../../../engine/letters/tables";
import type { ActionName } from "../../../engine/names";
import { linked, rowsWhere, rowsWith, skim, whole } from "../../../engine/needs";
import { eachOrRefuse, refuse } from "../../../engine/refusal";
import { present, unique } from "../../../values/lists";
import { counted, joined, listed } from "../../../values/text";
import { agents } from "../../agents/agents";
import { firstReminder, secondReminder } from "../../buying/orders/agent-letters";
import { startHeldClock } from "../../buying/orders/clock";
import { copiesDue, requests } from "../../buying/requests/requests";
import * as field from "../../../engine/fields";

const heads = skim(letters, ["id", "kind", "reference", "name", "status"]);

interface Decision {
  readonly name: ActionName;
  readonly title: string;
  readonly summary: string;
  readonly from: readonly LetterStatus[];
  /** True if naming no letters means every letter that the action applies to. Only for safe actions. */
  readonly allByDefault: boolean;
  /** Completes "2 letters…". */
  readonly done: string;
  readonly change: (letter: Letter, draft: Draft) => Partial<Letter>;
}

function outboxAction({ from, allByDefault, done, change, ...words }: Decision): Action {
  const options: field.RecordOptions = {
    reads: [heads],
    list: (records) =>
      records
        .skim(heads)
        .filter((letter) => from.includes(letter.status))
        .map(({ id, kind, reference, name }) => ({
          value: id,
          label: joined([reference ?? kind, name], ", to "),
          detail: id,
        })),
  };
  const picks = field.picks(
    "Letters",
    options,
    allByDefault ? { help: "All that it can apply to, unless you pick some." } : { required: "always" },
  );
  return defineAction({
    ...words,
    undo: "follow-up",
    fields: { letters: picks },
    reads({ letters: ids }) {
      const picked = ids
        ? rowsWith(letters, "id", ids)
        : rowsWhere(letters, ["status"], (letter) => from.includes(letter.status));
      return [
        picked,
        whole(agents),
        rowsWith(requests, "number", from.includes("held") ? linked(picked, "about") : []),
      ];
    },
    decide({ letters: ids }, draft) {
      const picked = ids ? unique(ids.map((id) => draft.get(letters, id, "letters"))) : draft.all(letters);
      eachOrRefuse(picked, (letter) => {
        if (letter.takenBack && words.name === "resend-letters")
          refuse(
            `Letter ${letter.id} was taken back on ${draft.show(letter.takenBack)}, so it must not go again.`,
            "letters",
          );
        if (!from.includes(letter.status))
          refuse(
            `Letter ${letter.id} is “${LETTER_STATUSES.get(letter.status) ?? ""}”, so it cannot be ${done}.`,
            "letters",
          );
        // Even discarding a held letter starts the request's deadline, or the request would never be chased.
        const about =
          letter.status === "held" ? present(letter.about.map((number) => draft.find(requests, number))) : [];
        for (const request of about) startHeldClock(draft, request, letter.reference ?? "");
        draft.update(letters, letter, { problem: null, ...change(letter, draft) }, `Letter ${done}`);
      });
      return { message: `${counted(picked.length, "letter")} ${done}.` };
    },
    form: {
      reads: () => [heads],
      fill: ({ letters: ids }, records) => ({
        values: { letters: ids ?? (allByDefault ? options.list(records).map((option) => option.value) : []) },
      }),
    },
  });
}

/** Uses the agent's current e-mail address, which may have been corrected since the letter was written. */
function addressNow(letter: Letter, draft: Draft): string | null {
  return letter.agent ? (draft.find(agents, letter.agent) ?? { email: letter.to }).email : letter.to;
}

/** Warns if a reminder asks for books that came, or were cancelled, while the letter was held. */
function warnIfOvertaken({ kind, reference, about }: Letter, draft: Draft): void {
  if (kind !== firstReminder.kind && kind !== secondReminder.kind) return;
  const settled = about.filter((number) => {
    const request = draft.find(requests, number);
    return !request || copiesDue(request) === 0;
  });
  if (settled.length > 0)
    draft.warn(
      `Reminder ${reference ?? ""} asks for ${listed(settled)}, which the agent no longer owes. You may want to discard it.`,
    );
}

export const releaseLetters = outboxAction({
  name: "release-letters",
  title: "Release letters",
  summary: "Lets held letters go. Each is dated today, and the wait for its answer starts today.",
  from: ["held"],
  allByDefault: true,
  done: "released",
  change(letter, draft) {
    warnIfOvertaken(letter, draft);
    return { status: "waiting", date: draft.today, to: addressNow(letter, draft) };
  },
});

export const resendLetters = outboxAction({
  name: "resend-letters",
  title: "Send letters again",
  summary:
    "Tries letters again, to the agent's address as it now is. One that may have gone could arrive twice.",
  from: ["failed", "unsure", "sent", "to-print", "printed"],
  allByDefault: false,
  done: "put back in the outbox",
  change: (letter, draft) => ({ status: "waiting", to: addressNow(letter, draft) }),
});

export const markLettersDone = outboxAction({
  name: "mark-letters-done",
  title: "Mark letters as gone",
  summary: "Records that letters have been printed and posted, or that one in doubt did go.",
  from: ["to-print", "unsure", "failed"],
  allByDefault: false,
  done: "marked as gone",
  change: (letter) => ({ status: letter.status === "unsure" ? "sent" : "printed" }),
});

export const discardLetters = outboxAction({
  name: "discard-letters",
  title: "Discard letters",
  summary:
    "Keeps letters from going. What they were about stands: an order is still an order until it is cancelled.",
  from: ["held", "waiting", "failed", "unsure", "to-print"],
  allByDefault: false,
  done: "discarded",
  change: () => ({ status: "discarded" }),
});
