// The script's entry points. The build gives each export a top-level function, and any page of the script can
// call any of those. So there are few, and each that touches the workbook first checks who is calling.
import { answer } from "./engine/answer";
import { refuse } from "./engine/refusal";
import { retireIfSuperseded } from "./engine/set-up/triggers";
import { upgrading } from "./engine/set-up/upgrade";
import type { Workbook } from "./engine/workbook";
import { activeUser, effectiveUser, signedInEditor, type TriggerEvent, triggerIdOf } from "./google/callers";
import { googlePorts, logError, requireAllPermissions } from "./google/ports";
import { addMenu, requesterPage, showSidebar } from "./google/windows";
import { blueprint } from "./library/app/blueprint";
import { dispatch } from "./library/app/calls";
import { LETTER_KINDS, TABLES } from "./library/app/contents";
import { finishMorningRun, morningRun } from "./library/app/morning-run";
import { dispatchForReader } from "./library/app/readers/reader-calls";
import { frequentRun } from "./library/app/status-sheet/refresh";

function anybodysWorkbook(): Omit<Workbook, "user"> {
  return { ports: googlePorts(), tables: TABLES, letterKinds: LETTER_KINDS };
}

/** Staff are the workbook's editors, whom Google has let in. */
function staffWorkbook(user = signedInEditor()): Workbook {
  if (!user)
    refuse(
      "Shelfward cannot tell that you are staff. Open the workbook signed in to one Google account that may edit it.",
    );
  return { ...anybodysWorkbook(), user };
}

function upToDate(workbook: Workbook, job: (workbook: Workbook) => object): object {
  return upgrading(workbook, blueprint, () => job(workbook));
}

/** A failure is thrown, so that Google mails it to the trigger's owner. */
function runTrigger(event: TriggerEvent | undefined, job: (workbook: Workbook) => object): string {
  const [ports, id] = [googlePorts(), triggerIdOf(event)];
  if (id && retireIfSuperseded(ports, id))
    return JSON.stringify({ ok: true, message: "Another account's triggers have taken over." });
  return JSON.stringify({
    ...upToDate(staffWorkbook(id ? effectiveUser() : signedInEditor()), job),
    ok: true,
  });
}

/** Runs with no authority, so it only makes the menu. */
export function onOpen(): void {
  addMenu([
    ["Open Shelfward", "openSidebar"],
    ["Loans desk", "openDesk"],
    ["Dashboard", "openDashboard"],
    ["Import a file", "openImport"],
    ["Export", "openExport"],
    null,
    ["Check the workbook", "openCheck"],
    ["Settings", "openSettings"],
    ["Set up", "openSetUp"],
    ["Check installation", "openInstallation"],
  ]);
}

export function openSidebar(): void {
  staffWorkbook();
  showSidebar({});
}

export function openDesk(): void {
  staffWorkbook();
  showSidebar({ desk: true });
}

export function openDashboard(): void {
  staffWorkbook().ports.windows.openDialog("dashboard", "Dashboard", {});
}

export function openImport(): void {
  staffWorkbook().ports.windows.openDialog("import", "Import a file", {});
}

export function openExport(): void {
  staffWorkbook().ports.windows.openDialog("export", "Export", {});
}

export function openCheck(): void {
  staffWorkbook().ports.windows.openDialog("print", "Check the workbook", { report: "check" });
}

export function openSettings(): void {
  staffWorkbook().ports.windows.openDialog("form", "Settings", { action: "save-settings" });
}

export function openSetUp(): void {
  // The caller's name is one of the permissions, so they come first. Asking touches nothing of the library's.
  requireAllPermissions();
  staffWorkbook().ports.windows.openDialog("set-up", "Set up Shelfward", {});
}

export function openInstallation(): void {
  requireAllPermissions();
  staffWorkbook().ports.windows.openDialog("installation", "Check installation", {});
}

/** The one door for the staff's screens. Both ways it is JSON, since a single Date would empty a whole reply. */
export function call(name: string, sent: string): string {
  return JSON.stringify(
    answer(
      () => upToDate(staffWorkbook(), (workbook) => dispatch(workbook, name, JSON.parse(sent))),
      logError,
    ),
  );
}

/** The requester page. It is the same empty page for everybody. */
export function doGet(event?: { parameter?: { key?: unknown } }): GoogleAppsScript.HTML.HtmlOutput {
  const key = event?.parameter?.key;
  return requesterPage(typeof key === "string" ? key.slice(0, 1000) : "");
}

/** The one door for the requester page. */
export function visit(name: unknown, sent: unknown): string {
  return JSON.stringify(
    answer(() => dispatchForReader(anybodysWorkbook(), activeUser(), name, sent, logError), logError),
  );
}

export function runMorning(event?: TriggerEvent): string {
  return runTrigger(event, morningRun);
}

export function runOutbox(event?: TriggerEvent): string {
  return runTrigger(event, (workbook) => finishMorningRun(workbook) ?? frequentRun(workbook));
}
