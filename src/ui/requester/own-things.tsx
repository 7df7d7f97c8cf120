// A known reader's own loans and requests, and their form to suggest a book.
import type { JSX } from "preact";
import type { Failure } from "../../engine/protocol";
import type { MyPage } from "../../library/app/readers/my-requests";
import { Loans } from "./loans";
import { RequestCard } from "./request-card";
import { SuggestionForm } from "./suggestion-form";
import { Trouble } from "./trouble";

function Requests({ requests, suggestions }: MyPage): JSX.Element {
  return (
    <>
      {requests.length + suggestions.length === 0 && (
        <p class="quiet">You have not asked for a book under this address yet.</p>
      )}
      {suggestions.map(({ title, date, status }) => (
        <article class="request">
          <p class="status is-suggestion">{status}</p>
          <h3>{title}</h3>
          <p class="quiet">Suggested on {date}</p>
        </article>
      ))}
      {requests.map((request, index) => (
        <RequestCard key={request.number} request={request} open={index === 0} />
      ))}
    </>
  );
}

interface Props {
  readonly page: MyPage;
  readonly linkKey: string;
  /** Why the page could not be brought up to date. */
  readonly failure?: Failure;
  readonly load: () => void;
}

export function OwnThings({ page, linkKey, failure, load }: Props): JSX.Element {
  return (
    <>
      <SuggestionForm page={page} linkKey={linkKey} onSent={load} />
      {failure && (
        <div role="status">
          <p class="quiet">What you have just done is saved, but is not shown below yet.</p>
          <Trouble failure={failure} onRetry={load} />
        </div>
      )}
      {page.members.map((member) => (
        <Loans key={member.number} member={member} isShared={page.members.length > 1} />
      ))}
      <section aria-labelledby="mine">
        <h2 id="mine">My requests</h2>
        <Requests {...page} />
      </section>
    </>
  );
}
