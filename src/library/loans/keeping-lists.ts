// Members, their categories, terms and reserves.
import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import { demand, given } from "../../engine/input";
import { rowsWith, whole } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import type { Setting } from "../../engine/settings";
import { mapValues } from "../../values/lists";
import { sameCode } from "../../values/text";
import { copies } from "../catalogue/copies";
import { copyField } from "../catalogue/add-copy";
import { getCopy } from "./circulation";
import { categories, categorySettings } from "./policy";
import { bookName } from "./standing";
import { members, RESERVE_PERIODS, reserves, terms } from "./tables";
import * as field from "../../engine/fields";

const memberFields = {
  name: field.text("Name", { most: 150, required: "new" }),
  number: field.code("Number", {
    identifies: true,
    refills: true,
    help: "As on their card. Left empty, the next one.",
  }),
  email: field.email("E-mail"),
  category: field.text("Category", { most: 60, help: "Such as faculty, staff, graduate or undergraduate." }),
};

function newNumber(draft: Draft): string {
  const number = `M-${draft.take("member")}`;
  return draft.holds(members, "number", number) || draft.find(members, number) ? newNumber(draft) : number;
}

export const saveMember = defineAction({
  name: "save-member",
  title: "Member",
  summary: "Adds a member, or changes the one who has this number.",
  submit: "Save the member",
  role: "desk",
  fields: memberFields,
  reads: ({ number }) => [{ ...rowsWith(members, "number", [number]), columns: ["number"] }],
  decide(input, draft) {
    const old = draft.find(members, input.number ?? "");
    const name = demand(input.name ?? old?.name, memberFields, "name");
    const { number } = draft.save(members, {
      ...given(input),
      name,
      number: input.number ?? newNumber(draft),
    });
    return { message: `${name} is saved, with the number ${number}.` };
  },
  form: {
    reads: ({ number }) => [rowsWith(members, "number", [number])],
    fill(input, records) {
      const { number, name, email, category } = records.find(members, input.number ?? "") ?? {};
      return number ? { onFile: true, values: { number, name, email, category } } : { onFile: false };
    },
  },
});

export const saveCategory = defineAction({
  name: "save-category",
  title: "Category of member",
  summary: "Gives a category its own periods and fines. What is left empty is as in Settings.",
  submit: "Save the category",
  role: "administrator",
  fields: {
    name: field.required(field.text("Category", { most: 60, refills: true })),
    ...mapValues<string, Setting<unknown>, field.Field<unknown>>(
      categorySettings.settings,
      (one) => one.field,
    ),
  },
  reads: () => [whole(categories)],
  decide: (input, draft) => ({
    message: `The category ${draft.save(categories, given(input)).name} is saved.`,
  }),
  form: {
    reads: () => [whole(categories)],
    fill: ({ name }, records) => ({ values: records.find(categories, name ?? "") }),
  },
});

export const saveTerm = defineAction({
  name: "save-term",
  title: "Term",
  summary: "Adds a term, or changes the one that has this name. Loans already made keep their dates.",
  submit: "Save the term",
  fields: {
    name: field.required(field.text("Name", { most: 60, refills: true })),
    start: field.required(field.day("First day")),
    end: field.required(field.day("Last day")),
    examsFrom: field.day("Exams from", { help: "Only for penalty points, which then count for more." }),
  },
  reads: () => [whole(terms)],
  decide(input, draft) {
    const { name, start, end, examsFrom } = input;
    if (end < start) refuse("Last day is before the first. Choose a later one.", "end");
    if (examsFrom && (examsFrom < start || examsFrom > end))
      refuse("Exams from must be a day of the term.", "examsFrom");
    const other = draft
      .all(terms)
      .find((term) => !sameCode(term.name, name) && term.start <= end && start <= term.end);
    if (other)
      refuse(
        `It overlaps ${other.name}, which runs from ${draft.show(other.start)} to ${draft.show(other.end)}.`,
        "start",
      );
    const old = draft.find(terms, name);
    if (old && old.end >= draft.today && old.start <= draft.today && start > old.end)
      draft.warn(
        `${old.name} is the present term, and this would move it. For another year, add the year to the name.`,
        "name",
      );
    draft.save(terms, given(input));
    return { message: `Books lent from ${draft.show(start)} are due on ${draft.show(end)}.` };
  },
  form: {
    reads: () => [whole(terms)],
    fill: ({ name }, records) => ({ values: records.find(terms, name ?? "") }),
  },
});

export const saveReserve = defineAction({
  name: "save-reserve",
  title: "Put on reserve",
  summary: "Puts a copy on short loan for a course. Add a photocopy to the catalogue first.",
  fields: {
    copy: copyField,
    course: field.required(field.text("Course", { most: 100 })),
    period: field.required(field.choice("Lent for", RESERVE_PERIODS)),
  },
  reads: ({ copy }) => [rowsWith(copies, "accessionNumber", [copy]), rowsWith(reserves, "copy", [copy])],
  decide({ copy: code, course, period }, draft) {
    const { copy, title } = getCopy(draft, code);
    draft.save(reserves, { copy, title, course, period });
    return { message: `${bookName({ copy, title })} is on reserve for ${course}, from its next loan.` };
  },
});

export const endReserve = defineAction({
  name: "end-reserve",
  title: "Take off reserve",
  summary: "Takes one copy off reserve, or all of a course's.",
  fields: { copy: field.optional(copyField), course: field.text("Or the course", { most: 100 }) },
  reads: ({ copy, course }) => [rowsWith(reserves, "copy", [copy]), rowsWith(reserves, "course", [course])],
  decide({ copy }, draft) {
    const ended = draft.all(reserves);
    if (ended.length === 0)
      refuse(
        "Nothing is on reserve under that number or course. Look on the Reserves tab.",
        copy ? "copy" : "course",
      );
    for (const reserve of ended) draft.remove(reserves, reserve, "Off reserve");
    return { message: `Taken off reserve: ${ended.map((reserve) => reserve.copy).join(", ")}.` };
  },
});
