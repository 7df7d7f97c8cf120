// Where the keyboard goes in a form.
const CONTROLS = "input, select, textarea";

function submitButton(form: HTMLFormElement): HTMLElement | null {
  return form.querySelector("[type=submit]");
}

/** Skips tick lists and the add-a-row picker: they come filled in, and a stray key must not change them. */
export function focusFirstField(form: HTMLFormElement): void {
  const first = form.querySelector<HTMLElement>(`.field:not(.adds-more, .is-picks) :is(${CONTROLS})`);
  first?.focus({ preventScroll: true });
}

export function focusFirstProblem(form: HTMLFormElement): void {
  for (const fold of form.querySelectorAll<HTMLDetailsElement>("details:has(.faulty)")) fold.open = true;
  const first = form.querySelector<HTMLElement>(".faulty");
  const control = first?.matches(".field") ? first.querySelector<HTMLElement>(CONTROLS) : null;
  (control ?? first)?.focus({ preventScroll: true });
  // A field in a grid is `display: contents` and cannot be scrolled to, so scroll to its row.
  (first?.closest(".in-grid .row") ?? first)?.scrollIntoView({ block: "nearest" });
}

/**
 * A scanner ends each barcode with Enter, and an order cannot be unsent. So Enter goes on to the next field,
 * and from the last to the button. Ctrl+Enter submits from anywhere.
 */
export function moveOnEnter(form: HTMLFormElement, event: KeyboardEvent): void {
  const { target } = event;
  if (event.key !== "Enter" || event.isComposing || event.defaultPrevented) return;
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    submitButton(form)?.focus();
    form.requestSubmit();
  } else if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) {
    event.preventDefault();
    const stops = [...form.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (one) => !one.closest("details:not([open])"),
    );
    (stops[stops.indexOf(target) + 1] ?? submitButton(form))?.focus();
  }
}
