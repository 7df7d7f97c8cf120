// Writing copies off, and putting one back that should not have been, or that turns up.
import { defineAction } from "../../engine/action";
import type { CallContext } from "../../engine/call-context";
import * as field from "../../engine/fields";
import { parseInput } from "../../engine/input";
import { type Need, rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { eachOrRefuse, Refusal, refuse } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import { present, unique } from "../../values/lists";
import { showMoney, sum } from "../../values/money";
import { MOST_ON_A_LIST } from "../../values/scans";
import { joined } from "../../values/text";
import { copyField } from "../catalogue/add-copy";
import {
  copies,
  type Copy,
  copyName,
  copyOnFile,
  inAccessionOrder,
  isOffTheBooks,
  statusInWords,
} from "../catalogue/copies";
import { withdrawalOf, withdrawals } from "../catalogue/withdrawals";
import { copiesIn } from "../common/book-words";
import { cardStep } from "../common/cards";
import type { ScanLine } from "../common/scans";
import { queueFor } from "../loans/queue";
import { holds, loans, reserves } from "../loans/tables";
import { END_OF_A_CHECK } from "./tables";

const copiesField = field.required(
  field.list("Accession numbers", { most: MOST_ON_A_LIST, refills: true, help: "With commas between them." }),
);

function withdrawalReads(numbers: readonly string[]): Need[] {
  return [
    rowsWith(copies, "accessionNumber", numbers),
    rowsWith(loans, "copy", numbers),
    rowsWith(holds, "copy", numbers),
    rowsWith(reserves, "copy", numbers),
  ];
}

function withdrawable(records: Records, number: string): Copy {
  const copy =
    records.find(copies, number) ?? refuse(`No book has the accession number ${number}.`, "copies");
  const loan = records.find(loans, number);
  const barred = (why: string): never => refuse(`${copyName(copy)} cannot be withdrawn: ${why}.`, "copies");
  if (isOffTheBooks(copy)) barred(`it is marked “${statusInWords(copy)}” already`);
  if (loan) barred(`it is on loan to member ${loan.member}. Take it back first, or mark it lost`);
  return copy;
}

/** `copy` is set if it can be withdrawn. */
export type Verdict = ScanLine & { readonly copy?: string };

/** Says of each number whether it can be withdrawn, and changes nothing. */
function verdicts(records: Records, numbers: readonly string[]): Verdict[] {
  return numbers.map((number) => {
    try {
      const copy = withdrawable(records, number);
      return {
        is: "taken",
        words: joined([copyName(copy), copy.cost && showMoney(copy.cost)], " · "),
        copy: copy.accessionNumber,
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { is: "refused", words: error.message };
    }
  });
}

/** For the screen on which a pile of books is scanned, before they are withdrawn together. */
export function canBeWithdrawn(
  context: CallContext,
  sent: { copies: readonly string[] },
): { scanned: Verdict[] } {
  const { copies: numbers } = parseInput({ copies: copiesField }, sent);
  return { scanned: verdicts(read(context, withdrawalReads(numbers)), numbers) };
}

const NAMED_ON_THE_FORM = 8;

export const withdraw = defineAction({
  name: "withdraw",
  title: "Withdraw copies",
  summary: "Writes copies off, and makes the list to sign. Each keeps its line in the register.",
  submit: "Withdraw them",
  instead: "Use “Put it back in stock” on the copy's card.",
  fields: {
    copies: copiesField,
    reason: field.required(field.text("Reason", { most: 200, help: "Worn out, out of date, missing…" })),
    sanction: field.text("Sanction", {
      most: 60,
      short: false,
      help: "The number of the order or minute that allows it.",
    }),
  },
  reads: (input) => withdrawalReads(input.copies),
  decide({ copies: numbers, reason, sanction }, draft) {
    const going = inAccessionOrder(unique(eachOrRefuse(numbers, (number) => withdrawable(draft, number))));
    if (going.length === 0) refuse("Accession numbers are needed. Type or scan at least one.", "copies");
    draft.restsOn(END_OF_A_CHECK);
    const list = `W-${draft.take("write-off")}`;
    for (const copy of going) {
      const { accessionNumber: number, title } = copy;
      if (copy.status === "in-cataloguing")
        draft.warn(
          `${copyName(copy)} has only just come. If it is damaged or wrong, return it to its agent instead.`,
          "copies",
        );
      for (const hold of queueFor(draft, number)) {
        draft.warn(
          `Member ${hold.member} is waiting for ${copyName(copy)}, and will have to be told.`,
          "copies",
        );
        draft.update(holds, hold, { status: "withdrawn" }, "The book is withdrawn");
      }
      for (const reserve of draft.where(reserves, "copy", number))
        draft.remove(reserves, reserve, "The book is withdrawn");
      draft.update(copies, copy, { status: "withdrawn" }, `Withdrawn: ${reason}`);
      draft.add(withdrawals, {
        copy: number,
        title,
        list,
        date: draft.today,
        reason,
        sanction,
        statusBefore: copy.status,
      });
    }
    const cost = sum(present(going.map((copy) => copy.cost)), draft.library.currency);
    return {
      message: `Withdrawn on list ${list}: ${copiesIn(going.length)}${cost.units > 0 ? `, which cost ${showMoney(cost)}` : ""}.`,
      next: [{ label: "Print the list to sign", report: "write-off", filters: { list } }],
    };
  },
  form: {
    reads: (input) => withdrawalReads(input.copies ?? []),
    fill(input, records) {
      const all = verdicts(records, unique(input.copies ?? []));
      const first = [...all.filter(({ copy }) => !copy), ...all.filter(({ copy }) => copy)].slice(
        0,
        NAMED_ON_THE_FORM,
      );
      const rest = all.length > first.length && `And ${all.length - first.length} more.`;
      return { notes: { copies: present([...first.map(({ words }) => words), rest]) } };
    },
  },
});

export const restoreCopy = defineAction({
  name: "restore-copy",
  title: "Put a withdrawn copy back",
  summary: "Takes a copy back into stock, as when a missing book turns up. Its write-off stays on record.",
  submit: "Put it back in stock",
  instead: "Withdraw it again.",
  fields: { copy: copyField },
  reads: ({ copy }) => [rowsWith(copies, "accessionNumber", [copy]), rowsWith(withdrawals, "copy", [copy])],
  decide({ copy: number }, draft) {
    const [copy, withdrawal] = [copyOnFile(draft, number), withdrawalOf(draft, number)];
    if (copy.status !== "withdrawn") refuse(`${copyName(copy)} has not been withdrawn.`, "copy");
    if (withdrawal) draft.update(withdrawals, withdrawal, { restoredOn: draft.today });
    const was = withdrawal?.statusBefore;
    // Its request may have been catalogued meanwhile.
    const status = was === "reference" || (was === "in-cataloguing" && !copy.classNumber) ? was : "lendable";
    draft.update(copies, copy, { status }, "Back in stock");
    return {
      message: `${copyName(copy)} is back in stock, marked “${statusInWords({ status })}”.`,
      next: [cardStep("Open its card", "copy", copy.accessionNumber)],
    };
  },
});
