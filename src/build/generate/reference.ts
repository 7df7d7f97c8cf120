// docs/reference.md, from the same definitions that make the forms, the checks and the tabs.
import type { Action } from "../../engine/action";
import { MOST_AT_ONCE } from "../../engine/input";
import { placeholdersOf } from "../../engine/letters/kinds";
import { headingsOf, type Report } from "../../engine/report";
import { type SettingGroup, settingRow, settingsIn } from "../../engine/settings";
import { SETTING_GROUPS, TABLES } from "../../library/app/areas";
import { ACTIONS, LETTER_KINDS, REPORTS } from "../../library/app/contents";
import { MORNING_MOVES, TRANSITIONS } from "../../library/buying/requests/stage-table";
import { type Stage, STAGES } from "../../library/buying/requests/stages";
import { conventionsOf } from "../../values/countries";
import { code, codes, paragraphs, table } from "./markdown";
import { fieldTable, meaning, takes } from "./reference-fields";

const OPENING = `# Reference

<!-- Made by npm run generate from the definitions in src/library. An edit here will be lost. -->

[Stages](#stages) · [Actions](#actions) · [Reports](#reports) · [Settings](#settings) ·
[Letters and notices](#letters-and-notices) · [Tabs](#tabs)`;

const ABOUT_INPUT = `A field marked \\* is needed; one marked † is needed only for a new record. On a saved record, a field that is left
out stays as it is, and one that is sent empty is cleared. Dates are written \`2026-06-30\`. A code is the number or
code of something on file, or of a currency or country.

Rows are a list of up to ${MOST_AT_ONCE} sets of fields. **Flat rows** may be sent without the list: put one row's fields at
the top level, where they apply to the one \`request\`, or to each of \`requests\`. These give the same input:

\`\`\`json
{ "lines": [{ "request": "R-1", "copies": 2 }, { "request": "R-2", "copies": 2 }] }
{ "requests": ["R-1", "R-2"], "copies": 2 }
\`\`\``;

const WAITING = { staff: "staff", agent: "an agent", decision: "a decision", nobody: "nobody" };

function inNumbers(some: readonly Stage[]): string {
  return [...some].sort((a, b) => a - b).join(", ");
}

function stages(): string {
  const names = Object.entries(STAGES).map(([stage, { name, waitingFor }]) => [
    stage,
    name,
    WAITING[waitingFor],
  ]);
  // An `unless` message starts with the condition, then gives a reason or advice. Keep just the condition.
  const moves = Object.entries(TRANSITIONS).map(([name, { label, from, to = [], unless = [] }]) => [
    `[${code(name)}](#${name})`,
    label,
    inNumbers(from),
    inNumbers(to),
    unless.map(([, why]) => why.replace(/[,.] .*/, "")).join(", or "),
  ]);
  const mornings = Object.entries(MORNING_MOVES).map(([from, { to, ifForeign }]) => [
    from,
    String(to),
    String(ifForeign ?? to),
  ]);
  return paragraphs(
    table(["Stage", "Name", "Waits for"], names),
    table(["Action", "Button", "Allowed from stages", "May lead to", "Unless the request"], moves),
    "The morning run moves a request on when its time in a stage has run out.",
    table(["From stage", "To", "To, if the agent is abroad"], mornings),
  );
}

function action({ name, title, summary, fields }: Action): string {
  const isSettings = name === "save-settings";
  const settings = SETTING_GROUPS.flatMap(settingsIn).map(([key]) => key);
  const own = Object.entries(fields).filter(([key]) => !isSettings || !settings.includes(key));
  return paragraphs(
    `#### ${code(name)}`,
    `**${title}.** ${summary}${isSettings ? " It takes every [setting](#settings), and:" : ""}`,
    fieldTable("Field", Object.fromEntries(own)),
  );
}

function report(one: Report): string {
  return paragraphs(
    `### Report ${code(one.name)}`,
    `**${one.title}.** ${one.summary}`,
    fieldTable("Filter", one.filters),
    `Columns: ${codes(headingsOf(one).map(([name]) => name))}.`,
  );
}

function settingGroup(group: SettingGroup): string {
  const byCountry = Object.keys(conventionsOf("IN"));
  const rows = settingsIn(group).map(([name, one]) => {
    const usual = settingRow(name, one, one.usual).value ?? "";
    const mark = byCountry.includes(name) ? " ‡" : "";
    return [code(name), takes(one.field), usual + mark, meaning(one.field)];
  });
  return paragraphs(`### Settings: ${group.heading}`, table(["Name", "Takes", "Usual", "Meaning"], rows));
}

function letters(): string {
  const shared = (LETTER_KINDS.map(placeholdersOf)[0] ?? []).filter((name) =>
    LETTER_KINDS.every((kind) => placeholdersOf(kind).includes(name)),
  );
  const rows = LETTER_KINDS.map((kind) => [
    `[${code(kind.kind)}](../sheets-template/letters/${kind.kind}.md)`,
    kind.title,
    kind.form,
    codes(placeholdersOf(kind).filter((name) => !shared.includes(name))),
  ]);
  return paragraphs(
    "A letter is merged from a Google Doc and filed as a PDF. A notice is a plain e-mail, worded on the Templates tab.\n" +
      "A placeholder is written `{{name}}`. A table row, or a notice's line, with an `item.` placeholder is repeated\n" +
      `for each item. Every kind can have ${codes(shared)}.`,
    table(["Kind", "Title", "Form", "Further placeholders"], rows),
  );
}

function tabs(): string {
  const rows = TABLES.map(({ name, hidden, about, columns }) => [
    hidden ? `${name} (hidden)` : name,
    about,
    Object.values(columns)
      .map(({ header }) => header)
      .join(", "),
  ]);
  return table(["Tab", "What it holds", "Columns"], rows);
}

export function reference(): string {
  const actions = Object.entries(ACTIONS).flatMap(([heading, its]) => [`### ${heading}`, ...its.map(action)]);
  return `${paragraphs(
    OPENING,
    ...["## Stages", stages()],
    ...["## Actions", ABOUT_INPUT, ...actions],
    ...["## Reports", ...REPORTS.map(report)],
    "## Settings",
    "The first set-up replaces those marked ‡ with the conventions of the library's country.",
    ...SETTING_GROUPS.map(settingGroup),
    ...["## Letters and notices", letters()],
    ...["## Tabs", tabs()],
  )}\n`;
}
