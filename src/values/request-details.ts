// The details of a request that are plain text, and that no rule depends on. One line here gives a detail its
// column on the Requests tab, its field on the forms and its column in the importer.

export interface Detail {
  readonly label: string;
  /** How many characters it may have. Left out, 300. */
  readonly most?: number;
  readonly help?: string;
  /** A sheet must not take it for a number or a date, as it would 007 or 3/4. */
  readonly isCode?: boolean;
  /** The column's width, in pixels. */
  readonly width?: number;
  /** In a file, it may end in a cataloguer's punctuation, which is dropped: "Penguin classics ;". */
  readonly isPunctuated?: boolean;
  /** Other headings for it in imported files, likeliest first, as in `formats/kinds/request-columns.ts`. */
  readonly headings?: readonly string[];
}

// prettier-ignore
const DETAILS = {
  volume:          { label: "Volume or part", most: 60, isCode: true, headings: ["vol(ume)?(no|number)?(orpart)? part(no|number)?"] },
  series:          { label: "Series", isPunctuated: true, headings: ["series(title|name)?"] },
  language:        { label: "Language", most: 60, width: 90, headings: ["language lang sprache langue idioma भाषा"] },
  corporateAuthor: { label: "Corporate author", isPunctuated: true },
  conference:      { label: "Conference", isPunctuated: true, headings: ["conference(name)?"] },
  otherTitle:      { label: "Other title", isPunctuated: true, headings: ["(other|alternative|parallel)title"] },
  reportNumber:    { label: "Report number", most: 60, isCode: true, headings: ["report(no|number)"] },
  medium:          { label: "Medium", most: 60, width: 90, help: "Print, CD, online…", headings: ["medium", "binding format"] },
  material:        { label: "Type of material", most: 60, width: 110, help: "Book, report, standard, map…", headings: ["typematerial materialtype"] },
} satisfies Record<string, Detail>;

export const REQUEST_DETAILS: Readonly<Record<keyof typeof DETAILS, Detail>> = DETAILS;
