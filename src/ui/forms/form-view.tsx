// Draws any form that the script describes, and submits it.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Done, Form } from "../../engine/protocol";
import { billFigures } from "../bill/bill-figures";
import { BillTotals } from "../bill/bill-totals";
import { Heading } from "../frame/heading";
import { Icon } from "../frame/icon";
import { SetUpButton } from "../frame/loaded";
import { LetterSheet } from "../letters/letter-sheet";
import { IssuePreview } from "../serials/issue-preview";
import type { Binding } from "./binding";
import type { Entries } from "./entries";
import { FieldList } from "./field-list";
import { focusFirstField, focusFirstProblem, moveOnEnter } from "./focus";
import { FormFoot } from "./form-foot";
import { forGrid } from "./grid";
import { type Refill, useEntries } from "./use-entries";
import { type Sending, type Submission, useSubmission } from "./use-submission";
import "./forms.css";

interface Props extends Sending {
  readonly form: Form;
  readonly opening: () => Entries;
  readonly refill?: Refill;
  readonly saving?: string;
  /** There is room to set its rows out as a table. */
  readonly inGrid?: boolean;
  /** Carries the work over to a dialog. */
  readonly onWiden?: (entries: Entries) => void;
}

function GeneralProblems({
  submission: { problems, phase },
}: {
  submission: Submission;
}): JSX.Element | null {
  const messages = problems[""] ?? [];
  return messages.length === 0 ? null : (
    <div class="notice wrong faulty" role="alert" tabIndex={-1}>
      {messages.map((message) => (
        <p>{message}</p>
      ))}
      {phase.is === "refused" && phase.needsSetUp && <SetUpButton />}
    </div>
  );
}

function Preview({ preview: { previews = [] } }: { preview: Done }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    box.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, []);
  return (
    <div class="stack preview" ref={box} tabIndex={-1}>
      <p class="notice">
        {previews.length > 0 ? "A preview. Nothing has been saved or sent." : "No letter would be written."}
      </p>
      {previews.map((page) => (
        <LetterSheet page={page} />
      ))}
    </div>
  );
}

export function FormView({
  form,
  opening,
  refill,
  saving = "Saving…",
  inGrid,
  onWiden,
  ...sending
}: Props): JSX.Element {
  const element = useRef<HTMLFormElement>(null);
  const typing = useEntries(form.fields, opening, refill);
  const submission = useSubmission(form.fields, typing.settled, sending);
  const { phase, problems } = submission;
  const figures = billFigures(typing.entries);
  const binding: Binding = {
    ...typing,
    problems,
    inGrid,
    figures,
    type(path, value) {
      typing.type(path, value);
      submission.edit(path);
    },
  };

  useLayoutEffect(() => {
    if (element.current) focusFirstField(element.current);
  }, []);
  useEffect(() => {
    if (!element.current) return;
    if (phase.is === "refused") focusFirstProblem(element.current);
    else if (phase.is === "editing" && document.activeElement === document.body)
      focusFirstField(element.current);
  }, [phase]);

  return (
    <form
      class={inGrid ? "form in-grid" : "form"}
      ref={element}
      aria-label={form.title}
      aria-busy={typing.isRefilling}
      noValidate
      onKeyDown={(event) => moveOnEnter(event.currentTarget, event)}
      onSubmit={(event) => {
        event.preventDefault();
        submission.submit();
      }}
    >
      <Heading title={form.title} detail={form.summary}>
        {onWiden && (
          <button
            type="button"
            class="icon"
            aria-label="Open in a wide window"
            title="Open in a wide window"
            disabled={phase.is === "saving"}
            onClick={() => void typing.settled().then(onWiden)}
          >
            <Icon name="widen" />
          </button>
        )}
      </Heading>
      <GeneralProblems submission={submission} />
      {typing.entries.notes[""]?.map((note) => (
        <p class="notice">{note}</p>
      ))}
      {form.effects && (
        <section class="stack close" aria-label="What will change">
          <h2 class="caption">What will change</h2>
          <ul class="effects">
            {form.effects.map((effect) => (
              <li>{effect}</li>
            ))}
          </ul>
        </section>
      )}
      {phase.is === "previewing" && <Preview preview={phase.preview} />}
      <div hidden={phase.is === "previewing"}>
        <FieldList fields={inGrid ? forGrid(form.fields) : form.fields} binding={binding} />
        {typing.entries.preview && <IssuePreview preview={typing.entries.preview} />}
      </div>
      <FormFoot {...{ form, submission, saving }} isRefilling={typing.isRefilling}>
        {figures && <BillTotals figures={figures} />}
      </FormFoot>
    </form>
  );
}
