import { defineAction } from "../../engine/action";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { defineTable } from "../../engine/table";
import { byNumber } from "../../values/text";
import { defineList } from "./staff-list";
import * as column from "../../engine/columns";
import * as field from "../../engine/fields";

export const subjects = defineTable({
  name: "Subjects",
  id: 7205,
  noun: "subject group",
  about: "The library's subject groups. Each numbers its own order lines.",
  key: ["code"],
  hiddenUntilUsed: true,
  columns: {
    code: column.required(column.code("Code")),
    name: column.required(column.text("Name", { width: 280 })),
  },
});

export const anySubject: field.Options = {
  reads: [whole(subjects)],
  list: (records) =>
    records.readable(subjects).map(({ code, name }) => ({ value: code, label: name, detail: code })),
};

export const subjectFilter = field.pick("Subject group", anySubject);

export function nameOfSubject(records: Records, code: string | null): string | null {
  return code ? (records.find(subjects, code)?.name ?? code) : null;
}

export const saveSubject = defineAction({
  name: "save-subject",
  title: "Subject group",
  summary: "Adds a subject group, or renames the one that has this code.",
  submit: "Save the subject group",
  fields: {
    code: field.required(
      field.code("Code", {
        identifies: true,
        help: "Short, such as PHY. It begins the number of each order line.",
      }),
    ),
    name: field.required(field.text("Name", { most: 100 })),
  },
  reads: () => [whole(subjects)],
  decide: (input, draft) => ({
    message: `The subject group ${draft.save(subjects, input).name} has been saved.`,
  }),
  form: {
    reads: () => [whole(subjects)],
    fill: ({ code }, records) => ({ values: code ? records.find(subjects, code) : undefined }),
  },
});

export const subjectList = defineList({
  name: "subjects",
  table: subjects,
  title: "Subject groups",
  empty: "Subject groups are optional. Each numbers its own order lines.",
  action: "save-subject",
  order: (a, b) => byNumber(a.name, b.name),
  row: ({ code, name }) => ({ label: name, detail: code, values: { code } }),
});
