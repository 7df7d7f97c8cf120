// The order in which things of different areas are shown, where it is not the order of the areas themselves.
// Nothing has to be added here: whatever is not named follows those that are.
import type { ActionName, ReportName } from "../../engine/names";

export const TAB_ORDER = [
  "Requests",
  "Agents",
  "Funds",
  "Bills",
  "Catalogue",
  "Journals",
  "Members",
  "Loans",
  "Letters",
  "Bill lines",
  "Credit notes",
  "Advances",
  "Payments",
  "Ledger",
  "Rates",
  "Suggestions",
  "Decisions",
  "Quotations",
  "Receipts",
  "Returns",
  "Withdrawals",
  "Stock checks",
  "Holdings",
  "Claims",
  "Journal orders",
  "Holds",
  "Reserves",
  "Fines",
  "Loan log",
  "Terms",
  "Categories",
  "Subjects",
  "Archive",
  "History",
  "Templates",
  "Staff",
];

export const ACTION_ORDER = {
  Funds: ["save-fund", "change-allocation", "transfer-allocation", "change-fund", "split-funds"],
  "The library": ["save-agent", "save-subject", "save-staff", "save-settings", "repair"],
} satisfies Record<string, ActionName[]>;

export const REPORT_ORDER = {
  Requests: ["search"],
  Agents: ["pending-orders", "agents", "delivery-times", "deliveries"],
  "Funds and bills": ["funds", "fund-activity"],
  Accessions: ["arrivals", "subjects", "additions", "new-publications", "register"],
  "The whole": ["today"],
} satisfies Record<string, ReportName[]>;

export const LETTER_ORDER = [
  "enquiry",
  "order",
  "first-reminder",
  "second-reminder",
  "cancellation",
  "amendment",
  "return",
  "thanks",
  "claim",
  "second-claim",
  "third-claim",
  "purchase-request",
  "sanction",
  "receipt-voucher",
  "payment-slip",
  "advance-slip",
  "adjustment-slip",
  "acknowledgement",
  "arrival",
  "unavailable",
  "rejected",
  "statement",
  "declined",
  "link",
];

export const SETTING_ORDER = [
  "The library",
  "Requests",
  "Delivery periods",
  "Selection committee",
  "Money",
  "Vouchers and slips",
  "Catalogue",
  "Journals",
  "Loans",
  "Closed days and penalties",
  "Letters",
  "Readers",
  "Status sheet",
];

export const LIST_ORDER = ["agents", "funds", "rates", "members", "staff"];

/** Within each of Today's groups. */
export const TODAY_ORDER = [
  "damage",
  "triggers",
  "unreadable requests",
  "upkeep",
  "requests",
  "suggestions",
  "journals",
  "agents",
  "routine",
  "money owed",
  "years",
];

/** Puts the named items first, in the order of `names`. Throws on an unknown name, to catch typos. */
export function inDisplayOrder<T>(
  items: readonly T[],
  names: readonly string[],
  nameOf: (item: T) => string,
): T[] {
  const named = names.map((name): T => {
    const item = items.find((one) => nameOf(one) === name);
    if (item === undefined) throw new Error(`The display order names “${name}”, which no area declares`);
    return item;
  });
  return [...named, ...items.filter((item) => !named.includes(item))];
}
