// What is always at hand in the sidebar.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { FormStep } from "../../engine/protocol";
import { useApp } from "../frame/app-context";
import { Icon } from "../frame/icon";
import type { View } from "../frame/views";
import "./sidebar.css";

export const NEW_REQUEST: FormStep = { label: "New request", action: "enter-request" };

function SearchBox({ showing }: { showing?: View["is"] }): JSX.Element {
  const app = useApp();
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (showing !== "search" && document.activeElement !== box.current) box.current?.form?.reset();
  }, [showing]);
  function search(event: Event): void {
    event.preventDefault();
    const query = box.current?.value.trim();
    if (query) app.go({ is: "search", query });
    // Select the text, so that the next scan replaces it.
    box.current?.select();
  }
  return (
    <form class="search" role="search" onSubmit={search}>
      <input
        ref={box}
        type="search"
        aria-label="Search for books"
        placeholder="Title, author, number or ISBN"
      />
      <button type="submit" class="icon" aria-label="Search">
        <Icon name="search" />
      </button>
    </form>
  );
}

export function TopBar({ showing, back }: { showing?: View["is"]; back?: () => void }): JSX.Element {
  const app = useApp();
  const tab = (is: "today" | "more", label: string): JSX.Element => (
    <button type="button" class="tab" aria-current={showing === is && "page"} onClick={() => app.go({ is })}>
      {label}
    </button>
  );
  return (
    <header class="top-bar">
      <nav aria-label="Shelfward">
        <button type="button" class="icon" aria-label="Back" title="Back" disabled={!back} onClick={back}>
          <Icon name="back" />
        </button>
        {tab("today", "Today")}
        {tab("more", "More")}
        <button type="button" class="new" onClick={() => app.follow(NEW_REQUEST)}>
          {NEW_REQUEST.label}
        </button>
      </nav>
      <div class="search-line">
        <SearchBox showing={showing} />
        <button
          type="button"
          class="icon"
          aria-label="How to search"
          title="How to search"
          onClick={() => app.go({ is: "search-help" })}
        >
          ?
        </button>
      </div>
    </header>
  );
}
