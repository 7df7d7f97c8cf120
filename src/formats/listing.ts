/** A table or a report, ready to export. */
export interface Listing {
  readonly title: string;
  readonly columns: readonly { readonly label: string; readonly kind: string }[];
  /** A column of the kind "day" has 2026-06-01, and one of "number" or "money" has 1250.00. */
  readonly rows: readonly (readonly string[])[];
}

export function withHeadings({ columns, rows }: Listing): (readonly string[])[] {
  return [columns.map(({ label }) => label), ...rows];
}
