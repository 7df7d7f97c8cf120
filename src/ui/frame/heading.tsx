import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  readonly title: string;
  readonly detail?: string;
  /** Buttons that stand beside it. */
  readonly children?: ComponentChildren;
}

/** A new screen focuses its heading, unless the focus is in the sheet or in an input. */
export function Heading({ title, detail, children }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (document.hasFocus() && !document.activeElement?.matches("input"))
      heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div class="heading">
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {children}
      {detail && <p class="quiet">{detail}</p>}
    </div>
  );
}
