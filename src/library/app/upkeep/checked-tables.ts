// The tabs that `check` reads whole. Of the catalogue, which is the largest, it reads a few columns.
import { staff } from "../../../engine/auth/staff";
import type { Table } from "../../../engine/table";
import { agents } from "../../agents/agents";
import { advances } from "../../buying/advances/advances";
import { archived } from "../../buying/archive/archived";
import { billLines, bills, creditNotes } from "../../buying/bills/bills";
import { decisions } from "../../buying/committee/decisions";
import { journalOrders } from "../../buying/orders/journal-orders";
import { quotations } from "../../buying/quotations/quotations";
import { receipts } from "../../buying/receipts/receipts";
import { requests } from "../../buying/requests/requests";
import { subjects } from "../../common/subjects";
import { funds } from "../../funds/funds";
import { ledger } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { categories } from "../../loans/policy";
import { fines, holds, loans, members, reserves, terms } from "../../loans/tables";
import { holdings, issueNotes, subscriptions } from "../../serials/subscriptions";
import { suggestions } from "../readers/suggestions";

export const CHECKED: readonly Table[] = [
  requests,
  agents,
  funds,
  ledger,
  rates,
  subjects,
  quotations,
  receipts,
  bills,
  billLines,
  creditNotes,
  advances,
  decisions,
  suggestions,
  staff,
  archived,
  subscriptions,
  holdings,
  issueNotes,
  journalOrders,
  members,
  categories,
  terms,
  loans,
  holds,
  reserves,
  fines,
];
