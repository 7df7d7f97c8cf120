import { defineAction } from "../../engine/action";
import { amountIn } from "../../engine/input";
import { rowsWith } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { plainAmount } from "../../values/money";
import { cardStep } from "../common/cards";
import { copyField, ownFields } from "./add-copy";
import { copies, copyName, copyOnFile } from "./copies";
import { cellsOf, descriptionOf } from "./description";
import { rewrite } from "./correcting";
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
