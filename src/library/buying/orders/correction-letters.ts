// The default wording of the letters that change an order after it has gone.
import { defineLetter } from "../../../engine/letters/kinds";
import { formalLetter, paragraph, table } from "../../../engine/letters/stationery";
import { numberSettings } from "../../common/numbering";
import { ON_ORDER_ITEM } from "./agent-letters";

const OUR_ORDER = ["Our order", 22, "{{item.order}}\n{{item.orderDate}}"] as const;

export const amendment = defineLetter({
  kind: "amendment",
  title: "Amendment",
  subject: "Amendment {{reference}} to an order from {{library}}",
  prefix: (records) => records.settings(numberSettings).amendmentPrefix,
  ifTakenBack: "The order stands as it was before.",
  copies: 2,
  values: [],
  items: [...ON_ORDER_ITEM, "was", "now"],
  blocks: formalLetter("Amendment to an order", [
    paragraph("Please amend our order for the book below."),
    table(
      OUR_ORDER,
      ["Request and book", 32, "{{item.request}}\n{{item.book}}"],
      ["It said", 23, "{{item.was}}"],
      ["It now says", 23, "{{item.now}}"],
    ),
    paragraph("All else on the order stands. This is not a new order: please do not supply the book twice."),
  ]),
});

export const returnLetter = defineLetter({
  kind: "return",
  title: "Return",
  subject: "Return {{reference}} from {{library}}",
  prefix: (records) => records.settings(numberSettings).returnPrefix,
  ifTakenBack: "We are keeping the copies, and ask for neither a replacement nor a credit.",
  copies: 2,
  values: ["reason"],
  items: [...ON_ORDER_ITEM, "bill", "asked"],
  blocks: formalLetter("Return of books", [
    paragraph("We are returning the copies below."),
    table(
      OUR_ORDER,
      ["Request and book", 34, "{{item.request}}\n{{item.book}}"],
      ["Copies", 10, "{{item.copies}}"],
      ["Your bill", 16, "{{item.bill}}"],
      ["We ask for", 18, "{{item.asked}}"],
    ),
    paragraph("The reason: {{reason}}"),
    paragraph("Please quote our reference on the replacement or the credit note."),
  ]),
});
