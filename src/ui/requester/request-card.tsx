import type { JSX } from "preact";
import type { MyRequest } from "../../library/app/readers/my-requests";

export function RequestCard({ request, open }: { request: MyRequest; open: boolean }): JSX.Element {
  const { number, title, byline, status, isOver, facts, timeline } = request;
  return (
    <article class="request">
      <p class={isOver ? "status is-over" : "status"}>{status}</p>
      <h3>{title}</h3>
      {byline && <p class="quiet">{byline}</p>}
      <details open={open}>
        <summary>How request {number} has gone</summary>
        <div class="story">
          <ol>
            {timeline.map(({ date, step }) => (
              <li>
                {step}
                <small>{date}</small>
              </li>
            ))}
          </ol>
          <dl>
            {facts.map(([label, value]) => (
              <>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </>
            ))}
          </dl>
        </div>
      </details>
    </article>
  );
}
