// The office that pays: whom vouchers and slips are addressed to, and how funds are named to it.
import * as field from "../../../engine/fields";
import type { Addressee } from "../../../engine/letters/draft-letter";
import type { Records } from "../../../engine/records";
import { defineSettings, setting } from "../../../engine/settings";
import { groupBy, unique } from "../../../values/lists";
import { type Money, showMoney, sum } from "../../../values/money";
import { joined } from "../../../values/text";
import { prefixField } from "../../common/numbering";
import { type Fund, funds } from "../../funds/funds";
import type { Stake } from "../../funds/ledger";
import { apportion } from "../../funds/shares";

export const accountsSettings = defineSettings("Vouchers and slips", {
  accountsName: setting(
    field.text("They are addressed to", {
      most: 150,
      help: "A fund's own department and address follow this.",
    }),
    "The Accounts Officer",
  ),
  accountsEmail: setting(
    field.email("And mailed to", { help: "Left empty, they wait to be printed and signed." }),
    null,
  ),
  sanctionedBy: setting(
    field.text("Purchases are sanctioned by", { most: 150, help: "A name or a post." }),
    "Sanctioning Authority",
  ),
  purchasePrefix: setting(prefixField("Requests for purchase begin"), "RFP"),
  sanctionPrefix: setting(prefixField("Sanctions begin"), "SAN"),
  voucherPrefix: setting(prefixField("Receipt vouchers begin"), "CRV"),
  slipPrefix: setting(prefixField("Slips begin"), "SLIP"),
});

/** Totals by fund, in the year in which each amount was spent, even if that year has since been closed. */
function amountsByFund(records: Records, stakes: readonly Stake[]): { fund: Fund; amount: Money }[] {
  const parts = stakes.flatMap(({ year, amount, ...funding }) =>
    year ? apportion(funding, amount).map((part) => ({ ...part, year })) : [],
  );
  return [...groupBy(parts, ({ code, year }) => records.get(funds, [code, year]))].map(([fund, its]) => ({
    fund,
    amount: sum(
      its.map((part) => part.amount),
      records.library.currency,
    ),
  }));
}

/** A line for each fund that bears some of the cost. */
export function fundsInWords(records: Records, stakes: readonly Stake[]): string {
  const lines = amountsByFund(records, stakes).map(
    ({ fund, amount }) =>
      `${joined([`${fund.name} (${fund.code})`, fund.department, fund.year])}: ${showMoney(amount)}`,
  );
  return lines.join("\n");
}

/** Addresses a voucher or slip to accounts. If one department pays it all, uses that department's address. */
export function accountsFor(records: Records, stakes: readonly Stake[]): Addressee {
  const { accountsName, accountsEmail } = records.settings(accountsSettings);
  const [address = "", another] = unique(
    amountsByFund(records, stakes).map(({ fund }) => joined([fund.department, fund.address], "\n")),
  );
  return {
    code: null,
    name: accountsName,
    address: another === undefined ? address : "",
    email: accountsEmail,
  };
}
