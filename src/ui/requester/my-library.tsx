// The requester page: a reader's own requests and loans, and a form to suggest a book.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { MyPage } from "../../library/app/readers/my-requests";
import type { ReaderAnswered } from "../../library/app/readers/reader-calls";
import { visit } from "../server";
import { IsItIn, Loans } from "./loans";
import { RequestCard } from "./request-card";
import { SuggestionForm } from "./suggestion-form";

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

export function MyLibrary({ linkKey }: { linkKey: string }): JSX.Element {
  const [page, setPage] = useState<ReaderAnswered<"mine">>();
  const load = (): void => void visit("mine", linkKey, {}).then(setPage);
  useEffect(load, []);
  if (!page?.ok) {
    return (
      <main>
        <h1>My requests</h1>
        <p role="status">{page?.error ?? "Looking them up…"}</p>
      </main>
    );
  }
  return (
    <>
      <header>
        <div>
          <h1>{page.library}</h1>
          <p>{page.email}</p>
        </div>
      </header>
      <main>
        <SuggestionForm page={page} linkKey={linkKey} onSent={load} />
        <IsItIn linkKey={linkKey} isMember={page.loans !== null} onRecalled={load} />
        {page.loans && <Loans {...page.loans} />}
        <section aria-labelledby="mine">
          <h2 id="mine">My requests</h2>
          <Requests {...page} />
        </section>
      </main>
    </>
  );
}
