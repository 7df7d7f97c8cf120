// Help. What it says of actions and reports comes from the script's own definitions.
import type { FormField } from "../../engine/protocol";
import type { Contents } from "../../library/app/calls";
import { joined } from "../../values/text";
import { PracticeCopy } from "../practice-copy";
import { granted } from "../set-up-copy";
import { COMMON_FLAGS } from "./arguments";
import type { Command, Flag } from "./invocation";
import { section } from "./printing";

const KINDS: Readonly<Record<FormField["control"], string>> = {
  text: "text",
  lines: "text",
  email: "e-mail",
  whole: "number",
  decimal: "decimal",
  day: "YYYY-MM-DD",
  flag: "true or false",
  choice: "choice",
  pick: "code",
  picks: "list of codes",
  rows: "list of objects",
};

export function contents(): Contents {
  return granted(new PracticeCopy().call("contents", {}));
}

function fieldRows(fields: readonly FormField[], indent = ""): string[][] {
  return fields.flatMap(({ name, control, required, label, help, values, flat, fields: inner = [] }) => {
    const notes = [
      `${label}.`,
      help,
      values && `One of: ${values.join(", ")}.`,
      flat && "One object's fields may be sent without the list.",
    ];
    const need = required ? { always: "required", new: "required if new" }[required] : "";
    return [[indent + name, KINDS[control], need, joined(notes, " ")], ...fieldRows(inner, `${indent}  `)];
  });
}

export function fieldsHelp(
  about: { title: string; summary: string },
  what: string,
  fields: readonly FormField[],
): string {
  const list =
    fields.length > 0
      ? section(`${what}, as a JSON object on standard input:`, fieldRows(fields))
      : `It has no ${what.toLowerCase()}.`;
  return `${about.title}. ${about.summary}\n\n${list}`;
}

function flagsHelp(flags: Readonly<Record<string, Flag>>): string {
  const rows = Object.entries(flags).map(([name, { value, help }]) => [
    joined([`--${name}`, value], " "),
    help,
  ]);
  return section("Flags:", rows);
}

function usageOf({ name, words }: Command): string {
  return ["shelfward", name, ...words].join(" ");
}

export function commandHelp(command: Command, words: readonly string[]): string {
  const usage = usageOf({ ...command, words: command.words.map((word, at) => words[at] ?? word) });
  const parts = [usage, words.length === 0 && command.summary, command.help?.(words)];
  return joined([...parts, flagsHelp({ ...command.flags, ...COMMON_FLAGS })], "\n\n");
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    "shelfward works on a practice copy: the real script, on a stand-in for Google. Only deploy sends anything anywhere.",
    section(
      "Commands:",
      commands.map((command) => [usageOf(command), command.summary]),
    ),
    flagsHelp(COMMON_FLAGS),
    "With no command, it serves. Each command has its own --help.",
  ].join("\n\n");
}
