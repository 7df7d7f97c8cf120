/** In a list of scans, this ends a member's turn. */
export const FINISH = ".";

/** The most scans in one submission, so that its result nearly always fits the cell kept for retries. */
export const MOST_SCANS = 50;

/** The most copies on one write-off list. With their lines of History, they fill most of one write. */
export const MOST_ON_A_LIST = 400;
