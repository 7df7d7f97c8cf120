import type { ComponentChildren, JSX } from "preact";
import { closeDialog } from "../server";

interface Props {
  /** The CSS declarations for the @page rule, passed as text because a class cannot switch that rule. */
  readonly paper: string;
  readonly onPrinted?: () => void;
  readonly children?: ComponentChildren;
}

export function PrintBar({ paper, onPrinted, children }: Props): JSX.Element {
  function print(): void {
    window.print();
    onPrinted?.();
  }
  return (
    <div class="form-foot buttons unprinted print-bar">
      <style>{`@page { ${paper} }`}</style>
      <button type="button" class="primary" onClick={print}>
        Print
      </button>
      {children}
      <button type="button" class="close" onClick={closeDialog}>
        Close
      </button>
    </div>
  );
}
