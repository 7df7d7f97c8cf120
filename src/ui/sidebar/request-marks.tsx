// How a request is named and its stage is shown, wherever it is listed.
import type { JSX } from "preact";
import type { Listed } from "../../library/app/search/found";
import { useApp } from "../frame/app-context";
import { viewOfRequests } from "../frame/views";

export function RequestLink({ number, title }: { number: string; title: string | null }): JSX.Element {
  const app = useApp();
  return (
    <button type="button" class="link request" onClick={() => app.go(viewOfRequests([number]))}>
      {title} <span class="quiet">{number}</span>
    </button>
  );
}

export function StageBadge({ stage, waitingFor }: Pick<Listed, "stage" | "waitingFor">): JSX.Element {
  return <span class={`badge for-${waitingFor}`}>{stage}</span>;
}

export function RequestLine({ number, title, detail, stage, waitingFor }: Listed): JSX.Element {
  return (
    <div>
      <RequestLink number={number} title={title} />
      <p class="quiet">
        <StageBadge {...{ stage, waitingFor }} /> {detail}
      </p>
    </div>
  );
}
