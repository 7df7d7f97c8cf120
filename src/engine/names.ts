// The names of actions and reports, as types, so that a misspelt one does not compile.
// The engine knows none of them: the library adds its own to these two interfaces.

/* eslint-disable @typescript-eslint/no-empty-object-type */
export interface ActionNames {}
export interface ReportNames {}

export type ActionName = keyof ActionNames;
export type ReportName = keyof ReportNames;
