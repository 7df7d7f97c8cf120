import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { MOST_AT_ONCE } from "../../engine/input";
import { atMost, rowsWhere, rowsWith } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { sameCode } from "../../values/text";
import { copiesIn } from "../common/book-words";
import { ownFields } from "./add-copy";
import { classRange, checkClassRange, isInClasses } from "./class-range";
import { copies, type Copy, copyOnFile, isOffTheBooks } from "./copies";
import { withDetails } from "./details";

const placing = {
  location: field.required(ownFields.location),
  copies: field.list("Accession numbers", { help: "With commas between them. Or give a range of classes." }),
  ...classRange,
};

function isToMove(
  input: field.InputOf<typeof placing>,
  copy: Pick<Copy, "status" | "classNumber" | "details">,
): boolean {
  return !isOffTheBooks(copy) && isInClasses(input, copy) && !sameCode(copy.details.location, input.location);
}

export const setLocation = defineAction({
  name: "set-location",
  title: "Give copies a location",
  summary: "Says where many copies are kept: those that you name, or all in a range of classes.",
  submit: "Save",
  instead: "Give the copies their old location again.",
  ifIdle: "No copy needed changing.",
  fields: placing,
  reads: (input) => [
    input.copies?.length
      ? rowsWith(copies, "accessionNumber", input.copies)
      : atMost(
          MOST_AT_ONCE + 1,
          rowsWhere(copies, ["status", "classNumber", "details"], (one) => isToMove(input, one)),
        ),
  ],
  decide(input, draft) {
    const { location, copies: numbers, fromClass, toClass } = input;
    if (!numbers?.length && !fromClass && !toClass)
      refuse("Say which copies: by their accession numbers, or by their classes.", "copies");
    checkClassRange(input);
    for (const number of numbers ?? []) copyOnFile(draft, number, "copies");
    const all = draft.all(copies).filter((copy) => isToMove(input, copy));
    const now = all.slice(0, draft.asManyAsFit(MOST_AT_ONCE));
    for (const copy of now)
      draft.update(
        copies,
        copy,
        { details: withDetails(copy.details, { location }) },
        `Moved to ${location}`,
      );
    return {
      message: now.length > 0 ? `Moved to ${location}: ${copiesIn(now.length)}.` : "",
      more: all.length > now.length,
    };
  },
});
