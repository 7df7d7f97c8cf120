import * as field from "../../engine/fields";
import { defineReport } from "../../engine/report";
import { showMoney } from "../../values/money";
import { joined } from "../../values/text";
import { copyField } from "./add-copy";
import { type Copy, statusInWords } from "./copies";
import { descriptionFields, PARTS } from "./description";
import { describe, titleOfCopy, titleReads } from "./titles";

export const proofReport = defineReport({
  name: "proof",
  title: "Proof of a catalogue record",
  summary: "All that the catalogue says of one title and its copies, to read against the book.",
  empty: "Give the accession number of any of the title's copies.",
  filters: { copy: { ...field.optional(copyField), help: "Of any of its copies." } },
  reads: ({ copy }) => [titleReads([copy])],
  rows(records, { copy }) {
    if (!copy) return [];
    const title = titleOfCopy(records, copy);
    const book = describe(title);
    const facts = ({ details, date, request, cost, status }: Copy): string =>
      joined(
        [
          statusInWords({ status }),
          details.volume && `volume ${details.volume}`,
          details.location,
          date && `accessioned on ${records.show(date)}`,
          request ? `request ${request}` : details.source,
          cost && showMoney(cost),
        ],
        " · ",
      );
    return [
      ...PARTS.map((part) => [descriptionFields[part].label, book[part]] as const),
      ...title.copies.map((one) => [`Copy ${one.accessionNumber}`, facts(one)] as const),
    ];
  },
  steps: (rows, { copy }) =>
    rows.length > 0 ? [{ label: "Correct it", action: "edit-title", values: { copy } }] : [],
  columns: (shows) => ({
    part: shows.text("Part", ([part]) => part),
    text: shows.text("As recorded", ([, text]) => text),
  }),
});
