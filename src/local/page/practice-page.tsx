// The practice copy's page: the workbook beside the real sidebar. At /drive/ID it shows one file.
import { type ComponentChildren, type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { DateControl } from "./date-control";
import { Letters } from "./letters";
import { Mail } from "./mail";
import { ScriptMenu } from "./menu";
import { DriveFile } from "./paper";
import { RequesterView } from "./requester-view";
import { StatusSheet } from "./status-sheet";
import { type Practice, usePractice } from "./use-practice";
import { Dialog, Sidebar } from "./windows";
import { Workbook } from "./workbook";
import "./page.css";
import "./grid.css";
import "./post.css";

const VIEWS = ["Workbook", "Letters", "Mail", "Status sheet", "Requester page"] as const;
type View = (typeof VIEWS)[number];

function Banner({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <div class="banner">
      <h1>Practice copy</h1>
      <p>Nothing here reaches Google, and no mail is sent.</p>
      {children}
    </div>
  );
}

function Notice({ notice, tell }: Practice): JSX.Element {
  return (
    <div role="status" class="notice">
      {notice.length > 0 && (
        <>
          <p tabIndex={0}>{notice.join("\n")}</p>
          <button type="button" onClick={() => tell([])}>
            Dismiss
          </button>
        </>
      )}
    </div>
  );
}

function Header({
  practice,
  view,
  show,
}: {
  practice: Practice;
  view: View;
  show: (view: View) => void;
}): JSX.Element {
  // The sidebar cannot know that the date has jumped, so it is opened afresh.
  const moved = async (): Promise<void> =>
    practice.windows.sidebar ? practice.choose("openSidebar") : practice.refresh();
  return (
    <header>
      <Banner>
        {practice.overview && (
          <DateControl today={practice.overview.today} moved={moved} tell={practice.tell} />
        )}
      </Banner>
      <div class="toolbar">
        {practice.menus.map((menu) => (
          <ScriptMenu menu={menu} choose={(entryPoint) => void practice.choose(entryPoint)} />
        ))}
        <nav aria-label="Views">
          {VIEWS.map((one) => (
            <button type="button" aria-current={one === view} onClick={() => show(one)}>
              {one}
            </button>
          ))}
        </nav>
        <span>{practice.overview?.user}</span>
      </div>
    </header>
  );
}

function PracticePage(): JSX.Element {
  const practice = usePractice();
  const [view, show] = useState<View>("Workbook");
  const {
    overview,
    run,
    close,
    windows: { sidebar, dialog },
  } = practice;
  return (
    <>
      <Header practice={practice} view={view} show={show} />
      <div class="workspace">
        <main>
          <Notice {...practice} />
          {overview && <Workbook overview={overview} hidden={view !== "Workbook"} />}
          {overview && view === "Letters" && <Letters stamp={overview.stamp} />}
          {overview && view === "Mail" && <Mail stamp={overview.stamp} />}
          {overview && view === "Requester page" && (
            <RequesterView stamp={overview.stamp} changed={practice.refresh} />
          )}
          {overview && view === "Status sheet" && <StatusSheet stamp={overview.stamp} />}
        </main>
        {sidebar && (
          <Sidebar key={sidebar.id} view={sidebar} run={run} close={() => close("sidebar", sidebar.id)} />
        )}
      </div>
      {dialog && <Dialog key={dialog.id} view={dialog} run={run} close={() => close("dialog", dialog.id)} />}
    </>
  );
}

function FilePage({ id }: { id: string }): JSX.Element {
  return (
    <>
      <header>
        <Banner />
      </header>
      <main class="reading" tabIndex={0}>
        <DriveFile id={id} />
      </main>
    </>
  );
}

const fileId = /^\/drive\/([\w-]+)/.exec(location.pathname)?.[1];
render(fileId ? <FilePage id={fileId} /> : <PracticePage />, document.getElementById("app") ?? document.body);
