import { defineAction } from "../../engine/action";
import { administrators, ROLES, staff } from "../../engine/auth/staff";
import * as field from "../../engine/fields";
import { given } from "../../engine/input";
import { whole } from "../../engine/needs";
import { refuse } from "../../engine/refusal";

export const saveStaff = defineAction({
  name: "save-staff",
  title: "Member of staff",
  summary: "Gives a colleague a role. To let them in, or shut them out, use the workbook's Share button.",
  submit: "Save the role",
  role: "administrator",
  fields: {
    email: field.required(field.email("Google account", { identifies: true })),
    name: field.text("Name", { most: 150 }),
    role: field.required(
      field.choice("Role", ROLES, {
        help: "Only administrators change settings, funds and the year. Desk staff can look, but not buy.",
      }),
    ),
  },
  reads: () => [whole(staff)],
  decide(input, draft) {
    const { email, role } = draft.save(staff, given(input));
    if (administrators(draft).length === 0)
      refuse("Role cannot change: the library needs an administrator. Make somebody else one first.", "role");
    return { message: `${email} has the role ${ROLES.get(role) ?? ""}.` };
  },
  form: {
    reads: () => [whole(staff)],
    fill: ({ email }, records) => ({ values: records.find(staff, email ?? "") ?? { role: "acquisitions" } }),
  },
});
