import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Answer, Done, Failure, Form, Values } from "../../engine/protocol";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import type { ViewOf } from "../frame/views";
import { Working } from "../frame/working";
import { call, newSubmissionId } from "../server";
import { type Entries, openingEntries } from "./entries";
import { FormView } from "./form-view";

/** A form with more fields than this is easier to read in a wide dialog. */
const NARROW_FIELDS = 12;

function isWideWork({ fields, writesLetters }: Form): boolean {
  return (
    writesLetters || fields.length > NARROW_FIELDS || fields.some((field) => (field.fields?.length ?? 0) > 1)
  );
}

/** Explains why a one-click action did not go through, above the form that is shown instead. */
function Setback({ failure: { problems, needsConfirmation } }: { failure: Failure }): JSX.Element {
  return (
    <div class={needsConfirmation ? "notice caution" : "notice wrong"} role="alert">
      {problems.map(({ message }) => (
        <p>{message}</p>
      ))}
      <p>You can go on from the form below.</p>
    </div>
  );
}

export function ActionScreen({ view }: { view: ViewOf<"form"> }): JSX.Element {
  const { action, values } = view;
  const app = useApp();
  // One submission id for the life of the form, so that retrying a save that did succeed changes nothing.
  const [id] = useState(() => view.id ?? newSubmissionId());
  const [setback, setSetback] = useState<Failure | null>(null);
  const [mustStay, setMustStay] = useState(app.inDialog || view.atOnce === true);

  async function send(input: Values, confirm: boolean): Promise<Answer<Done>> {
    const answer = await call("do", { action, input, id, confirm });
    if (!answer.ok) app.turnedBack(view, answer.error);
    return answer;
  }

  async function sendAtOnce(): Promise<void> {
    const answer = await send(values ?? {}, false);
    if (answer.ok) app.finish(view, answer);
    else setSetback(answer);
  }

  /** Moves the form to a dialog. If the dialog does not open, the form stays in the sidebar. */
  async function widen(title: string, entries?: Entries): Promise<void> {
    if (await app.openDialog("form", title, { action, values, entries, id })) app.leave(view);
    else setMustStay(true);
  }

  if (view.atOnce && !setback) return <Working words="Saving…" on={sendAtOnce} />;
  return (
    <>
      {setback && <Setback failure={setback} />}
      <Loaded call="form" sent={{ action, values }} once>
        {(form) =>
          form.barred ? (
            <>
              <Heading title={form.title} />
              <p class="notice caution" role="alert">
                {form.barred}
              </p>
              <Steps steps={form.instead ?? []} look="column" />
            </>
          ) : form.wide && !mustStay ? (
            <Working key="widening" words="Loading…" on={() => widen(form.title)} />
          ) : (
            <FormView
              form={form}
              opening={() => view.entries ?? openingEntries(form.fields, form, values)}
              refill={(typed, changed) => call("refill", { action, values: typed, changed })}
              preview={(input) => call("preview", { action, input })}
              send={send}
              onDone={(done) => app.finish(view, done)}
              inGrid={app.inDialog && (form.wide ?? form.bill !== undefined)}
              onWiden={
                !app.inDialog && isWideWork(form) ? (entries) => void widen(form.title, entries) : undefined
              }
            />
          )
        }
      </Loaded>
    </>
  );
}
