import type { JSX } from "preact";
import type { Done } from "../../engine/protocol";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Icon } from "../frame/icon";
import { firstClick, Steps } from "../frame/steps";
import { viewOfRequests } from "../frame/views";
import { closeDialog } from "../server";

function WaysOut({ requests = [] }: Done): JSX.Element {
  const app = useApp();
  if (app.inDialog)
    return (
      <button type="button" onClick={firstClick(closeDialog)}>
        Close
      </button>
    );
  return (
    <>
      {requests.length > 0 && (
        <button type="button" class="link" onClick={firstClick(() => app.go(viewOfRequests(requests)))}>
          {requests.length === 1 ? "Open the request" : `Show the ${requests.length} requests`}
        </button>
      )}
      <button type="button" class="link" onClick={firstClick(() => app.go({ is: "today" }))}>
        Back to Today
      </button>
    </>
  );
}

function UndoLink({ step, isUndoing }: Done): JSX.Element | null {
  const app = useApp();
  const label = isUndoing ? "Do it again" : "Undo";
  return step === undefined ? null : (
    <button
      type="button"
      class="link"
      onClick={firstClick(() => app.follow({ label, action: "undo", values: { step } }))}
    >
      {label}
    </button>
  );
}

export function OutcomeScreen({ done }: { done: Done }): JSX.Element {
  return (
    <div class="stack outcome">
      <div class="seal">
        <Icon name="tick" />
        <Heading title={done.repeated ? "Already done" : "Done"} />
      </div>
      <p class="message" role="status">
        {done.message}
      </p>
      {done.repeated && (
        <p class="notice caution">
          This form had already been saved, so nothing was done twice. Anything that you changed in it since
          then was not saved.
        </p>
      )}
      <Steps steps={done.next ?? []} look="column" />
      <div class="buttons ways-out">
        <WaysOut {...done} />
        <UndoLink {...done} />
      </div>
    </div>
  );
}
