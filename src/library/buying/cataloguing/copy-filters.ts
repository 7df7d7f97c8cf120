// The ways to choose copies for the register or for labels: by their numbers, their dates or their titles.
import * as field from "../../../engine/fields";
import { skim } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { period } from "../../../engine/report-filters";
import { within } from "../../../values/period";
import { byNumber } from "../../../values/text";
import type { Copy } from "../../catalogue/copies";
import { requests } from "../requests/requests";
import type { Stage } from "../requests/stages";

const heads = skim(requests, ["number", "title", "stage"]);

/** A filter that offers a tick list of the live requests in the given stages. */
export function titlesFilter(offered: (stage: Stage) => boolean): field.Optional<string[]> {
  const list: field.RecordOptions["list"] = (records) =>
    records
      .skim(heads)
      .filter(({ stage }) => offered(stage))
      .map(({ number, title }) => ({ value: number, label: title, detail: number }));
  return field.picks("Only these titles", { reads: [heads], list }, { fold: "By title" });
}

const RANGES = {
  first: field.code("From accession number"),
  last: field.code("To accession number"),
  ...period("The day of accession."),
};

export function copyFilters(
  offered: (stage: Stage) => boolean,
): typeof RANGES & { requests: field.Optional<string[]> } {
  return { ...RANGES, requests: titlesFilter(offered) };
}

export function copyTest(
  wanted: field.InputOf<typeof RANGES>,
): (copy: Pick<Copy, "accessionNumber" | "date">) => boolean {
  const { first, last } = wanted;
  if (first && last && byNumber(first, last) > 0)
    refuse("To accession number comes before the first. Swap them.", "last");
  return ({ accessionNumber, date }) =>
    (!first || byNumber(first, accessionNumber) <= 0) &&
    (!last || byNumber(accessionNumber, last) <= 0) &&
    within(wanted, date);
}
