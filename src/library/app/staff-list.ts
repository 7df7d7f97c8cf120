import { ROLES, staff } from "../../engine/auth/staff";
import { byNumber, joined } from "../../values/text";
import { defineList } from "../common/staff-list";

export const staffList = defineList({
  name: "staff",
  table: staff,
  title: "Staff",
  empty: "Nobody has a role, so every editor may do everything.",
  action: "save-staff",
  order: (a, b) => byNumber(a.email, b.email),
  row: ({ email, name, role }) => ({
    label: name ?? email,
    detail: joined([ROLES.get(role), name && email], " · "),
    values: { email },
  }),
});
