import type { JSX } from "preact";
import { useApp } from "../frame/app-context";
import { Loaded } from "../frame/loaded";
import type { ViewOf } from "../frame/views";
import { call } from "../server";
import { openingEntries } from "./entries";
import { FormView } from "./form-view";

export function SetUpScreen({ view }: { view: ViewOf<"set-up"> }): JSX.Element {
  const app = useApp();
  return (
    <Loaded call="setUpForm" sent={{}} once>
      {(form) => (
        <FormView
          form={form}
          opening={() => openingEntries(form.fields, form)}
          saving="Making the tabs, the letter templates and the morning run. This can take a minute…"
          send={(input, confirm) => call("setUp", { input, confirm })}
          onDone={(done) => app.finish(view, done)}
        />
      )}
    </Loaded>
  );
}
