// The default wording of the claim letters, at each of their three levels.
import * as field from "../../engine/fields";
import { defineLetter } from "../../engine/letters/kinds";
import { defineSettings, setting } from "../../engine/settings";
import { prefixField } from "../common/numbering";
import { formalLetter, paragraph, table } from "../../engine/letters/stationery";

export const claimSettings = defineSettings("Journals", {
  claimEachMorning: setting(field.flag("The morning run claims late issues"), true),
  claimAgainDays: setting(field.whole("Claim again after", { least: 1, unit: "days" }), 30),
  renewalDays: setting(field.whole("Renewals come up", { unit: "days ahead" }), 90),
  claimPrefix: setting(prefixField("Claims begin"), "CLM"),
});

const LEVELS = [
  [
    "claim",
    "Claim",
    "The issues below have not reached us. Please send them, or tell us when they will be published.",
  ],
  [
    "second-claim",
    "Second claim",
    "We have already asked for issues below, and they have still not reached us. Please send them without further delay.",
  ],
  [
    "third-claim",
    "Final claim",
    "This is our last request for the issues below. Please send them at once, or refund their cost or extend our subscription.",
  ],
] as const;

export const CLAIMS = LEVELS.map(([kind, title, opening]) =>
  defineLetter({
    kind,
    family: "claim",
    title,
    subject: `${title} {{reference}} for missing issues, from {{library}}`,
    prefix: (records) => records.settings(claimSettings).claimPrefix,
    copies: 1,
    values: [],
    items: ["subscription", "title", "issn", "year", "volume", "issues", "claimed"],
    blocks: formalLetter(`${title} for missing issues`, [
      paragraph(opening),
      table(
        ["Journal", 38, "{{item.title}}\n{{item.issn}}"],
        ["Year", 10, "{{item.year}}"],
        ["Volume", 11, "{{item.volume}}"],
        ["Missing numbers", 21, "{{item.issues}}"],
        ["Last claimed", 20, "{{item.claimed}}"],
      ),
      paragraph("Please quote our reference when you reply."),
    ]),
  }),
);
