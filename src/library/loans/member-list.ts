import { byNumber, joined } from "../../values/text";
import { defineList } from "../common/staff-list";
import { members } from "./tables";

export const memberList = defineList({
  name: "members",
  table: members,
  title: "Members",
  empty: "Add those who may borrow, or import them.",
  action: "save-member",
  order: (a, b) => byNumber(a.name, b.name),
  row: ({ number, name, category }) => ({
    label: name,
    detail: joined([number, category], " · "),
    values: { number },
  }),
});
