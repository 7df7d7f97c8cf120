// The short lists that staff keep, each row a button that opens its form.
import { ROLES, staff } from "../../engine/auth/staff";
import type { CallContext } from "../../engine/call-context";
import { whole } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import type { Table } from "../../engine/table";
import { showMoney } from "../../values/money";
import { byNumber, joined } from "../../values/text";
import { AGENT_KINDS, agents } from "../agents/agents";
import { subjects } from "../common/subjects";
import { funds } from "../funds/funds";
import { availableOf } from "../funds/ledger";
import { rates } from "../funds/rates";
import { members } from "../loans/tables";

export interface List {
  readonly title: string;
  readonly empty: string;
  readonly add: Step;
  /** A row's label is its step's. */
  readonly rows: readonly { readonly step: Step; readonly detail: string }[];
}

interface ListOf<R> {
  readonly table: Table<R>;
  readonly title: string;
  readonly empty: string;
  readonly action: string;
  readonly order: (a: R, b: R) => number;
  readonly row: (
    row: R,
    records: Records,
  ) => { label: string; detail: string; values: Record<string, string> };
}

function list<R>({ table, title, empty, action, order, row }: ListOf<R>): {
  title: string;
  show(context: CallContext): List;
} {
  return {
    title,
    show(context) {
      const records = read(context, [whole(table)]);
      const rows = records
        .readable(table)
        .sort(order)
        .map((one) => row(one, records));
      const add = { label: `Add ${/^[aeiou]/.test(table.noun) ? "an" : "a"} ${table.noun}`, action };
      return {
        title,
        empty,
        add,
        rows: rows.map(({ label, detail, values }) => ({ detail, step: { label, action, values } })),
      };
    },
  };
}

export const LISTS = {
  agents: list({
    table: agents,
    title: "Agents",
    empty: "Add the booksellers that you buy from. Regular ones get every enquiry.",
    action: "save-agent",
    order: (a, b) => byNumber(a.name, b.name),
    row: ({ code, name, kind, city, retired }) => ({
      label: name,
      detail: joined([code, retired ? "Retired" : AGENT_KINDS.get(kind), city], " · "),
      values: { code },
    }),
  }),
  funds: list({
    table: funds,
    title: "Funds",
    empty: "Add a fund with this year's allocation. Orders are committed against it.",
    action: "save-fund",
    order: (a, b) => byNumber(b.year, a.year) || byNumber(a.name, b.name),
    row: (fund) => ({
      label: fund.name,
      detail: `${fund.code} · ${fund.year} · ${showMoney(availableOf(fund))} available`,
      values: { code: fund.code, year: fund.year },
    }),
  }),
  rates: list({
    table: rates,
    title: "Rates",
    empty: "Add a rate before you order in a foreign currency.",
    action: "save-rate",
    order: (a, b) => byNumber(b.date, a.date) || byNumber(a.currency, b.currency),
    row: ({ currency, rate, per, date, source }, records) => ({
      label: `${per} ${currency} = ${rate} ${records.library.currency}`,
      detail: joined([`From ${records.show(date)}`, source], " · "),
      values: { currency },
    }),
  }),
  members: list({
    table: members,
    title: "Members",
    empty: "Add those who may borrow, or import them.",
    action: "save-member",
    order: (a, b) => byNumber(a.name, b.name),
    row: ({ number, name, category }) => ({
      label: name,
      detail: joined([number, category], " · "),
      values: { number },
    }),
  }),
  staff: list({
    table: staff,
    title: "Staff",
    empty: "Nobody has a role, so every editor may do everything.",
    action: "save-staff",
    order: (a, b) => byNumber(a.email, b.email),
    row: ({ email, name, role }) => ({
      label: name ?? email,
      detail: joined([ROLES.get(role), name && email], " · "),
      values: { email },
    }),
  }),
  subjects: list({
    table: subjects,
    title: "Subject groups",
    empty: "Subject groups are optional. Each numbers its own order lines.",
    action: "save-subject",
    order: (a, b) => byNumber(a.name, b.name),
    row: ({ code, name }) => ({ label: name, detail: code, values: { code } }),
  }),
};

export function showList(context: CallContext, name: string): List {
  const found =
    Object.entries(LISTS).find(([key]) => key === name) ?? refuse(`There is no list called ${name}.`);
  return found[1].show(context);
}
