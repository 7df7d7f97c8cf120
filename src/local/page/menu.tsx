import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Menu } from "../google/windows";

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function moveFocus(within: Element | null, step: number): void {
  const items = [...(within?.querySelectorAll<HTMLElement>("[role=menuitem]") ?? [])];
  const at = items.findIndex((item) => item === document.activeElement);
  items.at((at + step) % items.length)?.focus();
}

export function ScriptMenu({
  menu,
  choose,
}: {
  menu: Menu;
  choose: (entryPoint: string) => void;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isOpen) moveFocus(whole.current, 1);
  }, [isOpen]);
  const shut = (): void => {
    whole.current?.querySelector("button")?.focus();
    setOpen(false);
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") shut();
    if (STEPS[key]) moveFocus(whole.current, STEPS[key]);
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!whole.current?.contains(relatedTarget as Node | null)) setOpen(false);
  };
  const pick = (entryPoint: string): void => {
    shut();
    choose(entryPoint);
  };
  return (
    <div class="menu" ref={whole} onKeyDown={onKeyDown} onFocusOut={onFocusOut}>
      <button type="button" aria-haspopup="menu" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {menu.title}
      </button>
      {isOpen && (
        // Safari does not focus a button that is clicked, and the menu would shut before the click arrived.
        <div role="menu" aria-label={menu.title} onMouseDown={(event) => event.preventDefault()}>
          {menu.items.map((item) =>
            item ? (
              <button type="button" role="menuitem" tabIndex={-1} onClick={() => pick(item.entryPoint)}>
                {item.label}
              </button>
            ) : (
              <hr />
            ),
          )}
        </div>
      )}
    </div>
  );
}
