// The loans desk: one box for a scanner.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import type { Step } from "../../engine/protocol";
import type { AtTheDesk } from "../../library/loans/scan";
import { FINISH } from "../../values/scans";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Steps } from "../frame/steps";
import { atTheDesk } from "../scanning/errands";
import { queueFor, ScanBox, ScanLines, Unsaved, useQueue } from "../scanning/scan-box";
import { call } from "../server";
import "./desk.css";

/** A member's turn ends after this long idle, so the next person's returns are not taken as loans. */
const TURN_MS = 45_000;

const queue = queueFor(atTheDesk((sent) => call("do", sent)));

const ALWAYS: readonly Step[] = [
  { label: "Is it in?", report: "availability" },
  { label: "Recall", action: "recall" },
  { label: "New member", action: "save-member" },
];

function MemberPanel({ number, name, detail, owes, suspension, loans, ready }: AtTheDesk): JSX.Element {
  const app = useApp();
  const values = { member: number };
  return (
    <section class={suspension ? "at-desk is-suspended" : "at-desk"} aria-label="At the desk">
      <h2>{name}</h2>
      <p class="quiet">{detail}</p>
      {suspension && <p class="stop">Suspended: {suspension}.</p>}
      {owes && <p>Owes {owes}</p>}
      {ready.map((book) => (
        <p>Held for them: {book}</p>
      ))}
      {owes && (
        <Steps
          look="small"
          steps={[
            { label: "Take a payment", action: "pay-fine", values },
            { label: "Waive", action: "waive-fine", values },
          ]}
        />
      )}
      <ul>
        {[...loans].reverse().map(({ copy, title, due, late }) => (
          <li>
            {title}{" "}
            <span class={late ? "stop" : "quiet"}>
              {late ? "was due" : "due"} {due}
            </span>{" "}
            {!late && (
              <button
                type="button"
                class="link"
                aria-label={`Renew ${title}`}
                onClick={() =>
                  app.follow({ label: "Renew", action: "renew", values: { copy }, atOnce: true })
                }
              >
                Renew
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function DeskScreen(): JSX.Element {
  const state = useQueue(queue);
  const [{ waiting }, { member }] = [state, state.kept];
  const finish = (): void => void queue.add([FINISH]);

  useLayoutEffect(() => {
    // Reload the member at the desk, since a form may have changed what they owe.
    if (queue.state.kept.member) void queue.add();
  }, []);
  useEffect(() => {
    const timer = member && waiting.length === 0 ? setTimeout(finish, TURN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [member, waiting]);

  const prompt = member ? `Lending to ${member.name}` : "Card, or book to return";
  return (
    <>
      <Heading
        title="Desk"
        detail={
          member
            ? "Scan books to lend, and the card again to finish."
            : "Scan a card to lend, or a book to return it."
        }
      />
      <ScanBox
        label="Card or book"
        prompt={prompt}
        onScans={(codes) => void queue.add(codes)}
        onEscape={finish}
      >
        {member && (
          <button type="button" onClick={finish}>
            Finish
          </button>
        )}
      </ScanBox>
      <Unsaved {...state} />
      {member && <MemberPanel {...member} />}
      <ScanLines {...state} />
      <Steps steps={ALWAYS} look="small" />
    </>
  );
}
