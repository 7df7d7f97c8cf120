import type { JSX } from "preact";
import type { Card, CardList } from "../../library/common/cards";
import type { CardName } from "../../library/common/protocol";
import { joined } from "../../values/text";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { MenuList } from "../frame/menu-list";
import { Steps } from "../frame/steps";
import { LetterList } from "../letters/letter-list";
import { StageBadge } from "./request-marks";

export function Facts({ facts }: Pick<Card, "facts">): JSX.Element {
  const app = useApp();
  return (
    <dl class="facts">
      {facts.map(([label, value, card]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {card ? (
              <button type="button" class="link" onClick={() => app.go({ is: "card", card })}>
                {value}
              </button>
            ) : (
              value
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Timeline({ timeline }: Pick<Card, "timeline">): JSX.Element {
  const app = useApp();
  return (
    <section class="stack close" aria-label="Timeline">
      <h2 class="caption">Timeline</h2>
      <ol class="timeline">
        {timeline.map(({ date, stage, note, who, fate, undo }) => (
          <li class={stage ? "milestone" : fate}>
            {stage && <h3>{stage}</h3>}
            {note !== stage && <p>{fate === "undone" ? <s>{note}</s> : note}</p>}
            <p class="quiet">
              {joined([date, who, fate === "undone" && "undone"], " · ")}
              {undo && " · "}
              {undo && (
                <button
                  type="button"
                  class="link"
                  aria-label={`Undo: ${note}`}
                  onClick={() => app.follow(undo)}
                >
                  Undo
                </button>
              )}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Related({ heading, rows }: CardList): JSX.Element | null {
  const app = useApp();
  const items = rows.map(({ step, detail }) => ({
    label: step.label,
    detail,
    onPress: () => app.follow(step),
  }));
  return items.length === 0 ? null : (
    <section class="stack close" aria-label={heading}>
      <h2 class="caption">{heading}</h2>
      <MenuList items={items} />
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

export function CardScreen({ card: name }: { card: CardName }): JSX.Element {
  return (
    <Loaded call="card" sent={name}>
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
          {card.lists?.map((list) => (
            <Related {...list} />
          ))}
          {card.timeline.length > 0 && <Timeline timeline={card.timeline} />}
          {card.letters && card.letters.length > 0 && (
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
