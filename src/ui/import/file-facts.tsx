// Shows how the file was read, and lets the user correct its encoding and its heading row.
import type { JSX } from "preact";
import { OTHER_ENCODINGS } from "../../formats/encodings";
import { guessLayout } from "../../formats/headings";
import type { Kind } from "../../formats/kind";
import { shortened } from "../../values/text";
import type { OpenedList } from "./opened-list";

interface Props {
  readonly kind: Kind;
  readonly list: OpenedList;
  readonly onChange: (list: OpenedList) => void;
  readonly onEncoding: (encoding: string) => void;
}

export function FileFacts({ kind, list, onChange, onEncoding }: Props): JSX.Element {
  const { grid, layout } = list;
  const top = grid.rows.filter((row, at) => at < 15 || row === layout.headingRow);
  const moveHeadings = (number: string): void =>
    onChange({
      ...list,
      layout: guessLayout(grid, kind, top.find((row) => String(row.number) === number) ?? null),
    });
  return (
    <div class="stack close">
      <h2>{list.name}</h2>
      <p class="quiet">
        {grid.format}, read as {kind.name}.
      </p>
      {grid.notes.map((note) => (
        <p class="notice caution">{note}</p>
      ))}
      <div class="choices">
        {layout.headingRow?.number !== 0 && (
          <>
            <label for="headings">Headings</label>
            <select
              id="headings"
              value={String(layout.headingRow?.number ?? "")}
              onChange={(event) => moveHeadings(event.currentTarget.value)}
            >
              <option value="">There are none</option>
              {top.map(({ number, cells }) => (
                <option value={String(number)}>
                  Row {number}: {shortened(cells.filter(Boolean).join(", ").slice(0, 100), 50)}
                </option>
              ))}
            </select>
          </>
        )}
        {grid.assumedEncoding && (
          <>
            <label for="encoding">Encoding</label>
            <select
              id="encoding"
              value={grid.assumedEncoding}
              onChange={(event) => onEncoding(event.currentTarget.value)}
            >
              {Object.entries(OTHER_ENCODINGS).map(([name, label]) => (
                <option value={name}>{label}</option>
              ))}
            </select>
          </>
        )}
      </div>
    </div>
  );
}
