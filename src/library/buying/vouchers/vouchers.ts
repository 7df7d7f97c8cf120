// The default wording of the papers that an auditor asks for.
import { defineLetter } from "../../../engine/letters/kinds";
import {
  heading,
  officePaper,
  paragraph,
  reckoning,
  type Signer,
  table,
} from "../../../engine/letters/stationery";
import { BOOK_ITEM } from "../orders/agent-letters";
import { accountsSettings } from "./accounts";

const BILL = ["payee", "bill", "billDate", "total", "rate", "homeTotal", "sanctionedBy"] as const;
const LINE = [
  "request",
  "title",
  "order",
  "copies",
  "price",
  "terms",
  "net",
  "cost",
  "accessionNumbers",
] as const;

export type BillWords = Record<(typeof BILL)[number], string>;
export type LineWords = Record<(typeof LINE)[number], string | number | null>;

const LIBRARIAN = "{{signatory}}";
const SANCTIONER: Signer = ["Sanctioned by", "{{sanctionedBy}}"];

export const purchaseRequest = defineLetter({
  kind: "purchase-request",
  title: "Request for purchase",
  subject: "Request for purchase {{reference}}",
  prefix: (records) => records.settings(accountsSettings).purchasePrefix,
  internal: true,
  copies: 2,
  values: ["estimate", "estimateInWords", "sanctionedBy"],
  items: [...BOOK_ITEM, "requester", "copies", "price", "estimate", "fund"],
  blocks: officePaper(
    "Request for purchase",
    [
      paragraph("Your approval is sought to buy the books below for the library."),
      table(
        ["Request", 17, "{{item.request}}\n{{item.requester}}"],
        ["Author and title", 36, "{{item.book}}\n{{item.imprint}}"],
        ["Copies", 9, "{{item.copies}}"],
        ["Price a copy", 15, "{{item.price}}"],
        ["Estimate", 13, "{{item.estimate}}"],
        ["Fund", 10, "{{item.fund}}"],
      ),
      heading("Estimated cost: {{estimate}}\n{{estimateInWords}}"),
    ],
    [
      ["Requested by", LIBRARIAN],
      ["Approved  /  Not approved", "{{sanctionedBy}}"],
    ],
  ),
});

export const sanction = defineLetter({
  kind: "sanction",
  formerly: ["1ae2wmbr"],
  title: "Sanction and contingent bill",
  subject: "Sanction {{sanction}} for bill {{bill}}",
  prefix: (records) => records.settings(accountsSettings).sanctionPrefix,
  internal: true,
  copies: 3,
  values: [
    ...BILL,
    "sanction",
    "sanctionDate",
    "funds",
    "lines",
    "charges",
    "discount",
    "credited",
    "advance",
    "net",
    "netInWords",
  ],
  items: LINE,
  blocks: officePaper(
    "Sanction and contingent bill",
    [
      paragraph(
        "Sanction {{sanction}} of {{sanctionDate}} is given to pay for the books below.\nBill: {{bill}} of {{billDate}}\nPayee: {{payee}}",
      ),
      table(
        ["Order and request", 19, "{{item.order}}\n{{item.request}}"],
        ["Title", 33, "{{item.title}}"],
        ["Copies", 9, "{{item.copies}}"],
        ["Price a copy", 19, "{{item.price}}\n{{item.terms}}"],
        ["Amount", 20, "{{item.net}}"],
      ),
      reckoning(
        ["Books, as above", "{{lines}}"],
        ["Add postage, tax and other charges", "{{charges}}"],
        ["Less discount on the whole bill", "{{discount}}"],
        ["Total of the bill", "{{total}}"],
        ["Total in the library's currency ({{rate}})", "{{homeTotal}}"],
        ["Less credit notes", "{{credited}}"],
        ["Less advances and other sums already paid", "{{advance}}"],
      ),
      heading("Net payable: {{net}}\n{{netInWords}}"),
      paragraph("The cost of the books is borne by:\n{{funds}}"),
    ],
    [["Prepared by", LIBRARIAN], SANCTIONER],
  ),
});

export const receiptVoucher = defineLetter({
  kind: "receipt-voucher",
  title: "Certified receipt voucher",
  subject: "Certified receipt voucher {{reference}} for bill {{bill}}",
  prefix: (records) => records.settings(accountsSettings).voucherPrefix,
  internal: true,
  copies: 3,
  values: [...BILL, "advance", "credited", "earlier"],
  items: LINE,
  blocks: officePaper(
    "Certified receipt voucher",
    [
      paragraph("For bill {{bill}} of {{billDate}}, amounting to {{homeTotal}}.\nSupplier: {{payee}}"),
      table(
        ["Order and request", 19, "{{item.order}}\n{{item.request}}"],
        ["Title", 34, "{{item.title}}"],
        ["Copies", 9, "{{item.copies}}"],
        ["Accession numbers", 22, "{{item.accessionNumbers}}"],
        ["Cost", 16, "{{item.cost}}"],
      ),
      paragraph(
        [
          "It is certified that:",
          "1. The copies with accession numbers were received in good condition and entered in our stock.",
          "2. The prices charged are the publishers' current prices.",
          "3. The rate of exchange is correct ({{rate}}).",
          "4. The discount is as agreed with the supplier.",
          "5. {{earlier}} Set against it are credit notes of {{credited}} and advances of {{advance}}.",
        ].join("\n"),
      ),
    ],
    [
      ["Certified by", LIBRARIAN],
      ["Countersigned by", "{{sanctionedBy}}"],
    ],
  ),
});
