import type { Records } from "../../../engine/records";
import { groupBy, present } from "../../../values/lists";
import { codeKey } from "../../../values/text";
import { ACCESSION_SERIES, firstClash } from "../../catalogue/accession-numbers";
import { copies, inAccessionOrder, isVoid, wasNotKept } from "../../catalogue/copies";
import { differs } from "../../common/differences";
import { archived, liveOrArchived } from "../archive/archived";
import { requests } from "../requests/requests";
import { portionsOfVolumes } from "./accession";

export function checkCatalogue(records: Records): string[] {
  const all = records.all(copies);
  const byRequest = groupBy(
    all.filter((copy) => !isVoid(copy)),
    (copy) => codeKey(copy.request ?? ""),
  );
  const perRequest = [
    ...records.readable(requests),
    ...present(records.all(archived).map(({ number }) => liveOrArchived(records, number))),
  ].flatMap((request) => {
    const its = inAccessionOrder(byRequest.get(codeKey(request.number)) ?? []);
    const portions = portionsOfVolumes(records, request, its);
    return [
      ...differs(
        `Request ${request.number}: its number of copies in the catalogue`,
        its.filter((copy) => !wasNotKept(copy)).length,
        "it should be",
        request.use === "official" ? request.copiesReceived * (request.volumes ?? 1) : 0,
      ),
      ...its.flatMap((copy) =>
        differs(
          `Copy ${copy.accessionNumber}: the cost`,
          copy.cost,
          "its share of the bill is",
          portions.get(copy.accessionNumber)?.cost ?? null,
        ),
      ),
    ];
  });
  const clash = firstClash(records, all);
  const words = `The next accession number is ${records.upcoming(ACCESSION_SERIES)}, but the catalogue already has ${clash}. Save the next number again in Settings.`;
  return clash ? [...perRequest, words] : perRequest;
}
