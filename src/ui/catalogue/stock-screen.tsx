// The stock check's scan box, and the one on which books are gathered to be withdrawn.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Step } from "../../engine/protocol";
import type { Progress } from "../../library/stock/check-stock";
import { MOST_ON_A_LIST } from "../../values/scans";
import { counted } from "../../values/text";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { checkingStock, gatheringAPile } from "../scanning/errands";
import { queueFor, ScanBox, ScanLines, Unsaved, useQueue } from "../scanning/scan-box";
import { call } from "../server";

const checking = queueFor(checkingStock((sent) => call("do", sent)));
const pile = queueFor(gatheringAPile((copies) => call("canBeWithdrawn", { copies })));

const START: readonly Step[] = [
  { label: "Start a stock check", action: "start-stock-check" },
  { label: "The last check's report", report: "stock-losses" },
  { label: "Scan books to withdraw", scanning: "withdrawal" },
];

const MEANWHILE: readonly Step[] = [
  { label: "Still to find", report: "stock-check", filters: { result: "missing" } },
  { label: "Finish the check", action: "finish-stock-check" },
  { label: "Withdraw books", scanning: "withdrawal" },
];

function Checking({ atFirst }: { atFirst: Progress }): JSX.Element {
  const state = useQueue(checking);
  useLayoutEffect(() => checking.keep(atFirst), [atFirst]);
  const { scope, scanned, expected } = state.kept ?? atFirst;
  return (
    <>
      <Heading
        title="Stock check"
        detail={`Of ${scope}. Scan each book's barcode, or paste a scanner's file.`}
      />
      <ScanBox label="Accession number" prompt="Scan a book" onScans={(codes) => void checking.add(codes)} />
      <label class="stock-progress">
        {scanned} of {counted(expected, "copy", "copies")} scanned
        <progress value={scanned} max={Math.max(1, expected)} />
      </label>
      <Unsaved {...state} />
      {/* A check that is finished with scans still to save would report their books as missing. */}
      <Steps steps={state.waiting.length > 0 ? MEANWHILE.slice(0, 1) : MEANWHILE} look="small" />
      <ScanLines {...state} />
    </>
  );
}

function NoCheck(): JSX.Element {
  const { waiting } = useQueue(checking);
  return (
    <>
      <Heading
        title="Stock check"
        detail="Scan the shelves, and Shelfward says what is missing. Lending goes on meanwhile."
      />
      {waiting.length > 0 && (
        <p class="notice wrong">
          The check was finished before {counted(waiting.length, "scan")} of yours could be saved. Undo its
          finish, under More &gt; Recent steps, and they will be.
        </p>
      )}
      <Steps steps={START} look="column" />
    </>
  );
}

export function StockScreen(): JSX.Element {
  return (
    <Loaded call="stockProgress" sent={{}} once>
      {({ progress }) => (progress ? <Checking atFirst={progress} /> : <NoCheck />)}
    </Loaded>
  );
}

/** The pile is kept while the form is open, in case it is left unsaved. So look at what has become of it. */
async function dropWithdrawn(): Promise<void> {
  const copies = pile.state.kept.slice(0, MOST_ON_A_LIST);
  const answer = copies.length > 0 && (await call("canBeWithdrawn", { copies }));
  const gone = answer && answer.ok ? copies.filter((_, at) => !answer.scanned[at]?.copy) : [];
  if (gone.length > 0)
    pile.keep(
      pile.state.kept.filter((copy) => !gone.includes(copy)),
      [],
    );
}

export function WithdrawalScreen(): JSX.Element {
  const [app, state] = [useApp(), useQueue(pile)];
  const copies = state.kept.slice(0, MOST_ON_A_LIST);
  const isReady = copies.length > 0 && state.waiting.length === 0;
  const withdraw = (): void => app.follow({ label: "Withdraw", action: "withdraw", values: { copies } });
  useLayoutEffect(() => void dropWithdrawn(), []);
  return (
    <>
      <Heading
        title="Withdraw books"
        detail="Scan the whole pile first. Nothing is withdrawn until you give the reason."
      />
      <ScanBox label="Accession number" prompt="Scan a book" onScans={(codes) => void pile.add(codes)} />
      <Unsaved {...state} idle="" />
      <div class="buttons">
        <button type="button" class="primary" disabled={!isReady} onClick={withdraw}>
          Withdraw {counted(copies.length, "copy", "copies")}…
        </button>
        <button type="button" disabled={!isReady} onClick={() => pile.keep([], [])}>
          Start again
        </button>
      </div>
      <ScanLines {...state} />
    </>
  );
}
