import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { MOST_AT_ONCE } from "../../../engine/input";
import { notify } from "../../../engine/letters/compose";
import { defineNotice } from "../../../engine/letters/kinds";
import { atMost, rowsWhere, rowsWith, skim, whole } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { eachRow, refuse } from "../../../engine/refusal";
import { showMoney } from "../../../values/money";
import { joined, listed, sameCode } from "../../../values/text";
import { authorOf, copiesIn } from "../../common/book-words";
import { rates } from "../../funds/rates";
import { showFunding } from "../../funds/shares";
import { numbersOf } from "../requests/describe";
import { aboutBook, BOOK_VALUES, note, readerOf } from "../requests/notices";
import { fillRows, numbersIn, requestField } from "../requests/picking";
import { type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { stepsFor } from "../requests/steps";
import { moveTo, requestFor } from "../requests/transitions";
import { APPROVAL, isPending } from "./approval";
import { decisions } from "./decisions";
import { estimateOf } from "./estimate";
import { type Verdict, VERDICTS } from "./verdicts";

export const rejected = defineNotice({
  kind: "rejected",
  title: "Request not approved",
  subject: "About your request {{request}}: {{title}}",
  values: [...BOOK_VALUES, "reason"],
  items: [],
  text: note(
    "The library's selection committee has considered your request for:",
    "{{book}}",
    "We are sorry that it decided not to buy it. {{reason}}",
  ),
});

const fields = {
  meeting: field.required(field.code("Meeting number", { short: true })),
  date: field.day("Date of the meeting"),
  others: field.choice("Decision for every title not marked below", VERDICTS),
  decisions: field.rows(
    "Titles",
    {
      request: requestField("record-decisions"),
      decision: field.choice("Decision", VERDICTS),
      reason: field.text("Reason", { help: "Sent to the requester if it is rejected." }),
    },
    { flat: true, refills: true },
  ),
};

type Sitting = field.InputOf<typeof fields>;

function decideOne(
  draft: Draft,
  { meeting, date }: Sitting,
  request: Request,
  decision: Verdict,
  reason: string | null,
): Request {
  const earlier = decision === "approved" ? draft.where(decisions, "request", request.number) : [];
  for (const one of earlier) draft.update(decisions, one, { superseded: !sameCode(one.meeting, meeting) });
  const book = {
    title: request.title,
    authors: authorOf(request),
    requester: request.requester,
    estimate: estimateOf(draft, request),
  };
  draft.save(decisions, {
    meeting,
    request: request.number,
    date: date ?? draft.today,
    decision,
    reason,
    ...book,
  });
  const said = joined([`${VERDICTS.get(decision) ?? ""} by meeting ${meeting}`, reason], ": ");
  const changes = { approval: decision, meeting };
  if (decision !== "rejected") return draft.update(requests, request, changes, said);
  notify(draft, rejected, readerOf(request), {
    about: request.number,
    values: { ...aboutBook(request), reason: reason && `The reason: ${reason}` },
  });
  return moveTo(draft, request, Stage.closed, said, { ...changes, outcome: said, deadline: null });
}

const meetings = skim(decisions, ["meeting"]);

function nextMeeting(records: Records): string {
  return String(
    records.skim(meetings).reduce((last, { meeting }) => Math.max(last, Number(meeting) || 0), 0) + 1,
  );
}

export const recordDecisions = defineAction({
  name: "record-decisions",
  title: "Record the committee's decisions",
  summary:
    "Marks titles approved, rejected or deferred to the next meeting. A rejected one is closed, and its requester told why.",
  submit: "Record the decisions",
  wide: true,
  instead: "Record the right decision. Reopen a rejected request from its card first.",
  fields,
  reads(input) {
    const numbers = numbersIn(input.decisions);
    return [rowsWith(requests, "number", numbers), rowsWith(decisions, "request", numbers), whole(rates)];
  },
  decide(input, draft) {
    if (input.date && input.date > draft.today)
      refuse("Date of the meeting is in the future. Enter today's date or an earlier one.", "date");
    const decided = eachRow("decisions", input.decisions, (row) => {
      if (input.decisions.find((one) => sameCode(one.request, row.request)) !== row)
        refuse(`Request ${row.request} is on the list twice. Take one off.`, "request");
      const decision =
        row.decision ??
        input.others ??
        refuse(`Decision is needed for ${row.request}. Choose one, or take the title off.`, "decision");
      return decideOne(
        draft,
        input,
        requestFor("record-decisions", draft, row.request),
        decision,
        row.reason ?? null,
      );
    });
    const those = (verdict: Verdict): Request[] => decided.filter((request) => request.approval === verdict);
    const counts = [...VERDICTS.keys()].filter((verdict) => those(verdict).length > 0);
    const lists = counts.map((decision): Step => ({
      label: `Print the ${decision} list`,
      report: "committee-decisions",
      filters: { meeting: input.meeting, decision },
    }));
    return {
      message: `Meeting ${input.meeting}: ${listed(counts.map((verdict) => `${those(verdict).length} ${verdict}`))}.`,
      requests: numbersOf(decided),
      next: [...stepsFor(those("approved"), draft, 2), ...lists],
    };
  },
  form: {
    reads: (input) => [
      meetings,
      whole(rates),
      input.decisions?.length
        ? rowsWith(requests, "number", numbersIn(input.decisions))
        : atMost(MOST_AT_ONCE, rowsWhere(requests, ["number", ...APPROVAL], isPending)),
    ],
    fill(input, records) {
      const numbers = input.decisions?.length
        ? numbersIn(input.decisions)
        : numbersOf(records.readable(requests));
      const rowFor = (request: Request): { notes: string[] } => {
        const estimate = estimateOf(records, request);
        return {
          notes: [
            joined([
              `${copiesIn(request.copies)} for ${request.requester}`,
              estimate && `about ${showMoney(estimate)}`,
              showFunding(request),
            ]),
          ],
        };
      };
      const { lines, notes } = fillRows(records, numbers, rowFor, "decisions");
      return { values: { meeting: nextMeeting(records), date: records.today, decisions: lines }, notes };
    },
  },
});
