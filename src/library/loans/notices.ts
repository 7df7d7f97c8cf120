// The notices to members. No notice says who else has a book, or wants it.
import { defineNotice, type Notice } from "../../engine/letters/kinds";
import { skim } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { keyText } from "../../engine/table";
import { dueOf } from "./lateness";
import { loans } from "./tables";

const out = skim(loans, ["copy", "member", "lentUntil", "recalledFor"]);

/**
 * A notice may wait days for the mail quota. Before it is sent, this drops the lines that are out of date:
 * the book is back or renewed, or the due date that the line warns of has passed.
 */
const stillOut: Notice["recheck"] = {
  reads: [out],
  keep(records: Records, items) {
    const open = new Map(records.skim(out).map((loan) => [keyText([loan.copy, loan.member]), loan]));
    return items.filter(({ copy, member = "", until, recalledFor }) => {
      if (!copy) return true;
      const loan = open.get(keyText([copy, member]));
      if (!loan) return false;
      return until
        ? until === dueOf(loan) && until >= records.today
        : !recalledFor || loan.recalledFor !== null;
    });
  },
};

export const recallNotice = defineNotice({
  kind: "recall",
  title: "Recall",
  goes: "first",
  recheck: stillOut,
  subject: "Please return a book to {{library}}",
  values: [],
  items: ["copy", "member", "title", "due", "recalledFor"],
  text: "Dear {{name}},\n\nAnother reader needs what you have borrowed:\n\n- “{{item.title}}” ({{item.copy}}), now due on {{item.due}}\n\nIf it is late there is a penalty, and you cannot borrow until it is back.\n\n{{library}}",
});

export const holdNotice = defineNotice({
  kind: "hold-ready",
  title: "A held book is ready",
  subject: "“{{title}}” is waiting for you",
  values: ["title", "until"],
  items: [],
  text: "Dear {{name}},\n\n“{{title}}” is back, and is held for you at the desk until {{until}}.\n\n{{library}}",
});

export const loanNotice = defineNotice({
  kind: "loan-notice",
  title: "News of a member's loans",
  goes: "last",
  recheck: stillOut,
  subject: "Your loans from {{library}}",
  values: [],
  items: ["line", "copy", "member", "until"],
  text: "Dear {{name}},\n\n- {{item.line}}\n\n{{library}}",
});
