import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { amountIn, MOST_AT_ONCE } from "../../engine/input";
import { atMost, rowsWhere, rowsWith } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { plainAmount } from "../../values/money";
import { sameCode } from "../../values/text";
import { copiesIn } from "../common/book-words";
import { cardStep } from "../common/cards";
import { copyField, ownFields } from "./add-copy";
import { classRange, checkClassRange, isInClasses } from "./class-range";
import { copies, type Copy, copyName, copyOnFile, isOffTheBooks } from "./copies";
import { cellsOf, descriptionOf } from "./description";
import { withDetails } from "./details";
import { rewrite } from "./edit-title";
import { loans } from "./on-loan";

export const editCopy = defineAction({
  name: "edit-copy",
  title: "Edit a copy",
  summary: "Corrects what belongs to one copy alone, such as its volume and where it is kept.",
  submit: "Save the changes",
  role: "desk",
  instead: "Edit the copy again.",
  fields: { copy: { ...copyField, refills: true, identifies: true }, ...ownFields },
  reads: ({ copy }) => [rowsWith(copies, "accessionNumber", [copy]), rowsWith(loans, "copy", [copy])],
  decide({ copy: number, price, date, ...details }, draft) {
    const copy = copyOnFile(draft, number);
    const cost = price && amountIn(draft.library.currency, price, "Cost", "price");
    const bought = `${copyName(copy)} was bought on request ${copy.request ?? ""}`;
    if (copy.request && cost !== undefined && (cost?.units ?? null) !== (copy.cost?.units ?? null))
      refuse(`${bought}, so its cost is its share of the bill. Correct the bill.`, "price");
    if (copy.request && date !== undefined && date !== copy.date)
      refuse(`${bought}, so its date is that of its receipt.`, "date");
    if (date && date > draft.today) draft.warn(`${draft.show(date)} is in the future.`, "date");
    const cells = { ...cellsOf(descriptionOf(copy), copy.details, details), cost, date };
    const now = rewrite(draft, copy, cells, "Copy corrected");
    return {
      message: `${copyName(now)} has been changed.`,
      next: [cardStep("Open its card", "copy", number)],
    };
  },
  form: {
    reads: ({ copy }) => [rowsWith(copies, "accessionNumber", [copy])],
    fill({ copy: number }, records) {
      const copy = number ? records.find(copies, number) : undefined;
      const { volume = null, location = null, source = null } = copy?.details ?? {};
      return {
        values: copy && {
          volume,
          location,
          source,
          date: copy.date,
          price: copy.cost && plainAmount(copy.cost),
        },
        notes: { copy: number ? [copy?.title ?? "No book has this accession number."] : [] },
        onFile: true,
      };
    },
  },
});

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
