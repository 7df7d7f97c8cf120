// All that the practice page can ask of its server. The page's types come from this list.
import * as v from "valibot";
import { messageOf, refuse } from "../../engine/refusal";
import { type Day, parseDay } from "../../values/days";
import { COUNT, TEXT } from "../google/service";
import { tabWithId } from "../google/sheets/ranges";
import type { Shown } from "../google/windows";
import type { PracticeCopy } from "../practice-copy";
import { dayAt, moveOn } from "./calendar";
import { gridView } from "./grid-view";
import { files, mail } from "./post";
import { statusView } from "./status-view";
import { visitors } from "./visitors";

export type FrameView = Omit<Shown, "html">;

/** How a run of the script ended, and the windows that it opened. */
export interface Ran {
  readonly reply?: unknown;
  readonly error?: string;
  readonly sidebar?: FrameView;
  readonly dialog?: FrameView;
}

export interface Overview {
  readonly user: string;
  readonly today: Day;
  readonly tabs: readonly { readonly id: number; readonly title: string }[];
  /** It changes whenever a tab, a file or the mail does. */
  readonly stamp: string;
}

function overview(copy: PracticeCopy): Overview {
  const { workbookId, tabs, drive, mailbox } = copy.google.state;
  return {
    user: copy.user,
    today: dayAt(copy, copy.now),
    tabs: tabs.filter(({ hidden }) => !hidden).map(({ id, title }) => ({ id, title })),
    stamp: [workbookId, ...[...tabs, drive, mailbox].map(({ revision }) => revision)].join(" "),
  };
}

function ending(copy: PracticeCopy, execute: () => unknown): Ran {
  try {
    return { reply: execute() };
  } catch (error) {
    return { error: messageOf(error) };
  } finally {
    for (const line of copy.google.last.logs) console.error(line);
  }
}

function run(copy: PracticeCopy, name: string, values: readonly unknown[]): Ran {
  const { windows } = copy.google;
  const before = { ...windows };
  const ended = ending(copy, () => copy.run(name, ...values));
  const opened = (where: "sidebar" | "dialog"): FrameView | undefined => {
    const shown = windows[where];
    if (!shown || shown === before[where]) return undefined;
    return { id: shown.id, title: shown.title, width: shown.width, height: shown.height };
  };
  return { ...ended, sidebar: opened("sidebar"), dialog: opened("dialog") };
}

interface PageCall<S, A> {
  readonly takes: v.GenericSchema<S>;
  readonly answer: (copy: PracticeCopy, sent: S) => A;
}

function pageCall<S, A>(
  takes: v.GenericSchema<S>,
  answer: (copy: PracticeCopy, sent: S) => A,
): PageCall<S, A> {
  return { takes, answer };
}

const NOTHING = v.object({});

export const PAGE_CALLS = {
  open: pageCall(NOTHING, (copy) => {
    copy.google.open(copy.user);
    return copy.google.windows.menus;
  }),
  overview: pageCall(NOTHING, overview),
  run: pageCall(v.object({ name: TEXT, values: v.array(v.unknown()) }), (copy, { name, values }) =>
    run(copy, name, values),
  ),
  visitors: pageCall(NOTHING, visitors),
  visit: pageCall(
    v.object({ account: TEXT, name: TEXT, values: v.array(v.unknown()) }),
    (copy, { account, name, values }) => ending(copy, () => copy.visit(account, name, ...values)),
  ),
  grid: pageCall(v.object({ tabId: COUNT, page: COUNT }), (copy, { tabId, page }) =>
    gridView(tabWithId(copy.google.state.tabs, tabId), page),
  ),
  select: pageCall(v.object({ tabId: COUNT, rows: v.array(v.tuple([COUNT, COUNT])) }), (copy, selection) => {
    copy.google.windows.selection = selection;
    return {};
  }),
  statusSheet: pageCall(
    v.object({ tabId: v.optional(COUNT), filter: v.record(TEXT, TEXT), page: COUNT }),
    statusView,
  ),
  files: pageCall(NOTHING, files),
  file: pageCall(v.object({ id: TEXT }), ({ google }, { id }) => {
    const { items } = google.state.drive;
    return (
      (Object.hasOwn(items, id) ? items[id] : undefined) ??
      refuse("There is no such file in this practice copy.")
    );
  }),
  mail: pageCall(NOTHING, mail),
  moveOn: pageCall(v.object({ to: TEXT }), (copy, { to }) =>
    moveOn(copy, parseDay(to) ?? refuse("Choose the date to move to.")),
  ),
};

export type PageCallName = keyof typeof PAGE_CALLS;
export type PageSent<C extends PageCallName> = Parameters<(typeof PAGE_CALLS)[C]["answer"]>[1];
export type PageAnswer<C extends PageCallName> = ReturnType<(typeof PAGE_CALLS)[C]["answer"]>;
