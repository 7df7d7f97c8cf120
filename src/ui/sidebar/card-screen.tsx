import type { JSX } from "preact";
import type { Card } from "../../library/buying/requests/card";
import { joined } from "../../values/text";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { LetterList } from "../letters/letter-list";
import { StageBadge } from "./request-marks";

export function Facts({ facts }: Pick<Card, "facts">): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Timeline({ timeline }: Pick<Card, "timeline">): JSX.Element {
  return (
    <section class="stack close" aria-label="Timeline">
      <h2 class="caption">Timeline</h2>
      <ol class="timeline">
        {timeline.map(({ date, stage, note, who }) => (
          <li class={stage ? "milestone" : undefined}>
            {stage && <h3>{stage}</h3>}
            {note !== stage && <p>{note}</p>}
            <p class="quiet">{joined([date, who], " · ")}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** Up to this many buttons can be taken in at a glance. */
const MOST_UNFOLDED = 6;

function CardSteps({ steps }: Pick<Card, "steps">): JSX.Element {
  const folded = steps.length > MOST_UNFOLDED ? steps.slice(1).filter((step) => step.rare) : [];
  if (folded.length < 2) return <Steps steps={steps} look="lead" />;
  return (
    <div>
      <Steps steps={steps.filter((step) => !folded.includes(step))} look="lead" />
      <details class="rare-steps">
        <summary>Other steps</summary>
        <Steps steps={folded} look="small" />
      </details>
    </div>
  );
}

export function CardScreen({ request }: { request: string }): JSX.Element {
  return (
    <Loaded call="card" sent={{ request }}>
      {(card) => (
        <>
          <div class="stack close">
            <p class="standing">
              <StageBadge {...card} /> <span class="quiet">{card.number}</span>
            </p>
            <Heading title={card.title} detail={card.byline} />
          </div>
          <CardSteps steps={card.steps} />
          <Facts facts={card.facts} />
          {card.timeline.length > 0 && <Timeline timeline={card.timeline} />}
          {card.letters.length > 0 && (
            <section class="stack close" aria-label="Letters">
              <h2 class="caption">Letters</h2>
              <LetterList letters={card.letters} />
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}
