import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { rowsWith } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { copies, SHELF_STATUSES } from "../catalogue/copies";
import { copyField } from "../catalogue/add-copy";
import { getCopy } from "./circulation";
import { queueFor } from "./queue";
import { bookName } from "./standing";
import { holds, loans } from "./tables";

export const setCopyStatus = defineAction({
  name: "set-copy-status",
  title: "Repair, loss or return to the shelf",
  summary: "Marks a copy that is not on loan as for reference, in repair or lost, or as lendable again.",
  submit: "Mark it",
  role: "desk",
  fields: { copy: copyField, status: field.required(field.choice("It is now", SHELF_STATUSES)) },
  reads: ({ copy }) => [
    rowsWith(copies, "accessionNumber", [copy]),
    rowsWith(loans, "copy", [copy]),
    rowsWith(holds, "copy", [copy]),
  ],
  decide({ copy: code, status }, draft) {
    const copy = getCopy(draft, code);
    if (copy.status === "withdrawn")
      refuse(`${bookName(copy)} has been withdrawn. Put it back in stock first, from its card.`, "copy");
    if (!SHELF_STATUSES.has(copy.status))
      refuse(
        `${bookName(copy)} is not on the shelf: it is void, returned to its agent, or still in cataloguing.`,
        "copy",
      );
    if (draft.find(loans, code))
      refuse(`${bookName(copy)} is on loan. Return it first, or use “A borrowed book is lost”.`, "copy");
    if (status !== "lendable" && queueFor(draft, code).length > 0)
      draft.warn(`${bookName(copy)} is held for a member, who will not be able to borrow it.`);
    draft.update(copies, copy, { status }, SHELF_STATUSES.get(status));
    const found =
      copy.status === "lost" && status !== "lost" ? " If a member was billed for it, waive that." : "";
    return { message: `${bookName(copy)} is marked “${SHELF_STATUSES.get(status) ?? ""}”.${found}` };
  },
});
