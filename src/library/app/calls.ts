// Everything that a screen or the command line can ask of the script. Their types come from this list.
import type { Action } from "../../engine/action";
import { describeAction, describeFields, filterFields, openForm, refillForm } from "../../engine/form";
import { workOffOutbox } from "../../engine/letters/outbox";
import { perform, preview, type Submission } from "../../engine/perform";
import type { Screen } from "../../engine/ports";
import type { Answer, Form, FormField, Values } from "../../engine/protocol";
import { refuse } from "../../engine/refusal";
import { type Report, runReport } from "../../engine/report";
import { putInTab } from "../../engine/report-tab";
import { setUp, setUpForm } from "../../engine/set-up/set-up";
import { read } from "../../engine/storage/load";
import type { Workbook } from "../../engine/workbook";
import { listed } from "../../values/text";
import { card } from "../buying/requests/card";
import { journalCard, journals } from "../serials/journal-views";
import { blueprint } from "./blueprint";
import { ACTIONS, REPORT_GROUPS, REPORTS } from "./contents";
import { dashboard, dashboardReads } from "./dashboard";
import { importForm, importRows, previewImport, startImport } from "./imports/imports";
import { checkInstallation } from "./installation/check-installation";
import { letterPages, outbox } from "./letters/letter-views";
import { LISTS, showList } from "./lists";
import { selection, several } from "./search/found";
import { find } from "./search/search-views";
import { statusFile } from "./status-sheet/status-file";
import { withStatusSheet } from "./status-sheet/status-set-up";
import { TABLE_NAMES, tableCells } from "./table-cells";
import { today, todayReads } from "./today/today";

function named<T extends { readonly name: string }>(what: string, all: readonly T[], name: string): T {
  return (
    all.find((one) => one.name === name) ??
    refuse(
      `There is no ${what} called ${name}. There are: ${listed(
        all.map((one) => one.name),
        "and",
        200,
      )}.`,
    )
  );
}

const action = (name: string): Action => named("action", Object.values(ACTIONS).flat(), name);
const report = (name: string): Report => named("report", REPORTS, name);

interface ReportHead {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly filters: readonly FormField[];
}

function reportHead({ name, title, summary }: Report, filters: FormField[]): ReportHead {
  return { name, title, summary, filters };
}

export interface Contents {
  readonly sections: readonly { readonly heading: string; readonly actions: readonly Form[] }[];
  readonly reports: readonly (ReportHead & { readonly heading: string })[];
  readonly tables: readonly string[];
  readonly lists: readonly { readonly name: string; readonly title: string }[];
}

/** What there is, for menus and help. It reads nothing. */
function contents(): Contents {
  return {
    sections: Object.entries(ACTIONS).map(([heading, actions]) => ({
      heading,
      actions: actions.map((one) => describeAction(one)),
    })),
    reports: Object.entries(REPORT_GROUPS).flatMap(([heading, its]) =>
      its.map((one) => ({ ...reportHead(one, describeFields(one.filters)), heading })),
    ),
    tables: TABLE_NAMES,
    lists: Object.entries(LISTS).map(([name, { title }]) => ({ name, title })),
  };
}

export const CALLS = {
  contents,
  setUpForm,
  setUp: (workbook: Workbook, sent: { input: Values; confirm?: boolean }) =>
    withStatusSheet(workbook, setUp(workbook, blueprint(), sent.input, sent.confirm === true)),
  checkInstallation,
  statusSheet: ({ ports }: Workbook) => ({ url: statusFile(ports)?.url ?? null }),

  form: (workbook: Workbook, sent: { action: string; values?: Values }) =>
    openForm(workbook, action(sent.action), sent.values),
  refill: (workbook: Workbook, sent: { action: string; values: Values; changed: string }) =>
    refillForm(workbook, action(sent.action), sent.values, sent.changed),
  preview: (workbook: Workbook, sent: { action: string; input: Values }) =>
    preview(workbook, action(sent.action), sent.input),
  do: (workbook: Workbook, sent: { action: string } & Submission) =>
    perform(workbook, action(sent.action), sent),

  reportForm: (workbook: Workbook, sent: { report: string }) =>
    reportHead(report(sent.report), filterFields(workbook, report(sent.report).filters)),
  report: (workbook: Workbook, sent: { report: string; filters?: Values; forPeople?: boolean }) =>
    runReport(workbook, report(sent.report), sent.filters ?? {}, sent.forPeople === true),
  reportToTab: (workbook: Workbook, sent: { report: string; filters?: Values; tabId: number }) =>
    putInTab(workbook, runReport(workbook, report(sent.report), sent.filters ?? {}, true), sent.tabId),

  today: (workbook: Workbook) => today(read(workbook, todayReads)),
  dashboard: (workbook: Workbook) => dashboard(read(workbook, dashboardReads)),
  card: (workbook: Workbook, sent: { request: string }) => card(workbook, sent.request),
  find: (workbook: Workbook, sent: { query: string }) => find(workbook, sent.query),
  several: (workbook: Workbook, sent: { requests: readonly string[] }) => several(workbook, sent.requests),
  selection: (workbook: Workbook, sent: { known?: string }) => selection(workbook, sent.known),
  list: (workbook: Workbook, sent: { list: string }) => showList(workbook, sent.list),

  journals,
  journal: (workbook: Workbook, sent: { code: string }) => journalCard(workbook, sent.code),

  importForm,
  startImport,
  previewImport,
  importRows,
  tableCells,

  outbox,
  letterPages: (workbook: Workbook, sent: { letters: readonly string[] }) => ({
    pages: letterPages(workbook, sent.letters),
  }),
  sendLetters: (workbook: Workbook) => workOffOutbox(workbook),

  openDialog(workbook: Workbook, sent: { screen: Screen; title: string; start?: Values }) {
    workbook.ports.windows.openDialog(sent.screen, sent.title, sent.start);
    return {};
  },
};

export type CallName = keyof typeof CALLS;
export type Sent<C extends CallName> =
  Parameters<(typeof CALLS)[C]> extends [Workbook, infer S] ? S : Record<string, never>;
export type Answered<C extends CallName> = Answer<ReturnType<(typeof CALLS)[C]>>;

export function dispatch(workbook: Workbook, name: string, sent: unknown): object {
  const [, call] =
    Object.entries(CALLS).find(([key]) => key === name) ?? refuse(`There is no call named ${name}.`);
  return call(workbook, sent as never);
}
