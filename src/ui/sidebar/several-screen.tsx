// Requests to tick and act on together.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Step } from "../../engine/protocol";
import type { Found, FoundList } from "../../library/app/search/found";
import { counted } from "../../values/text";
import { TickList } from "../fields/tick-list";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { RequestLine } from "./request-marks";

function sharedSteps({ actions }: FoundList, ticked: readonly Found[]): Step[] {
  const values = { requests: ticked.map((request) => request.number) };
  return actions
    .filter(({ action }) => ticked.length > 0 && ticked.every((request) => request.allowed.includes(action)))
    .map((one) => ({ ...one, values }));
}

function Requests({ list, startTicked }: { list: FoundList; startTicked: boolean }): JSX.Element {
  const options = useMemo(
    () => list.found.map((one) => ({ ...one, value: one.number, label: one.title })),
    [list],
  );
  const [numbers, setNumbers] = useState(startTicked ? options.map((option) => option.value) : []);
  const ticked = list.found.filter((request) => numbers.includes(request.number));
  const steps = sharedSteps(list, ticked);
  const advice =
    ticked.length === 0
      ? "Tick some to act on them together, or open one by its title."
      : "No one step suits all that are ticked. Tick those at the same stage.";
  return (
    <>
      <TickList
        label="requests"
        options={options}
        ticked={numbers}
        onChange={setNumbers}
        beside={RequestLine}
      />
      <div class="form-foot">
        {steps.length > 0 ? <Steps steps={steps} look="lead" /> : <p class="quiet">{advice}</p>}
      </div>
    </>
  );
}

export function SeveralScreen({
  requests,
  ticked,
}: {
  requests: readonly string[];
  ticked: boolean;
}): JSX.Element {
  return (
    <Loaded call="several" sent={{ requests }}>
      {(list) => (
        <>
          <Heading title={counted(list.found.length, "request")} />
          <Requests list={list} startTicked={ticked} />
        </>
      )}
    </Loaded>
  );
}
