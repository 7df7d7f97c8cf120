// Every call that a screen or the command line can make to the script. Callers take their types from here.
import type { Action } from "../../engine/action";
import type { CallContext } from "../../engine/call-context";
import { describeAction, describeFields, filterFields, openForm, refillForm } from "../../engine/form";
import { workOffOutbox } from "../../engine/letters/outbox";
import type { ActionName, ReportName } from "../../engine/names";
import { perform, preview, type Submission } from "../../engine/perform";
import type { DialogStart, Screen } from "../../engine/ports";
import type { Answer, Form, FormField, Values } from "../../engine/protocol";
import { refuse } from "../../engine/refusal";
import { type Report, runReport } from "../../engine/report";
import { putInTab } from "../../engine/report-tab";
import { setUp, setUpForm } from "../../engine/set-up/set-up";
import { read } from "../../engine/storage/load";
import { listed } from "../../values/text";
import type { StaffList } from "../common/staff-list";
import { journalCard, journals } from "../serials/journal-views";
import { stockProgress } from "../stock/check-stock";
import { canBeWithdrawn } from "../stock/withdraw";
import { LISTS } from "./areas";
import { blueprint } from "./blueprint";
import { ACTIONS, REPORT_GROUPS, REPORTS } from "./contents";
import { dashboard, dashboardReads } from "./dashboard";
import { importForm, importRows, previewImport, startImport } from "./imports/imports";
import { checkInstallation } from "./installation/check-installation";
import { letterPages, outbox } from "./letters/letter-views";
import { several } from "./search/found";
import { find } from "./search/search-views";
import { selection, showCard } from "./show-card";
import { statusFile } from "./status-sheet/status-file";
import { withStatusSheet } from "./status-sheet/status-set-up";
import { TABLE_NAMES, tableCells } from "./table-cells";
import { today, todayReads } from "./today";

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
const list = (name: string): StaffList => named("list", LISTS, name);

interface ReportHead {
  readonly name: ReportName;
  readonly title: string;
  readonly summary: string;
  readonly filters: readonly FormField[];
}

function reportHead({ name, title, summary }: Report, filters: FormField[]): ReportHead {
  return { name, title, summary, filters };
}

export interface Contents {
  readonly sections: readonly {
    readonly heading: string;
    readonly actions: readonly (Form & { readonly action: ActionName })[];
  }[];
  readonly reports: readonly (ReportHead & { readonly heading: string })[];
  readonly tables: readonly string[];
  readonly lists: readonly { readonly name: string; readonly title: string }[];
}

/** Lists the actions, reports, tables and staff lists, for menus and help. Does not read the workbook. */
function contents(): Contents {
  return {
    sections: Object.entries(ACTIONS).map(([heading, actions]) => ({
      heading,
      actions: actions.map((one) => ({ ...describeAction(one), action: one.name })),
    })),
    reports: Object.entries(REPORT_GROUPS).flatMap(([heading, its]) =>
      its.map((one) => ({ ...reportHead(one, describeFields(one.filters)), heading })),
    ),
    tables: TABLE_NAMES,
    lists: LISTS.map(({ name, title }) => ({ name, title })),
  };
}

export const CALLS = {
  contents,
  setUpForm: (context: CallContext) => setUpForm(context, blueprint()),
  setUp: (context: CallContext, sent: { input: Values; confirm?: boolean }) =>
    withStatusSheet(context, setUp(context, blueprint(), sent.input, sent.confirm === true)),
  checkInstallation,
  statusSheet: ({ ports }: CallContext) => ({ url: statusFile(ports)?.url ?? null }),

  form: (context: CallContext, sent: { action: ActionName; values?: Values }) =>
    openForm(context, action(sent.action), sent.values),
  refill: (context: CallContext, sent: { action: ActionName; values: Values; changed: string }) =>
    refillForm(context, action(sent.action), sent.values, sent.changed),
  preview: (context: CallContext, sent: { action: ActionName; input: Values }) =>
    preview(context, action(sent.action), sent.input),
  do: (context: CallContext, sent: { action: ActionName } & Submission) =>
    perform(context, action(sent.action), sent),

  reportForm: (context: CallContext, sent: { report: ReportName }) =>
    reportHead(report(sent.report), filterFields(context, report(sent.report).filters)),
  report: (context: CallContext, sent: { report: ReportName; filters?: Values; forPeople?: boolean }) =>
    runReport(context, report(sent.report), sent.filters ?? {}, sent.forPeople === true),
  reportToTab: (context: CallContext, sent: { report: ReportName; filters?: Values; tabId: number }) =>
    putInTab(context, runReport(context, report(sent.report), sent.filters ?? {}, true), sent.tabId),

  today: (context: CallContext) => today(read(context, todayReads)),
  dashboard: (context: CallContext) => dashboard(read(context, dashboardReads)),
  card: showCard,
  find: (context: CallContext, sent: { query: string }) => find(context, sent.query),
  several: (context: CallContext, sent: { requests: readonly string[] }) => several(context, sent.requests),
  selection: (context: CallContext, sent: { known?: string }) => selection(context, sent.known),
  list: (context: CallContext, sent: { list: string }) => list(sent.list).show(context),

  journals,
  journal: (context: CallContext, sent: { code: string }) => journalCard(context, sent.code),

  stockProgress,
  canBeWithdrawn,

  importForm,
  startImport,
  previewImport,
  importRows,
  tableCells,

  outbox,
  letterPages: (context: CallContext, sent: { letters: readonly string[] }) => ({
    pages: letterPages(context, sent.letters),
  }),
  sendLetters: (context: CallContext) => workOffOutbox(context),

  openDialog(context: CallContext, sent: { screen: Screen; title: string; start?: DialogStart }) {
    context.ports.windows.openDialog(sent.screen, sent.title, sent.start);
    return {};
  },
};

export type CallName = keyof typeof CALLS;
export type Sent<C extends CallName> =
  Parameters<(typeof CALLS)[C]> extends [CallContext, infer S] ? S : Record<string, never>;
export type Answered<C extends CallName> = Answer<ReturnType<(typeof CALLS)[C]>>;

export function dispatch(context: CallContext, name: string, sent: unknown): object {
  const [, call] =
    Object.entries(CALLS).find(([key]) => key === name) ?? refuse(`There is no call named ${name}.`);
  return call(context, sent as never);
}
