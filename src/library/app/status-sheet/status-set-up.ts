// The last step of set-up. It makes and shares the status sheet, and leaves the filling to the trigger.
import type { CallContext } from "../../../engine/call-context";
import type { Ports } from "../../../engine/ports";
import type { Done } from "../../../engine/protocol";
import { markBehind } from "../../../engine/published";
import { messageOf } from "../../../engine/refusal";
import { triggerOwner } from "../../../engine/set-up/triggers";
import { read } from "../../../engine/storage/load";
import { joined } from "../../../values/text";
import { noteTrouble, rememberStatusFile, type StatusFile, statusFile } from "./status-file";
import { statusSettings } from "./status-settings";
import { ensureList } from "./status-tabs";

/** Shares the status sheet only once, so that set-up never undoes its owner's later choice of readers. */
function share(ports: Ports, file: StatusFile): string | null {
  if (file.isShared) return null;
  const audience = (["domain", "anyone"] as const).find((one) => ports.others.letView(file.id, one));
  if (!audience)
    return "Google would not share it, so only you can see it. Open it, press Share, and add your readers as viewers.";
  rememberStatusFile(ports, { ...file, isShared: true });
  return `Anyone ${audience === "domain" ? "in your organisation " : ""}who has that link can read it.`;
}

/** The status sheet must belong to the account that runs the triggers, since others may only view it. */
function ensureStatusSheet({ ports, user }: CallContext, library: string): string {
  const old = statusFile(ports);
  const isGood = old?.owner === user && ports.documents.exists(old.id, "file");
  const file = isGood
    ? old
    : rememberStatusFile(ports, {
        ...ports.others.create(`${library}: book requests`),
        owner: user,
        isShared: false,
      });
  markBehind(ports);
  if (!file.isShared) ensureList(ports.others.open(file.id));
  return joined(
    [
      old && !isGood && "The status sheet has been made again: give readers its new link.",
      old && old.owner !== user && `Ask ${old.owner} to delete the old one, which is no longer kept up.`,
      `Requesters can follow their books on the status sheet. Its link is under More, in the sidebar.`,
      share(ports, file),
    ],
    " ",
  );
}

function setUpStatusSheet(context: CallContext): string | null {
  const { ports, user } = context;
  const [records, keeper] = [read(context, []), triggerOwner(ports) ?? user];
  if (!records.settings(statusSettings).statusSheet) return null;
  if (keeper !== user) return `Only ${keeper} can make or mend the status sheet, by running Set up.`;
  try {
    const message = ports.lock.holding(() => ensureStatusSheet(context, records.library.name));
    if (records.fact("statusSheetTrouble")) noteTrouble(context, "");
    return message;
  } catch (error) {
    noteTrouble(context, messageOf(error));
    return `The status sheet could not be made, so run Set up again later. Google said: ${messageOf(error)}`;
  }
}

export function withStatusSheet(context: CallContext, done: Done): Done {
  return { ...done, message: joined([done.message, setUpStatusSheet(context)], "\n\n") };
}
