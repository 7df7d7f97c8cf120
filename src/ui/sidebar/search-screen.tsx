import type { JSX } from "preact";
import type { Step } from "../../engine/protocol";
import type { Hits } from "../../library/app/search/search-views";
import { counted } from "../../values/text";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { CardScreen } from "./card-screen";
import { RequestLine, StageBadge } from "./request-marks";
import { NEW_REQUEST } from "./top-bar";

function Results({
  query,
  found: requests,
  shelved,
  count,
  copy,
  asked,
}: Hits & { query: string }): JSX.Element {
  const app = useApp();
  const found = requests.filter(({ isShelved }) => !isShelved);
  if (copy) return <CardScreen card={{ kind: "copy", key: copy }} />;
  if (shelved[0] && count === 1) return <CardScreen card={{ kind: "title", key: shelved[0].copy }} />;
  if (found[0] && count === 1) return <CardScreen card={{ kind: "request", key: found[0].number }} />;
  if (count === 0)
    return (
      <>
        <Heading title="Nothing found" />
        <p class="empty">Nothing matches “{query}”. Try fewer words.</p>
        <Steps steps={[NEW_REQUEST]} look="small" />
      </>
    );
  const shown = found.length + shelved.length;
  const steps: Step[] = [
    ...(found.length > 1 ? [{ label: "Act on these", requests: found.map(({ number }) => number) }] : []),
    { label: "Narrow or print", report: "search", filters: { query: asked } },
  ];
  return (
    <>
      <Heading
        title={`${counted(count, "book")} found`}
        detail={`Matching “${query}”.${count > shown ? ` These are the first ${shown}.` : ""}`}
      />
      <Steps steps={steps} look="small" />
      <ul class="hits">
        {shelved.map(({ copy: key, title, detail, ...standing }) => (
          <li>
            <button
              type="button"
              class="link request"
              onClick={() => app.go({ is: "card", card: { kind: "title", key } })}
            >
              {title}
            </button>
            <p class="quiet">
              <StageBadge {...standing} /> {detail}
            </p>
          </li>
        ))}
        {found.map((request) => (
          <li>
            <RequestLine {...request} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function SearchScreen({ query }: { query: string }): JSX.Element {
  return (
    <Loaded call="find" sent={{ query }}>
      {(hits) => <Results query={query} {...hits} />}
    </Loaded>
  );
}

const EXAMPLES = [
  ["river del", "Both words, in any order. The last may be unfinished"],
  ["530.4", "A class number, a keyword, a publisher: any part of the description"],
  ['"river deltas"', "The words side by side"],
  ["magnet*", "Magnet, magnetic, magnetism"],
  ["rivers OR lakes", "Either word"],
  ["fields NOT rice", "The first without the second"],
  ["(rivers OR lakes) india", "Brackets group"],
  ["author:rao", "Also title: fund: agent: requester: meeting: request: order: bill: accession: isbn:"],
];

export function SearchHelpScreen(): JSX.Element {
  return (
    <>
      <Heading
        title="How to search"
        detail="One box finds requests, archived ones too, and the catalogue. Capitals and accents do not matter, except in OR and NOT."
      />
      <ul class="hits">
        {EXAMPLES.map(([example, meaning]) => (
          <li>
            <code>{example}</code>
            <p class="quiet">{meaning}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
