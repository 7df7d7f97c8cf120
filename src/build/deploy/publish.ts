// The requester page is one deployment of the script. Its address is in every notice that has been sent, so
// that deployment is updated and never replaced.
import { type Clasp, jsonIn } from "./clasp";
import { type Folders, type Installation, saveInstallation } from "./installation";
import { DESCRIPTION, notPublished, publishedAt, TAKEN_DOWN, UNPUBLISHED } from "./publish-words";
import { buildMark, FORBIDS_STRANGERS } from "./push";
import { Stop } from "./stop";

interface Deployment {
  readonly deploymentId?: string;
  readonly versionNumber?: number;
  readonly description?: string;
}

/** Finds our deployment. Its id may be unsaved: made by hand, from another folder, or by a failed run. */
function oursAmong(all: readonly Deployment[], known: string | undefined): string | undefined {
  // Every script also has a deployment with no version, which only its editors can open.
  const versioned = all.filter(({ versionNumber }) => versionNumber);
  const ours =
    versioned.find(({ deploymentId }) => deploymentId === known) ??
    versioned.find(({ description }) => description === DESCRIPTION) ??
    (versioned.length === 1 ? versioned[0] : undefined);
  return ours?.deploymentId;
}

export interface Publishing extends Folders {
  readonly clasp: Clasp;
  /** Whether --publish was given on this run. */
  readonly asked: boolean;
  /** Sends the script again, for a page that only the organisation's own accounts can open. */
  readonly sendForDomain: () => Promise<Installation>;
}

async function attempt(how: Publishing, installation: Installation): Promise<string> {
  const { folder, home, clasp, asked } = how;
  const listing = await clasp.ask(["list-deployments", "--json"]);
  const all = jsonIn(listing);
  if (!Array.isArray(all)) return notPublished(installation, listing.complaint);
  const existing = oursAmong(all as Deployment[], installation.deploymentId);
  const isKnown = existing !== undefined && existing === installation.deploymentId;
  if (!isKnown && !asked) {
    saveInstallation(folder, { ...installation, deploymentId: undefined, published: undefined });
    return TAKEN_DOWN;
  }
  // Each publishing uses up one of a script's 200 versions, so the same build is not published twice.
  const published = buildMark(home);
  if (isKnown && published === installation.published) return publishedAt(installation, { isNew: false });

  const which = existing ? [`--deploymentId=${existing}`] : [];
  const reply = await clasp.ask(["create-deployment", ...which, `--description=${DESCRIPTION}`, "--json"]);
  const { deploymentId, versionNumber } = (jsonIn(reply) ?? {}) as Deployment;
  if (deploymentId) {
    const done = { ...installation, deploymentId, published };
    saveInstallation(folder, done);
    return publishedAt(done, { isNew: !isKnown, versionNumber });
  }
  return FORBIDS_STRANGERS.test(reply.complaint) && !installation.domainOnly
    ? attempt(how, await how.sendForDomain())
    : notPublished(installation, reply.complaint);
}

/** Publishes the page and returns a message. A failure does not stop deploy, since the page is optional. */
export async function publish(how: Publishing, installation: Installation): Promise<string> {
  if (!how.asked && !installation.deploymentId) return UNPUBLISHED;
  try {
    return await attempt(how, installation);
  } catch (error) {
    if (error instanceof Stop) return notPublished(installation, error.message);
    throw error;
  }
}
