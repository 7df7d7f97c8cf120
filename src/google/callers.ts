// Who is calling, as far as Google will say.
import type { ScriptProperties, Signer } from "../engine/ports";

/** Blank when Google will not say, as for any visitor of the web page from outside the owner's domain. */
export function activeUser(): string {
  return Session.getActiveUser().getEmail();
}

/** The user whose rights the script runs with: a trigger's installer, or on the web page always the owner. */
export function effectiveUser(): string {
  return Session.getEffectiveUser().getEmail();
}

/**
 * The caller, if the script runs with their own rights, which proves that the workbook is shared with them.
 * Otherwise null: on the web page Google names visitors from the owner's domain, but they are not staff.
 */
export function signedInEditor(): string | null {
  const user = activeUser();
  return user !== "" && user === effectiveUser() ? user : null;
}

export interface TriggerEvent {
  readonly triggerUid?: string | number;
  readonly authMode?: unknown;
}

/** The trigger's id, or "" for an event forged by a page, which cannot send Google's own AuthMode object. */
export function triggerIdOf(event: TriggerEvent | null | undefined): string {
  return event?.authMode === ScriptApp.AuthMode.FULL ? String(event.triggerUid ?? "") : "";
}

const SECRET_KEY = "link secret";
const SIGNATURE_BYTES = 16;

/** The secret is in the script's properties, which a copy of the workbook does not get. */
export function googleSigner(properties: ScriptProperties): Signer {
  function secret(): string {
    const kept = properties.get(SECRET_KEY);
    if (kept) return kept;
    const made = Utilities.getUuid() + Utilities.getUuid();
    properties.set(SECRET_KEY, made);
    return made;
  }
  return {
    // Without a charset, Google signs every non-ASCII letter as "?". It returns bytes from -128 to 127.
    sign: (text) =>
      Utilities.computeHmacSha256Signature(text, secret(), Utilities.Charset.UTF_8)
        .slice(0, SIGNATURE_BYTES)
        .map((byte) => (byte & 0xff).toString(16).padStart(2, "0"))
        .join(""),
  };
}
