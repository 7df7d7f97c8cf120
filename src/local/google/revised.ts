/** A part that can grow large. Every change raises its revision, so that only what has changed is saved. */
export interface Revised {
  revision: number;
}
