// The menu of every form and report, built from the script's `contents` call.
import type { JSX } from "preact";
import type { Step } from "../../engine/protocol";
import type { Contents } from "../../library/app/calls";
import { groupBy } from "../../values/lists";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { type MenuItem, MenuList } from "../frame/menu-list";
import { StatusSheetLink } from "./status-sheet-link";

function Menus({ lists, sections, reports }: Contents): JSX.Element {
  const app = useApp();
  const item = (step: Step, detail?: string): MenuItem => ({
    label: step.label,
    detail,
    onPress: () => app.follow(step),
  });
  const places = [
    { label: "Loans desk", onPress: () => app.go({ is: "desk" }) },
    { label: "Journals", onPress: () => app.go({ is: "journals" }) },
    item({ label: "Add a shelf", scanning: "shelf" }),
    item({ label: "Check the stock", scanning: "stock" }),
    ...lists.map(({ name, title }) => ({ label: title, onPress: () => app.go({ is: "list", list: name }) })),
    item({ label: "Dashboard", screen: "dashboard" }),
    item({ label: "Letters", screen: "letters" }),
    item({ label: "Import a file", screen: "import" }),
    item({ label: "Export", screen: "export" }),
  ];
  const fold = (heading: string, items: readonly MenuItem[]): JSX.Element => (
    <details key={heading}>
      <summary>{heading}</summary>
      <MenuList items={items} />
    </details>
  );
  return (
    <>
      <div class="tiles">
        <MenuList items={places} />
      </div>
      <section aria-label="Forms" class="folds">
        <h2 class="caption">Forms</h2>
        {sections.map(({ heading, actions }) =>
          fold(
            heading,
            actions.map(({ title, action, summary }) => item({ label: title, action }, summary)),
          ),
        )}
      </section>
      <section aria-label="Reports" class="stack close">
        <h2 class="caption">Reports</h2>
        {[...groupBy(reports, (report) => report.heading)].map(([heading, its]) => (
          <div key={heading} class="report-group">
            <h3>{heading}</h3>
            <MenuList items={its.map(({ title, name }) => item({ label: title, report: name }))} />
          </div>
        ))}
      </section>
    </>
  );
}

export function MoreScreen(): JSX.Element {
  return (
    <Loaded call="contents" sent={{}} once>
      {(contents) => (
        <>
          <Heading title="More" />
          <Menus {...contents} />
          <StatusSheetLink />
        </>
      )}
    </Loaded>
  );
}
