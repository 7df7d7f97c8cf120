import * as field from "../../engine/fields";

export function days(label: string, facts?: { help?: string; fold?: string }): field.Optional<number> {
  return field.whole(label, { most: 999, unit: "days", ...facts });
}
