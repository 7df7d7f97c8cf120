// The catalogue as MARC 21: a record for each title, with a 952 field for each copy, as Koha expects.
import { inLots, total } from "../../values/lists";
import { joined } from "../../values/text";
import { type Described, descriptionFields } from "./description-fields";
import { filledField, firstIn, type MarcField, type MarcRecord } from "./record";
import { bytesOf } from "./write-marc";

type Shelving = "accessionNumber" | "classNumber" | "authorMark" | "volume" | "location";

/** `status` is in words, as on the Catalogue tab. */
export type ShelvedCopy = Readonly<Partial<Record<Shelving | "source" | "date" | "cost" | "status", string>>>;

export interface ShelvedTitle {
  readonly description: Described;
  readonly copies: readonly ShelvedCopy[];
}

export interface KohaCodes {
  readonly branch: string;
  readonly itemType: string;
  /** The day on which the records are made. */
  readonly today: string;
}

/** New, a printed monograph, in Unicode, abbreviated, without ISBD's punctuation. */
const LEADER = "00000nam a22000003  4500";
/** ISO 2709 allows 99,999. The rest is for the leader and field 001. */
const BYTES_IN_A_RECORD = 99_000;
/** The copies of a record are imported in one write, which has room for these. */
const COPIES_IN_A_RECORD = 200;

function itemField(copy: ShelvedCopy, book: Described, { branch, itemType }: KohaCodes): MarcField[] {
  const { classNumber, authorMark } = copy.classNumber ? copy : book;
  const flag = (status: string): string => (copy.status === status ? "1" : "");
  return filledField("952", "  ", {
    0: flag("Withdrawn"),
    1: flag("Lost"),
    4: flag("In repair"),
    7: flag("Reference"),
    a: branch,
    b: branch,
    c: copy.location,
    d: copy.date,
    e: copy.source,
    g: copy.cost,
    h: copy.volume,
    o: joined([classNumber, authorMark], " "),
    p: copy.accessionNumber,
    y: itemType,
  });
}

/** A class set that one record cannot hold goes on in another, which has the same description. */
function recordsOf({ description, copies }: ShelvedTitle, codes: KohaCodes): MarcRecord[] {
  const shared = [
    ...descriptionFields(description, codes.today),
    ...filledField("942", "  ", { c: codes.itemType }),
  ];
  const room = BYTES_IN_A_RECORD - total(shared.map(bytesOf));
  const items = copies.flatMap((copy) => itemField(copy, description, codes));
  const least = Math.floor(room / COPIES_IN_A_RECORD);
  const lots = inLots(items, room, (item) => Math.max(least, bytesOf(item)));
  return lots.map((lot) => ({
    leader: LEADER,
    fields: [{ tag: "001", text: firstIn(lot[0], "p"), subfields: [] }, ...shared, ...lot],
  }));
}

export function catalogueRecords(titles: readonly ShelvedTitle[], codes: KohaCodes): MarcRecord[] {
  return titles.flatMap((title) => recordsOf(title, codes));
}
