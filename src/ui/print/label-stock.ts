// The common sheets of labels, in millimetres. Each is centred on its paper.

export interface Stock {
  readonly paper: "A4" | "Letter";
  readonly across: number;
  readonly down: number;
  readonly width: number;
  readonly height: number;
  /** The gap between columns. There is none between rows. */
  readonly gap: number;
}

export const PAPERS = { A4: { width: 210, height: 297 }, Letter: { width: 215.9, height: 279.4 } };

const LETTER_30: Stock = { paper: "Letter", across: 3, down: 10, width: 66.675, height: 25.4, gap: 3.175 };

export const STOCKS: Readonly<Record<string, readonly Stock[] | undefined>> = {
  "address-labels": [{ paper: "A4", across: 3, down: 7, width: 63.5, height: 38.1, gap: 2.54 }, LETTER_30],
  "barcode-labels": [{ paper: "A4", across: 3, down: 8, width: 63.5, height: 33.9, gap: 2.54 }, LETTER_30],
  "spine-labels": [
    { paper: "A4", across: 5, down: 13, width: 38.1, height: 21.2, gap: 2.54 },
    { paper: "Letter", across: 4, down: 15, width: 44.45, height: 16.76, gap: 7.62 },
  ],
};

export function nameOfStock({ paper, across, down, width, height }: Stock): string {
  return `${paper}, ${across * down} of ${width.toFixed(1)} × ${height.toFixed(1)} mm`;
}
