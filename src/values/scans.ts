/** In a list of scans, this ends a member's turn. */
export const FINISH = ".";

/** The most scans in one submission, so that its result nearly always fits the cell kept for retries. */
export const MOST_SCANS = 50;
