// Half a year in a small library, played through the real actions, so that there is a request in every stage.
import type { ActionName } from "../../engine/names";
import { addDays, type Day, financialYear } from "../../values/days";
import { unique } from "../../values/lists";
import { type BookName, entryFor } from "./demo-books";
import { takeJournals } from "./demo-journals";
import { openTheDesk } from "./demo-loans";
import type { Player } from "./player";

const [HOUSE, STALL, ABROAD] = ["560SAMP", "110EXAM", "000SPEC"];
const FIRST_DAY = 170;

function open(library: Player, today: Day): void {
  library.do("save-settings", {
    name: "Sample Institute Library",
    address: "1 Sample Road\nBengaluru 560 000",
    email: "library@institute.invalid",
    accountsEmail: "accounts@institute.invalid",
    digestTo: "staff@institute.invalid",
    nextAccessionNumber: 4501,
  });
  for (const year of unique([addDays(today, -FIRST_DAY), today].map((day) => financialYear(day, 4)))) {
    library.do("save-fund", { code: "SCI", name: "Science books", year, allocation: "150000" });
    library.do("save-fund", { code: "GEN", name: "General books", year, allocation: "40000" });
  }
  const subjects = { PHY: "Physics", CMP: "Computing", BIO: "Life sciences", HUM: "Humanities" };
  for (const [code, name] of Object.entries(subjects)) library.do("save-subject", { code, name });
  const regular = { kind: "regular", address: "2 Sample Street" };
  library.do("save-agent", {
    ...regular,
    name: "Sample Book House",
    city: "Bengaluru",
    postalCode: "560 001",
    email: "orders@book-house.invalid",
    discount: "15",
  });
  library.do("save-agent", {
    ...regular,
    name: "Example Book Stall",
    city: "New Delhi",
    postalCode: "110 002",
    email: "sales@book-stall.invalid",
    discount: "10",
  });
  library.do("save-agent", {
    name: "Specimen Overseas Books",
    address: "3 Sample Lane",
    city: "Oxford",
    country: "GB",
    email: "export@overseas.invalid",
    discount: "5",
  });
  library.do("save-agent", {
    name: "Placeholder Society Press",
    kind: "direct-publisher",
    address: "4 Sample Marg",
    city: "Pune",
    postalCode: "411 004",
    discount: "25",
  });
  library.do("save-rate", { currency: "GBP", rate: "112.40", source: "Sample rate" });
  library.do("save-rate", { currency: "USD", rate: "86.20", source: "Sample rate" });
}

class Story {
  private readonly numbers = new Map<BookName, string>();

  constructor(private readonly library: Player) {}

  enter(...books: BookName[]): void {
    for (const book of books)
      this.numbers.set(book, this.library.do("enter-request", entryFor(book)).requests?.[0] ?? "");
  }

  /** One action on some books. */
  on(action: ActionName, books: BookName[], input: Record<string, unknown> = {}): void {
    const requests = books.map((book) => this.numbers.get(book));
    this.library.do(action, { requests, ...input });
  }

  order(agent: string, ...books: BookName[]): void {
    this.enter(...books);
    this.on("choose-and-order", books, { agent });
  }

  /** An action on one book, or on none. */
  one(action: ActionName, book: BookName | null, input: Record<string, unknown>): void {
    this.library.do(action, { ...(book && { request: this.numbers.get(book) }), ...input });
  }

  parcel(books: BookName[], bill: Record<string, unknown>): void {
    const lines = books.map((book) => ({ request: this.numbers.get(book), price: entryFor(book).price }));
    this.library.do("receive-with-bill", { lines, ...bill });
  }
}

/** The story's events, keyed by how many days ago. The morning run comes first on each of these days. */
function days(story: Story): Record<number, () => void> {
  return {
    170: () => story.order(ABROAD, "gravitation"),
    135: () => story.order(ABROAD, "optics"),
    100: () => story.order(HOUSE, "spring", "discovery"),
    79() {
      story.parcel(["spring", "discovery"], { number: "SB/1041", charges: "60" });
      story.on("catalogue", ["spring"], {
        classNumber: "363.738",
        authorMark: "CAR",
        pages: "378",
        keywords: "Pesticides; Ecology",
      });
      story.on("catalogue", ["discovery"], {
        classNumber: "954",
        authorMark: "NEH",
        pages: "642",
        keywords: "India, history",
      });
      story.on("print-register", ["spring", "discovery"]);
      story.on("archive", ["spring"]);
    },
    48() {
      story.one("pass-bill", null, { agent: HOUSE, number: "SB/1041" });
      story.one("pay-bill", null, { agent: HOUSE, number: "SB/1041", payment: "Sample cheque 1" });
      story.one("pay-advance", "optics", { amount: "6900", reference: "PF/208" });
    },
    44: () => story.order(STALL, "mechanics", "growth", "raman", "cell"),
    30() {
      story.order(HOUSE, "algorithms", "gene", "structure");
      story.on("record-reply", ["cell"], { reply: "NPUB", reference: "A new edition is due" });
    },
    20() {
      story.enter("stellar");
      story.on("send-enquiries", ["stellar"]);
      story.on("receive", ["mechanics"], { copies: 3 });
    },
    17: () => story.parcel(["algorithms", "gene"], { number: "SB/1187", charges: "120" }),
    13: () =>
      story.on("catalogue", ["algorithms"], {
        classNumber: "005.1",
        authorMark: "COR",
        pages: "1292",
        keywords: "Algorithms",
      }),
    9() {
      story.order(HOUSE, "language", "patterns", "time");
      story.on("record-reply", ["raman"], { reply: "OP" });
      story.on("receive", ["structure"]);
    },
    6() {
      story.enter("birds", "programs");
      story.on("send-enquiries", ["birds", "programs"]);
      story.on("cancel-order", ["growth"], { reason: "No word after the reminder" });
    },
    3() {
      story.one("record-quotation", "birds", {
        agent: HOUSE,
        price: "795",
        discount: "20",
        deliveryDays: 10,
      });
      story.one("record-quotation", "birds", {
        agent: STALL,
        price: "795",
        discount: "15",
        deliveryDays: 7,
      });
      story.enter("thinking", "godan", "malgudi");
      story.on("choose-agent", ["thinking"], { agent: STALL });
    },
    0: () => story.enter("argument", "quantum"),
  };
}

export function playDemo(library: Player): void {
  const script = Object.entries(days(new Story(library))).sort(([a], [b]) => Number(b) - Number(a));
  library.goBack(FIRST_DAY);
  open(library, library.lastDay);
  for (const [daysAgo, happenings] of script) {
    library.goBack(Number(daysAgo));
    library.morning();
    happenings();
  }
  openTheDesk(library);
  takeJournals(library, ABROAD, HOUSE);
  // Published last, so that no notice in the story holds a link that only this copy could open.
  library.do("save-settings", {
    requesterPage: "https://script.google.com/macros/s/sample/exec",
    publicCatalogue: true,
  });
  library.suggest("b.example@readers.invalid", {
    title: "The Mythical Man-Month",
    authors: "Brooks, Frederick P.",
    note: "For the project course",
    requester: "B. Example",
    section: "Computing",
  });
  library.finish();
}
