import type { JSX } from "preact";
import type { LetterSummary } from "../../library/common/letter-summary";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { WebLink } from "./letter-list";
import { LetterSheet } from "./letter-sheet";
import { LetterSteps } from "./letter-steps";

function Standing({ id, date, status, statusName, problem, pdf }: LetterSummary): JSX.Element {
  return (
    <>
      <p class="standing quiet">
        {date} · {statusName} <WebLink url={pdf}>Open the PDF</WebLink>
      </p>
      {problem && <p class="notice wrong">{problem}</p>}
      <LetterSteps status={status} letters={[id]} />
    </>
  );
}

export function LetterScreen({ letter }: { letter: LetterSummary }): JSX.Element {
  // Take the current status from the outbox. A letter not listed there has gone, so `letter` is still right.
  return (
    <>
      <Heading title={letter.title} />
      <Loaded call="outbox" sent={{}}>
        {({ letters }) => <Standing {...(letters.find(({ id }) => id === letter.id) ?? letter)} />}
      </Loaded>
      <Loaded call="letterPages" sent={{ letters: [letter.id] }}>
        {({ pages }) => pages.map((page) => <LetterSheet page={page} />)}
      </Loaded>
    </>
  );
}
