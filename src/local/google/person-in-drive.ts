// Simulates somebody using Drive and Docs by hand. Files are found by name; if two share one, the newer wins.
import { emptyDocument, type Part, partsIn, textIn } from "./docs/parts";
import { isInBin, putItem } from "./drive";
import type { StandIn } from "./stand-in";
import type { DriveItem } from "./state";

export class PersonInDrive {
  constructor(private readonly google: StandIn) {}

  /** Those that are not in the bin, the oldest first. */
  files(kind: DriveItem["kind"]): DriveItem[] {
    const { drive } = this.google.state;
    return Object.values(drive.items).filter((item) => item.kind === kind && !isInBin(drive, item));
  }

  named(name: string): DriveItem {
    const item = Object.values(this.google.state.drive.items).findLast((one) => one.name === name);
    if (!item) throw new Error(`There is nothing in Drive called ${name}.`);
    return item;
  }

  text(name: string): string {
    return textIn(this.named(name).content ?? emptyDocument()).replaceAll("\r", "\n");
  }

  edit(name: string, change: (document: Part) => void): void {
    const content = structuredClone(this.named(name).content ?? emptyDocument());
    change(content);
    this.update(name, { content, editedAt: this.google.now });
  }

  reword(name: string, old: string, wording: string): void {
    if (!this.text(name).includes(old)) throw new Error(`${name} does not say “${old}”.`);
    this.edit(name, (document) => {
      for (const part of partsIn(document)) part.text &&= part.text.replaceAll(old, () => wording);
    });
  }

  bin(name: string): void {
    this.update(name, { binned: true });
  }

  restore(name: string): void {
    this.update(name, { binned: false });
  }

  share(name: string, user: string): void {
    this.update(name, { sharedWith: [...this.named(name).sharedWith, user] });
  }

  private update(name: string, change: Partial<DriveItem>): void {
    putItem(this.google.state.drive, { ...this.named(name), ...change });
  }
}
