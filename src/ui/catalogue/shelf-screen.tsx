// Adding books that the library already owns: scan an ISBN, see its title and number, scan the next.
import type { JSX } from "preact";
import type { Step } from "../../engine/protocol";
import { validIsbn } from "../../values/isbn";
import { present } from "../../values/lists";
import { asCode } from "../../values/scans";
import { counted } from "../../values/text";
import { Heading } from "../frame/heading";
import { Steps } from "../frame/steps";
import { addingAShelf } from "../scanning/errands";
import { queueFor, ScanBox, ScanLines, Unsaved, useQueue } from "../scanning/scan-box";
import { call } from "../server";

const queue = queueFor(addingAShelf((sent) => call("do", sent)));

export function ShelfScreen(): JSX.Element {
  const state = useQueue(queue);
  const { location, added } = state.kept;
  const steps = present<Step>([
    added.length > 0 && {
      label: "Print their barcodes",
      report: "barcode-labels",
      filters: { first: added[0], last: added.at(-1) },
    },
    { label: "A book with no ISBN", action: "add-copy", values: { location } },
    { label: "Look up missing details", action: "look-up-titles" },
  ]);

  /** Somebody may start scanning with the cursor still here. An ISBN at the end of the text is a scan. */
  function located(box: HTMLInputElement): void {
    const isbn = validIsbn(box.value.slice(-13));
    box.value = asCode(isbn ? box.value.slice(0, -13) : box.value);
    queue.keep({ added, location: box.value });
    if (isbn) void queue.add([isbn]);
  }

  return (
    <>
      <Heading
        title="Add a shelf"
        detail="Scan each book's ISBN, and write the number that it gets inside it."
      />
      <label class="stack close">
        Location, if you keep one
        <input
          defaultValue={location}
          // Scans that are waiting belong to the location that they were made at.
          disabled={state.waiting.length > 0}
          onChange={(event) => located(event.currentTarget)}
          onKeyDown={({ key }) =>
            key === "Enter" && document.querySelector<HTMLElement>(".scan-box input")?.focus()
          }
        />
      </label>
      <ScanBox label="ISBN" prompt="Scan an ISBN" onScans={(codes) => void queue.add(codes)} />
      <Unsaved
        {...state}
        idle={added.length > 0 ? `${counted(added.length, "book")} added. All scans are saved.` : ""}
      />
      <Steps steps={steps} look="small" />
      <ScanLines {...state} />
    </>
  );
}
