import { randomUUID } from "node:crypto";
import type { ActionName } from "../../engine/names";
import { refuse } from "../../engine/refusal";
import { joined } from "../../values/text";
import { contents, fieldsHelp } from "./help";
import { type Command, openCopy } from "./invocation";
import { failureText, lettersText, section } from "./printing";
import { readInput } from "./standard-input";

function help([name]: readonly string[]): string {
  const { sections } = contents();
  if (name === undefined) {
    return sections
      .map(({ heading, actions }) =>
        section(
          `${heading}:`,
          actions.map(({ action, title }) => [action, title]),
        ),
      )
      .join("\n\n");
  }
  const form =
    sections.flatMap(({ actions }) => actions).find(({ action }) => action === name) ??
    refuse(`There is no action called ${name}. shelfward do --help lists them.`);
  return fieldsHelp(form, "Fields", form.fields);
}

export const doAction: Command = {
  name: "do",
  words: ["ACTION"],
  summary: "Runs an action on the JSON object on standard input, then works off the outbox.",
  flags: {
    id: {
      value: "KEY",
      help: "The submission's id. Sent again, it gets its first answer and changes nothing.",
    },
  },
  help,
  async run(invocation) {
    const [[action = ""], [id = randomUUID()] = []] = [invocation.words, invocation.flags.id];
    const { confirm = null, ...input } = await readInput();
    if (confirm !== null && typeof confirm !== "boolean")
      refuse(`"confirm" must be true or false, without quotation marks.`);
    const copy = openCopy(invocation);
    // The script refuses a name that it does not know.
    const done = copy.call("do", { action: action as ActionName, input, id, confirm: confirm === true });
    const { reads, writes, cellsRead, cellsWritten } = copy.usage;
    const answer = { ...done, usage: { reads, writes, cellsRead, cellsWritten } };
    if (!done.ok) return { answer, text: failureText(done) };
    const letters = done.lettersWaiting > 0 ? copy.workOffOutbox() : null;
    copy.letMinutesPass();
    const lines = [
      done.message,
      done.repeated && "That id has been seen before, so nothing was changed.",
      letters && lettersText(letters),
    ];
    return { answer: { ...answer, letters }, text: joined(lines, "\n") };
  },
};
