import type { JSX } from "preact";
import type { LetterStatus } from "../../engine/letters/tables";
import type { Outbox } from "../../library/app/letters/letter-views";
import type { LetterSummary } from "../../library/common/letter-summary";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { LetterList, WebLink } from "./letter-list";
import { LetterSteps } from "./letter-steps";

/** The most pressing first. */
const NOT_GONE: readonly LetterStatus[] = ["failed", "unsure", "held", "to-print", "waiting", "sending"];

function Pile({ letters }: { letters: readonly LetterSummary[] }): JSX.Element | null {
  const [first] = letters;
  return first ? (
    <section class="stack close" aria-label={first.statusName}>
      <h2 class="caption">
        {first.statusName} {letters.length}
      </h2>
      <LetterSteps status={first.status} letters={letters.map((letter) => letter.id)} />
      <LetterList letters={letters} alike />
    </section>
  ) : null;
}

function Wording({ templates }: Pick<Outbox, "templates">): JSX.Element {
  return (
    <section class="stack close" aria-label="Edit the wording">
      <h2 class="caption">Edit the wording</h2>
      <ul class="stack close">
        {templates.map(({ title, url }) => (
          <li>
            <WebLink url={url}>{title}</WebLink>
          </li>
        ))}
      </ul>
      <p class="quiet">Each is a Google Doc. Notices to readers are edited on the Templates tab.</p>
    </section>
  );
}

function Piles({ letters, templates }: Outbox): JSX.Element {
  const recent = letters.filter((letter) => !NOT_GONE.includes(letter.status));
  return (
    <>
      <Heading title="Letters" />
      {NOT_GONE.map((status) => (
        <Pile key={status} letters={letters.filter((letter) => letter.status === status)} />
      ))}
      {recent.length === letters.length && (
        <p class="empty">
          <strong>The outbox is empty.</strong>
          Letters that need printing or a decision will wait here.
        </p>
      )}
      {recent.length > 0 && (
        <section class="stack close" aria-label="Recent">
          <h2 class="caption">Recent</h2>
          <LetterList letters={recent} />
        </section>
      )}
      <Wording templates={templates} />
    </>
  );
}

export function LettersScreen(): JSX.Element {
  return (
    <Loaded call="outbox" sent={{}}>
      {(outbox) => <Piles {...outbox} />}
    </Loaded>
  );
}
