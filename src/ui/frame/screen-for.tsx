import type { JSX } from "preact";
import { ShelfScreen } from "../catalogue/shelf-screen";
import { StockScreen, WithdrawalScreen } from "../catalogue/stock-screen";
import { DashboardScreen } from "../dashboard/dashboard-screen";
import { ActionScreen } from "../forms/action-screen";
import { OutcomeScreen } from "../forms/outcome-screen";
import { SetUpScreen } from "../forms/set-up-screen";
import { LetterScreen } from "../letters/letter-screen";
import { LettersScreen } from "../letters/letters-screen";
import { DeskScreen } from "../loans/desk-screen";
import { PrintLettersScreen } from "../print/print-letters-screen";
import { ReportScreen } from "../print/report-screen";
import { CheckInScreen } from "../serials/check-in-screen";
import { JournalScreen } from "../serials/journal-screen";
import { CardScreen } from "../sidebar/card-screen";
import { InstallationScreen } from "../sidebar/installation-screen";
import { ListScreen } from "../sidebar/list-screen";
import { MoreScreen } from "../sidebar/more-screen";
import { SearchHelpScreen, SearchScreen } from "../sidebar/search-screen";
import { SeveralScreen } from "../sidebar/several-screen";
import { TodayScreen } from "../sidebar/today-screen";
import type { View } from "./views";

export function ScreenFor({ view }: { view: View }): JSX.Element {
  switch (view.is) {
    case "today":
      return <TodayScreen />;
    case "more":
      return <MoreScreen />;
    case "card":
      return <CardScreen card={view.card} />;
    case "several":
      return <SeveralScreen requests={view.requests} ticked={view.ticked} />;
    case "search":
      return <SearchScreen query={view.query} />;
    case "search-help":
      return <SearchHelpScreen />;
    case "dashboard":
      return <DashboardScreen />;
    case "installation":
      return <InstallationScreen />;
    case "desk":
      return <DeskScreen />;
    case "shelf":
      return <ShelfScreen />;
    case "stock":
      return <StockScreen />;
    case "withdrawal":
      return <WithdrawalScreen />;
    case "journals":
      return <CheckInScreen />;
    case "journal":
      return <JournalScreen code={view.code} />;
    case "list":
      return <ListScreen list={view.list} />;
    case "form":
      return <ActionScreen view={view} />;
    case "set-up":
      return <SetUpScreen view={view} />;
    case "outcome":
      return <OutcomeScreen done={view.done} />;
    case "letters":
      return <LettersScreen />;
    case "letter":
      return <LetterScreen letter={view.letter} />;
    case "report":
      return <ReportScreen report={view.report} filters={view.filters} />;
    case "print-letters":
      return <PrintLettersScreen letters={view.letters} />;
  }
}
