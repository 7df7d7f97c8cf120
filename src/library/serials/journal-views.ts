// What the check-in box and a journal's card show.
import type { CallContext } from "../../engine/call-context";
import type { Step } from "../../engine/protocol";
import { unlessRefused } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import { groupBy, present } from "../../values/lists";
import { showMoney } from "../../values/money";
import { counted, joined } from "../../values/text";
import { agents } from "../agents/agents";
import { awaitsBill, periodsOf } from "../buying/orders/journal-orders";
import { ofSubscription, writePurchase } from "../buying/orders/purchase";
import { comingNext, ISSUE_STATUSES, issuesOf, type IssueStatus } from "./issues";
import { issueName } from "./labels";
import { pricingReads } from "./pricing";
import {
  everyJournal,
  getSubscription,
  journalReads,
  RHYTHMS,
  SOURCES,
  subscriptions,
} from "./subscriptions";

/** How many coming issues the check-in box offers: enough for a weekly whose post has piled up. */
const COMING = 6;

export interface JournalOption {
  readonly value: string;
  readonly label: string;
  readonly detail: string;
  /** `id` is the issue in the form that actions accept in their `issues` field. */
  readonly coming: readonly { readonly id: string; readonly name: string }[];
}

export function journals(context: CallContext): { journals: JournalOption[] } {
  const records = read(context, everyJournal);
  return {
    journals: records.readable(subscriptions).map((journal) => ({
      value: journal.code,
      label: journal.title,
      detail: joined([journal.code, journal.issn, journal.stoppedOn && "stopped"], " · "),
      coming: comingNext(unlessRefused(() => issuesOf(records, journal)) ?? [])
        .slice(0, COMING)
        .map((one) => ({
          id: `${one.volume}:${one.issue}`,
          name: `${issueName(one)}, of ${records.show(one.expected)}`,
        })),
    })),
  };
}

export interface JournalCard {
  readonly code: string;
  readonly title: string;
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly steps: readonly Step[];
  /** The latest first. */
  readonly volumes: readonly {
    readonly heading: string;
    readonly issues: readonly {
      readonly id: string;
      readonly issue: string;
      readonly status: IssueStatus;
      readonly words: string;
    }[];
  }[];
}

export function journalCard(context: CallContext, wanted: string): JournalCard {
  const records = read(context, [...journalReads(wanted), ...pricingReads(wanted)]);
  const journal = getSubscription(records, wanted);
  const { code, title, issn, agent, rhythm, issuesPerYear, until, stoppedOn } = journal;
  const its = periodsOf(records, code);
  const [values, request] = [{ subscription: code }, writePurchase(ofSubscription(code))];
  const isOwing = its.some((period) => awaitsBill(period) && period.fund);
  const volumes = [...groupBy(unlessRefused(() => issuesOf(records, journal)) ?? [], (one) => one.volume)];
  return {
    code,
    title,
    facts: present([
      ["Code", joined([code, issn && `ISSN ${issn}`])] as const,
      [
        "From",
        joined([records.find(agents, agent)?.name ?? agent, SOURCES.get(journal.source)?.toLowerCase()]),
      ] as const,
      [
        "Comes",
        (rhythm && RHYTHMS.get(rhythm)) ?? (issuesPerYear ? `${issuesPerYear} a year` : "Irregularly"),
      ] as const,
      [stoppedOn ? "Stopped on" : "Runs until", records.show(stoppedOn ?? until)] as const,
      ...its
        .slice(-2)
        .map(
          ({ order, price, billed, cost }) =>
            price &&
            ([
              `Order ${order}`,
              `${showMoney(price)}, ${billed ? `billed at ${showMoney(cost)}` : "not billed"}`,
            ] as const),
        ),
      journal.note !== null && (["Note", journal.note] as const),
    ]),
    steps: present<Step>([
      { label: "Check in by number", action: "check-in", values },
      { label: "Edit", action: "save-subscription", values: { code } },
      { label: "Claim", action: "send-claims", values: { subscriptions: [code] } },
      isOwing && { label: "Enter its bill", action: "enter-bill", values: { request } },
      isOwing && { label: "Pay an advance", action: "pay-advance", values: { request } },
      { label: "Renew", action: "renew-subscription", values },
      !stoppedOn && { label: "Stop", action: "stop-subscription", values },
    ]),
    volumes: volumes.reverse().map(([volume, issues]) => ({
      heading: `${issues[0]?.year ?? ""}, vol. ${volume}`,
      issues: issues.map(({ issue, status, expected, note }) => ({
        id: `${volume}:${issue}`,
        issue,
        status,
        words: joined([
          issueName({ volume, issue }),
          records.show(expected),
          ISSUE_STATUSES.get(status)?.toLowerCase(),
          !!note?.claims && counted(note.claims, "claim"),
        ]),
      })),
    })),
  };
}
