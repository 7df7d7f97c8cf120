// The script's web page in a frame the size of a phone, as one visitor or another would get it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ask, useAnswer } from "./asking";
import type { Host } from "./google-script";
import { ScriptFrame } from "./windows";

const nothing = (): void => undefined;

export function RequesterView({ stamp, changed }: { stamp: string; changed: () => void }): JSX.Element {
  const { answer: visitors = [] } = useAnswer("visitors", {}, stamp);
  const [chosen, choose] = useState<string>();
  const visitor = visitors.find(({ label }) => label === chosen) ?? visitors[0];
  if (!visitor) return <div />;
  const { account, key } = visitor;
  const run: Host["run"] = (name, values) => ask("visit", { account, name, values }).finally(changed);
  return (
    <div class="requester-view">
      <label>
        Open the page as{" "}
        <select value={visitor.label} onChange={(event) => choose(event.currentTarget.value)}>
          {visitors.map(({ label }) => (
            <option value={label}>{label}</option>
          ))}
        </select>
      </label>
      {!account && !key && (
        <p>
          A stranger can search once “Open the catalogue to anybody” is ticked in Shelfward &gt; Settings.
        </p>
      )}
      <ScriptFrame
        key={visitor.label}
        name="Requester page"
        src={`/exec?${new URLSearchParams({ account, key }).toString()}`}
        host={{ run, close: nothing, resize: nothing }}
      />
    </div>
  );
}
