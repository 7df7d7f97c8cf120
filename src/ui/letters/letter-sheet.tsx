// A letter drawn as a page.
import type { JSX } from "preact";
import type { Block } from "../../engine/letters/merge";
import type { LetterPage } from "../../engine/protocol";
import { joined } from "../../values/text";
import "./letters.css";

/** A count or an amount, perhaps with its terms on the next line. */
const FIGURE = /^([A-Z]{3} )?[\d,.]+(\n|$)/;

function Table({ rows: [head = [], ...rows], widths }: Extract<Block, { is: "table" }>): JSX.Element {
  const sides = head.map((_, at) => (rows.every((row) => FIGURE.test(row[at] ?? "")) ? "figure" : undefined));
  return (
    <table>
      <thead>
        <tr>
          {head.map((cell, at) => (
            <th scope="col" class={sides[at]} style={widths && { width: `${widths[at] ?? 0}%` }}>
              {cell}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>
            {row.map((cell, at) => (
              <td class={sides[at]} data-label={head[at]}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `stamp` marks a copy that is not the one to post. */
export function Paper({ blocks, stamp }: { blocks: readonly Block[]; stamp?: string }): JSX.Element {
  return (
    <div class="paper">
      {stamp && <p class="stamp">{stamp}</p>}
      {blocks.map((block) =>
        block.is === "table" ? (
          <Table {...block} />
        ) : (
          <p class={joined([block.style && `as-${block.style}`, block.align && `to-${block.align}`], " ")}>
            {block.text}
          </p>
        ),
      )}
    </div>
  );
}

export function LetterSheet({ page }: { page: LetterPage }): JSX.Element {
  return (
    <article
      class={joined(["letter stack close", page.addressLabel === null && "is-notice"], " ")}
      aria-label={page.title}
    >
      <div class="quiet">
        <p>{page.to ? `To: ${page.to}` : "No e-mail address"}</p>
        <p>Subject: {page.subject}</p>
      </div>
      <Paper blocks={page.blocks} stamp={page.isWithdrawn ? "Withdrawn" : undefined} />
    </article>
  );
}
