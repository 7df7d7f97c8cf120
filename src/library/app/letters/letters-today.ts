// The part of Today that is about the outbox.
import { letters, type LetterStatus } from "../../../engine/letters/tables";
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { counted } from "../../../values/text";
import { general, type TodayItem, type TodayPart } from "../../common/today";

const letterStatuses = skim(letters, ["status"]);

const LETTER_TROUBLE: readonly (readonly [LetterStatus, TodayItem["group"], one: string, many: string])[] = [
  ["failed", "warning", "letter could not be sent", "letters could not be sent"],
  ["unsure", "warning", "letter may or may not have gone", "letters may or may not have gone"],
  ["held", "routine", "letter to review", "letters to review"],
  ["to-print", "routine", "letter to print", "letters to print"],
  ["waiting", "routine", "letter waiting to go", "letters waiting to go"],
];

function letterItems(records: Records): TodayItem[] {
  return LETTER_TROUBLE.flatMap(([status, group, one, many]) => {
    const count = records.skim(letterStatuses).filter((letter) => letter.status === status).length;
    return count > 0
      ? [general(group, counted(count, one, many), { label: "Letters", screen: "letters" })]
      : [];
  });
}

export const lettersToday: TodayPart = { name: "letters", reads: [letterStatuses], items: letterItems };
