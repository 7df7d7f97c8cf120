// Who is calling, as far as Google will say.
import type { ScriptProperties, Signer } from "../engine/ports";

/** Blank when Google will not say, as for any visitor of the web page from outside the owner's domain. */
export function activeUser(): string {
  return Session.getActiveUser().getEmail();
}

/** Whose rights the script has: in a trigger, its maker's. On the web page it is the owner, whoever the visitor is. */
export function effectiveUser(): string {
  return Session.getEffectiveUser().getEmail();
}

/**
 * The caller, if the script is running with their own rights, so that Google's sharing has let them in. On the web
 * page it runs with the owner's, and a visitor from the owner's domain has a name but is no member of staff.
 */
export function signedInEditor(): string | null {
  const user = activeUser();
  return user !== "" && user === effectiveUser() ? user : null;
}

export interface TriggerEvent {
  readonly triggerUid?: string | number;
  readonly authMode?: unknown;
}

/** Blank for an event that a page has made up, which cannot hold one of Google's own objects. */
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
    // With no charset, every letter outside ASCII would be signed as "?". The bytes come signed, from -128.
    sign: (text) =>
      Utilities.computeHmacSha256Signature(text, secret(), Utilities.Charset.UTF_8)
        .slice(0, SIGNATURE_BYTES)
        .map((byte) => (byte & 0xff).toString(16).padStart(2, "0"))
        .join(""),
  };
}
