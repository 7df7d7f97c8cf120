// The parts from which the standard letters are built.
import type { Block } from "./merge";

export function paragraph(text: string): Block {
  return { is: "paragraph", text };
}

/** A header row and the row that repeats. Widths are percentages. */
export function table(...columns: (readonly [heading: string, width: number, cell: string])[]): Block {
  return {
    is: "table",
    rows: [columns.map(([heading]) => heading), columns.map(([, , cell]) => cell)],
    widths: columns.map(([, width]) => width),
  };
}

/** A table of particulars, one to a row. */
export function facts(...rows: (readonly [label: string, value: string])[]): Block {
  return { is: "table", rows: [["Item", "Particulars"], ...rows], widths: [24, 76] };
}

/** A sum set out step by step, for somebody to check. */
export function reckoning(...rows: (readonly [step: string, amount: string])[]): Block {
  return { is: "table", rows: [["Account", "Amount"], ...rows], widths: [80, 20] };
}

export function heading(text: string): Block {
  return { is: "paragraph", text, style: "heading" };
}

const LETTERHEAD: readonly Block[] = [
  { is: "paragraph", text: "{{library}}", style: "title", align: "center" },
  { is: "paragraph", text: "{{libraryAddress}}\n{{libraryEmail}}", align: "center" },
];

export function formalLetter(title: string, body: readonly Block[]): Block[] {
  return [
    ...LETTERHEAD,
    { is: "paragraph", text: "Our reference: {{reference}}\n{{date}}", align: "right" },
    paragraph("{{name}}\n{{address}}"),
    heading(title),
    paragraph("Dear Sir or Madam,"),
    ...body,
    paragraph("Yours faithfully,\n\n\n{{signatory}}\n{{library}}"),
  ];
}

export type Signer = readonly [capacity: string, who: string];

/** A voucher or a slip. It ends in a box for each signature, side by side. */
export function officePaper(title: string, body: readonly Block[], signers: readonly Signer[]): Block[] {
  const width = Math.floor(100 / signers.length);
  return [
    ...LETTERHEAD,
    { is: "paragraph", text: title, style: "heading", align: "center" },
    { is: "paragraph", text: "No. {{reference}}, dated {{date}}", align: "right" },
    paragraph("To: {{name}}\n{{address}}"),
    ...body,
    table(...signers.map(([capacity, who]) => [capacity, width, `Signature and date\n\n\n${who}`] as const)),
  ];
}
