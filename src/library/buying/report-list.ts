import type { ReportsByHeading } from "../common/declaration";
import { advancesReport } from "./advances/advances-report";
import { archiveReport } from "./archive/archive";
import { billLinesReport, billsReport } from "./bills/bill-reports";
import { cardsReport } from "./cataloguing/cards";
import { barcodeLabelsReport, spineLabelsReport } from "./cataloguing/labels";
import { orderCardsReport } from "./cataloguing/order-cards";
import { registerReport } from "./cataloguing/register-report";
import { agendaReport, decisionsReport, spendingReport } from "./committee/committee-reports";
import { onOrderReport, pendingOrdersReport, toCancelReport } from "./orders/order-reports";
import { statementReport } from "./payments/statement-report";
import { comparativeStatement } from "./quotations/comparative-statement";
import { agentsReport } from "./reports/agents-report";
import { arrivalsReport, subjectsReport } from "./reports/arrival-reports";
import { deliveriesReport, deliveryTimesReport } from "./reports/delivery-reports";
import { fundActivityReport } from "./reports/fund-activity-report";
import { newPublicationsReport } from "./reports/new-publications-report";
import { notAvailableReport, requesterReport } from "./reports/outcome-reports";
import { daysByStageReport, daysToShelfReport } from "./reports/shelf-time-reports";
import { workReport } from "./reports/work-report";
import { requestsReport, traceReport } from "./requests/request-reports";

export const BUYING_REPORTS: ReportsByHeading = {
  Requests: [
    requestsReport,
    onOrderReport,
    toCancelReport,
    notAvailableReport,
    requesterReport,
    traceReport,
    archiveReport,
  ],
  Selection: [agendaReport, decisionsReport, spendingReport, comparativeStatement],
  Agents: [pendingOrdersReport, statementReport, agentsReport, deliveryTimesReport, deliveriesReport],
  "Funds and bills": [fundActivityReport, billsReport, billLinesReport, advancesReport],
  Accessions: [arrivalsReport, subjectsReport, newPublicationsReport, registerReport],
  "Cards and labels": [orderCardsReport, cardsReport, spineLabelsReport, barcodeLabelsReport],
  "The whole": [workReport, daysToShelfReport, daysByStageReport],
};
