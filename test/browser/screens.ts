// Works the sidebar or a dialog as a person does: by the words on the screen.
import type { FrameLocator, Locator } from "playwright-core";

/** Each label, and what goes there. Text is typed or picked, and true or false ticks. */
export type Answers = Readonly<Record<string, string | boolean>>;

/** The sidebar, a dialog, or a part of one such as a title's row. */
export type Place = FrameLocator | Locator;

/** A form that has been left is still in the page, out of sight. */
function inView(locator: Locator): Locator {
  return locator.filter({ visible: true });
}

/** A label may be followed by its unit. */
export function field(place: Place, label: string): Locator {
  const literal = label.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return inView(
    place
      .getByLabel(new RegExp(`^${literal}( \\(.+\\))?$`))
      .and(place.locator("input, select, textarea, output")),
  );
}

export function button(place: Place, name: string | RegExp): Locator {
  return place.getByRole("button", { name, exact: true });
}

export function press(place: Place, name: string | RegExp): Promise<void> {
  return button(place, name).first().click();
}

/** The block of one title in a form. */
export function row(place: Place, title: string): Locator {
  return place.getByRole("group", { name: title, exact: true });
}

export function unfold(place: Place, heading: string): Promise<void> {
  return inView(place.locator("summary", { hasText: heading })).click();
}

/** Types in a picker, and clicks the first option that comes up. */
export async function pick(place: Place, label: string, words: string): Promise<void> {
  await field(place, label).fill(words);
  await place.getByRole("listbox").getByRole("option").first().click();
}

export async function fill(place: Place, answers: Answers): Promise<void> {
  for (const [label, answer] of Object.entries(answers)) {
    if (typeof answer === "boolean") {
      await place.getByRole("checkbox", { name: label }).setChecked(answer);
      continue;
    }
    const control = field(place, label);
    const kind = await control.evaluate((element) => element.getAttribute("role") ?? element.tagName);
    if (kind === "SELECT") await control.selectOption({ label: answer });
    else if (kind === "combobox") await pick(place, label, answer);
    else await control.fill(answer);
  }
}

/** Waits for words to be in view. */
export function sees(place: Place, words: string | RegExp): Promise<void> {
  return inView(place.getByText(words)).first().waitFor();
}

/** Waits for a form's outcome and returns it. If the form is refused or warns instead, this throws its words. */
export async function outcome(place: Place): Promise<string> {
  const refusal = "form:not(:has([type=submit]:disabled)) :is(.problem, [role=alert])";
  const ending = inView(place.locator(`.outcome .message, ${refusal}`)).first();
  const [words, isDone] = await ending.evaluate(
    (element) => [element.textContent, element.matches(".message")] as const,
  );
  if (!isDone) throw new Error(`The form did not go through: ${words}`);
  return words;
}

/** Fills in the form that is showing, presses its button, and returns what the script says. */
export async function submit(place: Place, answers: Answers = {}): Promise<string> {
  await fill(place, answers);
  await inView(place.locator(".form [type=submit]")).click();
  return outcome(place);
}

export async function search(sidebar: Place, words: string): Promise<void> {
  await field(sidebar, "Search for books").fill(words);
  await field(sidebar, "Search for books").press("Enter");
}

/** Opens a form from the More screen, by its section and title. It is done so often that the mouse is spared. */
export async function openForm(sidebar: Place, section: string, title: string): Promise<void> {
  await press(sidebar, "More");
  const fold = sidebar
    .getByRole("region", { name: "Forms" })
    .locator("details", { has: sidebar.locator(`summary:text-is("${section}")`) });
  await fold.locator("summary").click();
  await fold.getByText(title, { exact: true }).and(sidebar.locator(":not(summary)")).click();
}
