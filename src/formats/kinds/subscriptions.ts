import { folded } from "../../values/text";
import { countIn } from "../cells/counts";
import { holdsDate } from "../cells/dates";
import { bareTitle, oneLine } from "../cells/text";
import { textIn } from "../kind";
import { ISSN } from "./order-columns";
import { AGENT, asCount, asMoney, CURRENCY } from "./plain-columns";
import { alikeIn, asDate, asValue, cellByCell, plainKind, showing } from "./plain-kind";
import { column } from "./request-columns";

/** "Biweekly" and "biannual" are left out, since each has two meanings. */
const FREQUENCIES = new Map(
  Object.entries({
    semimonthly: 24,
    monthly: 12,
    bimonthly: 6,
    quarterly: 4,
    triannual: 3,
    halfyearly: 2,
    semiannual: 2,
    semiannually: 2,
    annual: 1,
    annually: 1,
    yearly: 1,
  }),
);

function issuesIn(cell: string): string | number {
  return (
    FREQUENCIES.get(folded(cell)) ??
    countIn(cell.replace(/ ?(issues?|times)? ?((a|per|\/) ?(year|yr|annum))?$/i, ""))
  );
}

const asNumbered = asValue((cell) => countIn(cell.replace(/^(vol(ume)?|v|issue|no)\.? ?(?=\d)/i, "")));

// KBART's first issue is the first one online, which may be a century old, so issues are not predicted from
// it.
export const subscriptionKind = plainKind({
  name: "subscriptions",
  noun: "subscription",
  about: "A table of journals, or a KBART title list. The agent and how often each comes can be filled in.",
  usuallyLacks: ["agent", "issuesPerYear", "firstDate", "until", "fund"],
  columns: [
    {
      ...column(
        "title",
        "Title",
        "(publication|journal|periodical|serial|magazine)(title|name) (name|title)(journal|periodical|magazine)",
        "title journal periodical magazine",
      ),
      read: asValue((cell) => oneLine(bareTitle(cell))),
    },
    ISSN,
    column("code", "Code", "(subscription|journal)?code"),
    AGENT,
    {
      ...column("issuesPerYear", "Issues a year", "(no)?issues(per|a)(year|annum) frequency periodicity"),
      read: asValue(issuesIn),
    },
    {
      ...column(
        "firstDate",
        "Date of the first issue",
        "firstdate datefirstissue firstissuedate",
        "(subscription)?(start(date|s)?|from)",
      ),
      fits: holdsDate,
      read: asDate,
    },
    {
      ...column("firstVolume", "First volume", "(first|start(ing)?)vol(ume)?", "vol(ume)?(no)?"),
      read: asNumbered,
    },
    {
      ...column("firstIssue", "First issue", "(first|start(ing)?)issue(no)?", "issue(no)?"),
      read: asNumbered,
    },
    {
      ...column("until", "Until", "until (subscription)?(end|expiry)(date|s)? to"),
      fits: holdsDate,
      read: asDate,
    },
    { ...column("graceDays", "Days of grace", "grace(days|period)? daysgrace"), read: asCount },
    {
      ...column("price", "Price", "(annual|subscription)?(price|cost|rate|amount) annualsubscription"),
      read: asMoney,
    },
    CURRENCY,
    column("fund", "Fund", "fund(code)? budget(code|head)"),
    {
      ...column("ended", "Last issue online", "datelastissueonline"),
      read: cellByCell((cell) => ({
        value: undefined,
        note: `Its last issue online is of ${cell}, so it may have ceased or moved.`,
      })),
    },
  ],
  finish({ values, ...rest }) {
    const often = folded(textIn(values, "issuesPerYear") ?? "");
    if (!/^(weekly|fortnightly|irregular)$/.test(often)) return { ...rest, values };
    return {
      ...rest,
      values: { ...values, issuesPerYear: null, rhythm: often === "irregular" ? null : often },
    };
  },
  summary: showing("title", "issn", "agent", "issuesPerYear", "price", "currency"),
  lookAlikes: alikeIn("code", "issn", "title"),
});
