// What several areas share: subject groups, and how things are numbered.
import type { Area } from "./declaration";
import { numberSettings } from "./numbering";
import { saveSubject, subjectList, subjects } from "./subjects";

export const commonArea: Area = {
  tables: [subjects],
  actions: { "The library": [saveSubject] },
  settings: [numberSettings],
  lists: [subjectList],
};
