// The default wording of the three routing slips to accounts.
import { defineLetter } from "../../../engine/letters/kinds";
import type { Records } from "../../../engine/records";
import { facts, officePaper, paragraph, type Signer, table } from "../../../engine/letters/stationery";
import { ON_ORDER_ITEM } from "../orders/agent-letters";
import { accountsSettings } from "./accounts";

const slip = {
  internal: true,
  copies: 2,
  prefix: (records: Records): string => records.settings(accountsSettings).slipPrefix,
};

const SIGNERS: readonly Signer[] = [
  ["Sent by", "{{signatory}}"],
  ["Received in accounts by", "Name:"],
];

const PAYMENT = ["payee", "amount", "amountInWords", "funds"] as const;

export const paymentSlip = defineLetter({
  ...slip,
  kind: "payment-slip",
  formerly: ["61uj7c90", "3dubhp3l"],
  ifTakenBack: "Please do not pay the bill on these papers.",
  title: "Slip to pay a bill",
  subject: "Bill {{bill}} for payment: slip {{reference}}",
  values: [
    ...PAYMENT,
    "bill",
    "billDate",
    "total",
    "rate",
    "homeTotal",
    "credited",
    "advance",
    "sanction",
    "voucher",
  ],
  items: [],
  blocks: officePaper(
    "Routing slip: please pay this bill",
    [
      facts(
        ["Bill", "{{bill}} of {{billDate}}, for {{total}}"],
        ["In our currency", "{{homeTotal}} ({{rate}})"],
        ["Less", "Credit notes {{credited}}\nAdvances and other sums already paid {{advance}}"],
        ["Pay to", "{{payee}}"],
        ["Amount to pay", "{{amount}}\n{{amountInWords}}"],
        ["Cost borne by", "{{funds}}"],
        ["Enclosed", "The bill\nSanction {{sanction}}\nCertified receipt voucher {{voucher}}"],
      ),
      paragraph("Please tell the library the number and date of the cheque or transfer."),
    ],
    SIGNERS,
  ),
});

export const advanceSlip = defineLetter({
  ...slip,
  kind: "advance-slip",
  ifTakenBack: "Please do not pay the advance. If it has been paid, tell the library.",
  title: "Slip to pay an advance",
  subject: "Advance for payment: slip {{reference}}",
  values: [...PAYMENT, "invoice"],
  items: [...ON_ORDER_ITEM, "price"],
  blocks: officePaper(
    "Routing slip: please pay this advance",
    [
      facts(
        ["Pay to", "{{payee}}"],
        ["Amount", "{{amount}}\n{{amountInWords}}"],
        ["Debit to", "{{funds}}"],
        ["Pro forma invoice", "{{invoice}}"],
      ),
      table(
        ["Our order", 22, "{{item.order}}\n{{item.orderDate}}"],
        ["Request", 11, "{{item.request}}"],
        ["Author and title", 37, "{{item.book}}"],
        ["Copies", 10, "{{item.copies}}"],
        ["Price a copy", 20, "{{item.price}}"],
      ),
      paragraph(
        "The supplier asks for payment before despatch. A slip to adjust this advance will follow when the books arrive.",
      ),
    ],
    SIGNERS,
  ),
});

export const adjustmentSlip = defineLetter({
  ...slip,
  kind: "adjustment-slip",
  formerly: ["6keg98mp"],
  title: "Slip to adjust an advance",
  subject: "Advance for adjustment: slip {{reference}}",
  values: [],
  items: [...ON_ORDER_ITEM, "agent", "accessionNumbers", "due", "advance", "slips", "fund"],
  blocks: officePaper(
    "Routing slip: please adjust this advance",
    [
      paragraph(
        "The books or journals below, which were paid for in advance, have been received and entered in our stock.",
      ),
      table(
        ["Order and supplier", 22, "{{item.order}}\n{{item.agent}}"],
        ["Author and title", 31, "{{item.book}}"],
        ["Copies", 12, "{{item.copies}} received\n{{item.due}} still due"],
        ["Accession numbers", 14, "{{item.accessionNumbers}}"],
        ["Advance", 21, "{{item.advance}}\n{{item.slips}}\nFund {{item.fund}}"],
      ),
      paragraph(
        "Please adjust the advance against the supplier's bill. No second payment is due for what it covers.",
      ),
    ],
    SIGNERS,
  ),
});
