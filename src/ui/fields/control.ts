import type { FormField } from "../../engine/protocol";

export interface ControlProps {
  readonly field: FormField;
  readonly value: unknown;
  /** The attributes that link the control to its label, help and error messages. */
  readonly ties: {
    readonly id: string;
    readonly "aria-describedby": string;
    readonly "aria-invalid": boolean;
    readonly "aria-required": boolean;
  };
  readonly onChange: (value: unknown) => void;
  /** Called when the user finishes editing the control, such as on leaving it. */
  readonly onCommit: () => void;
}

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

export function listOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(textOf) : [];
}
