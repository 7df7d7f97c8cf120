import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Today } from "../../library/app/today";
import type { TodayItem } from "../../library/common/today";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { RequestLink } from "./request-marks";

const HEADINGS: Readonly<Record<TodayItem["group"], string>> = {
  warning: "Needs attention",
  decision: "To decide",
  routine: "Ready to do",
  idle: "Sitting idle",
};

/** A long list of decisions must not push the day's routine work out of sight. */
const AT_FIRST = 5;

function Item({ item: { request, title, reason, steps } }: { item: TodayItem }): JSX.Element {
  return (
    <li class={request ? "about-request" : "general"}>
      {request && <RequestLink number={request} title={title} />}
      <p>{reason}</p>
      <Steps steps={steps} look="small" />
    </li>
  );
}

function Group({
  today,
  group,
  heading,
}: {
  today: Today;
  group: string;
  heading: string;
}): JSX.Element | null {
  const app = useApp();
  const [isUnfolded, setUnfolded] = useState(group === "routine");
  const sent = today.items.filter((item) => item.group === group);
  const items = isUnfolded ? sent : sent.slice(0, AT_FIRST);
  const count = today.counts[group] ?? sent.length;
  return items.length === 0 ? null : (
    <section class={`today is-${group}`} aria-label={heading}>
      <h2 class="caption">
        {heading} <span class="count">{count}</span>
      </h2>
      <ul>
        {items.map((item) => (
          <Item item={item} />
        ))}
      </ul>
      {sent.length > items.length && (
        <button type="button" class="link" onClick={() => setUnfolded(true)}>
          Show {sent.length - items.length} more
        </button>
      )}
      {sent.length === items.length && count > items.length && (
        <button type="button" class="link" onClick={() => app.follow({ label: "Today", report: "today" })}>
          and {count - items.length} more
        </button>
      )}
    </section>
  );
}

export function TodayScreen(): JSX.Element {
  const app = useApp();
  return (
    <Loaded call="today" sent={{}}>
      {(today) => (
        <>
          <Heading title="Today" detail={`${today.date} · ${today.library}`} />
          {Object.entries(HEADINGS).map(([group, heading]) => (
            <Group key={group} {...{ today, group, heading }} />
          ))}
          {today.items.length === 0 && (
            <p class="empty">
              <strong>Nothing is waiting for you.</strong>
              Enter a new request, search for a book that has come, or select a row on the Requests tab.
            </p>
          )}
          <p>
            <button type="button" class="link" onClick={() => app.go({ is: "list", list: "steps" })}>
              Undo a recent step
            </button>
          </p>
        </>
      )}
    </Loaded>
  );
}
