// Upgrades the data from each workbook format to the next. Set-up adds any missing tabs and columns first.
import { whole } from "../../../engine/needs";
import type { Migration } from "../../../engine/set-up/migrate";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { dayOfMoment } from "../../../values/days";
import { groupBy } from "../../../values/lists";
import { archived, unpacked } from "../../buying/archive/archived";
import { storyOf } from "../../buying/requests/request-reports";
import { requests } from "../../buying/requests/requests";
import { TO_FORMAT_3 } from "./to-format-3";
import { TO_FORMAT_4 } from "./to-format-4";
import { TO_FORMAT_5 } from "./to-format-5";

const ROWS_A_WRITE = 400;

export const MIGRATIONS: readonly Migration[] = [
  {
    // Fills in what the pages for readers need: each request's stage history, and e-mails in the Archive.
    to: 2,
    reads: [whole(requests), whole(archived), whole(history)],
    step(draft) {
      const stories = groupBy(storyOf(draft), (event) => event.record);
      for (const request of draft.readable(requests)) {
        const events = stories.get(recordName(requests, request.number)) ?? [];
        const trail = events.flatMap(({ stage, when }) =>
          stage ? [{ stage, date: dayOfMoment(when) }] : [],
        );
        if (request.trail.length === 0 && trail.length > 0) draft.update(requests, request, { trail });
        if (draft.changes().length >= ROWS_A_WRITE) return "more";
      }
      const unaddressed = draft.readable(archived).flatMap((kept) => {
        const { email } = unpacked(draft, kept, ["email"]);
        return email && !kept.email ? [{ kept, email }] : [];
      });
      for (const { kept, email } of unaddressed.slice(0, ROWS_A_WRITE))
        draft.update(archived, kept, { email });
      return unaddressed.length > ROWS_A_WRITE ? "more" : "done";
    },
  },
  ...TO_FORMAT_3,
  TO_FORMAT_4,
  TO_FORMAT_5,
];
