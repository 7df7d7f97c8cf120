import * as field from "../../engine/fields";
import { defineSettings, setting } from "../../engine/settings";

export function prefixField(label: string): field.Optional<string> {
  return field.code(label, { help: "Followed by the year and a running number." });
}

export const numberSettings = defineSettings("Numbering", {
  requestPrefix: setting(
    field.code("Request numbers begin", { help: "Followed by a running number." }),
    "R-",
  ),
  enquiryPrefix: setting(prefixField("Enquiries begin"), "ENQ"),
  orderPrefix: setting(prefixField("Orders begin"), "PO"),
  reminderPrefix: setting(prefixField("Reminders begin"), "REM"),
  cancellationPrefix: setting(prefixField("Cancellations begin"), "CAN"),
  amendmentPrefix: setting(prefixField("Amendments begin"), "AMD"),
  returnPrefix: setting(prefixField("Returns begin"), "RET"),
  thanksPrefix: setting(prefixField("Letters of thanks begin"), "GIFT"),
  counterPrefix: setting(prefixField("Purchases over the counter begin"), "OTC"),
  accessionPrefix: setting(field.code("Accession numbers begin", { help: "Optional." }), null),
  accessionDigits: setting(
    field.whole("Accession numbers have at least", {
      least: 1,
      most: 12,
      unit: "digits",
      help: "Padded with zeros.",
    }),
    1,
  ),
});
