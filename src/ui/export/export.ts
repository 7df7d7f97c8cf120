// What can be taken out, and in which formats. The dialog and the command line both use this.
import type { FormField, Values } from "../../engine/protocol";
import { type Listing, withHeadings } from "../../formats/listing";
import { writeCsv } from "../../formats/write-csv";
import { writeXlsx } from "../../formats/write-xlsx";
import type { Answered, CallName, Sent } from "../../library/app/calls";
import { counted } from "../../values/text";

/** A call to the script, which throws if it fails. */
export type Ask = <C extends CallName>(name: C, sent: Sent<C>) => Promise<Extract<Answered<C>, { ok: true }>>;

export interface Written {
  readonly content: Uint8Array | string;
  /** A summary of the file's contents: "12 rows". */
  readonly holds: string;
}

export interface Format {
  /** As scripts call it: "marcxml". */
  readonly name: string;
  readonly label: string;
  readonly extension: string;
  /** Extra form fields that only this format needs. */
  readonly fields?: readonly FormField[];
  write(ask: Ask, filters: Values): Promise<Written>;
}

export interface Export {
  /** As scripts call it: "copies". */
  readonly name: string;
  readonly title: string;
  /** The heading under which the dialog lists it. */
  readonly group: string;
  readonly formats: readonly [Format, ...Format[]];
  fields?(ask: Ask): Promise<readonly FormField[]>;
}

export function spreadsheetFormats(fetch: (ask: Ask, filters: Values) => Promise<Listing>): [Format, Format] {
  const format = (
    name: string,
    label: string,
    write: (listing: Listing) => Promise<Uint8Array> | string,
  ): Format => ({
    name,
    label,
    extension: name,
    async write(ask, filters) {
      const listing = await fetch(ask, filters);
      return { content: await write(listing), holds: counted(listing.rows.length, "row") };
    },
  });
  return [
    format("xlsx", "Excel workbook (.xlsx)", writeXlsx),
    format("csv", "CSV", (listing) => writeCsv(withHeadings(listing))),
  ];
}
