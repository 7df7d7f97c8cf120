import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { general, type TodayItem, type TodayPart } from "../../common/today";
import { suggestions, waitingSuggestions } from "./suggestions";

function suggested(records: Records): TodayItem[] {
  return records.readable(suggestions).map(({ id, title, requester }) => {
    const values = { suggestion: id };
    const steps: Step[] = [
      { label: "Accept", action: "accept-suggestion", values },
      { label: "Decline", action: "decline-suggestion", values },
    ];
    return general("decision", `${requester} suggests “${title}”.`, ...steps);
  });
}

export const suggestionsToday: TodayPart = {
  name: "suggestions",
  reads: [waitingSuggestions],
  items: suggested,
};
