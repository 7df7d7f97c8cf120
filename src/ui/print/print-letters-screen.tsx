// Letters for the post: each with its office copies, and then the labels for their envelopes.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { LetterPage } from "../../engine/protocol";
import { present, total } from "../../values/lists";
import { counted } from "../../values/text";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { Paper } from "../letters/letter-sheet";
import { MARK_GONE } from "../letters/letter-steps";
import { PrintBar } from "./print-bar";

function Pages({ pages }: { pages: readonly LetterPage[] }): JSX.Element {
  const labels = present(pages.map((page) => !page.internal && page.addressLabel));
  return (
    <div class="letter stack for-post">
      {pages.flatMap(({ blocks, copies }) =>
        Array.from({ length: copies }, (_, copy) => (
          <Paper blocks={blocks} stamp={copy > 0 ? "Office copy" : undefined} />
        )),
      )}
      {labels.length > 0 && (
        <ul class="paper labels" aria-label="Address labels">
          {labels.map((label) => (
            <li>{label}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** A browser does not report whether printing succeeded, so ask the user before marking letters as gone. */
function OfferToMark({ letters }: { letters: readonly string[] }): JSX.Element {
  return (
    <Loaded call="outbox" sent={{}}>
      {(outbox) => {
        const ids = outbox.letters
          .filter(({ id, status }) => status === "to-print" && letters.includes(id))
          .map(({ id }) => id);
        return (
          ids.length > 0 && (
            <>
              <span role="status">Did they print?</span>
              <Steps steps={[{ ...MARK_GONE, values: { letters: ids }, atOnce: true }]} look="column" />
            </>
          )
        );
      }}
    </Loaded>
  );
}

export function PrintLettersScreen({ letters }: { letters: readonly string[] }): JSX.Element {
  const [isPrinted, setPrinted] = useState(false);
  return (
    <Loaded call="letterPages" sent={{ letters }} once>
      {({ pages: all }) => {
        const pages = all.filter((page) => !page.isWithdrawn);
        if (pages.length === 0)
          return <p class="empty">These have been withdrawn, so there is nothing to print.</p>;
        const office = total(pages.map((page) => page.copies - 1));
        const forPost = pages.some((page) => !page.internal);
        const noun = forPost ? "letter" : "paper";
        const detail = `${counted(pages.length, noun)} and ${counted(office, "office copy", "office copies")}.${forPost ? " Address labels come last." : ""}`;
        return (
          <>
            <div class="unprinted">
              <Heading title={`Print ${noun}s`} detail={detail} />
            </div>
            <Pages pages={pages} />
            <PrintBar paper="size: portrait; margin: 18mm" onPrinted={() => setPrinted(true)}>
              {isPrinted && <OfferToMark letters={letters} />}
            </PrintBar>
          </>
        );
      }}
    </Loaded>
  );
}
