import { expect, it } from "vitest";
import { kindNamed } from "../../../src/formats/kinds";
import { ordersExport } from "../../../src/ui/export/orders-export";
import { Import, previewRecords } from "../../../src/ui/import/chunks";
import { openLibrary } from "../../buying";
import { interchange, RAINS, readAs, TIDES, WINDS } from "../../formats/trade-files";

/** Each record's status and notes. The preview must have foretold them, and importing again must add nothing. */
async function imported(library, name, file, fill = {}) {
  const script = {
    preview: async (sent) => library.call("previewImport", sent),
    import: async (sent) => library.call("importRows", sent),
  };
  const { records } = readAs(name, file, library.call("startImport", { kind: name, fill }));
  const preview = () => previewRecords(script, kindNamed(name), records);
  const said = (judged) => judged.map(({ status, notes }) => [status, ...notes].join(" "));
  const previewed = await preview();
  const judged = await new Import(script, kindNamed(name), previewed).run();
  expect(said(judged)).toEqual(said(previewed));
  expect((await preview()).filter(({ status }) => status === "new")).toEqual([]);
  return said(judged);
}

const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

it("adds agents, funds and rates by their own forms' checks and roles, and changes none on file", async () => {
  const library = openLibrary();
  const agents =
    "Code,Name,E-mail\nnear,Other Books,\n,Sample Books,\n,SAMPLE BOOKS.,\nSAMP,Third Books,\n,Model Books,nobody\n";
  expect(await imported(library, "agents", agents)).toEqual(
    like(
      /^duplicate Near Books \(NEAR\)/,
      /^new/,
      /^duplicate Repeats row 3/,
      /^problem SAMP has been given/,
      /^problem E-mail/,
    ),
  );
  const funds =
    'Fund code,Name,Budget,FY\nBOOKS,Books,5,\nPHY,Physics,"₹1,25,000",2026-2027\nUS,Abroad,$5,\n';
  expect(await imported(library, "funds", funds)).toEqual(like(/^duplicate/, /^new/, /^problem .* USD/));
  expect([library.fund()[2], library.fund("PHY")[2]]).toEqual(["10000.00", "125000.00"]);
  expect(await imported(library, "rates", "Currency,Rate,Per\nJPY,55,100\nXYZ,1,\n")).toEqual(
    like(/^new/, /^problem/),
  );
  library.do("save-staff", { email: library.copy.user, role: "administrator" });
  library.as("clerk@example.org");
  for (const call of ["importForm", "previewImport", "importRows"] as const)
    expect(() => library.call(call, { kind: "funds", id: "a", rows: [{ row: 2, values: {} }] })).toThrow(
      "Administrator",
    );
});

it("takes offers and replies to their requests, by our reference and then by ISBN", async () => {
  const library = openLibrary();
  library.request("R1", { isbn: TIDES });
  library.request("R2", { isbn: WINDS });
  const offers = `Your ref,ISBN,Price,Discount\nR1,${WINDS},400,10\n77,${WINDS},300,\nR1,,350,\n,${RAINS},1,\n`;
  expect(await imported(library, "quotations", offers, { agent: "near books" })).toEqual(
    like(
      /^new .* but the agent gives/,
      /^new$/,
      /^problem Row 2 says otherwise/,
      /^problem No request has the ISBN/,
    ),
  );
  expect(library.rows("quotations").map(({ cost }) => cost)).toEqual(["360.00", "300.00"]);
  library.do("accept-best-offers", { requests: ["R1", "R2"] });
  library.do("place-orders");
  const replies = interchange(
    "ORDRSP",
    `LIN+1+24'DTM+44:20260901:102'FTX+LIN++NP:8B:28'RFF+LI:R1'LIN+2+2+${WINDS}:EN'FTX+LIN++OP:8B:28'`,
  );
  expect(await imported(library, "replies", replies, { agent: "OVER" })).toEqual(
    like(/not from OVER/, /not from OVER/),
  );
  expect(await imported(library, "replies", replies)).toEqual(like(/^new/, /^new It ends the order/));
  expect([library.row("R1").reply, library.row("R2").stage, library.fund()[0]]).toEqual([
    "NPUB",
    11,
    "360.00",
  ]);
  library.do("choose-and-order", { request: "R2", agent: "OVER", price: "300", currency: "INR" });
  expect(await imported(library, "replies", replies)).toEqual(
    like(/^duplicate/, /^problem .* earlier order/),
  );
});

it("enters each bill whole or not at all", async () => {
  const library = openLibrary();
  library.do("save-settings", { overspending: "refuse" });
  library.choose("R1", { isbn: TIDES, copies: 3 });
  library.order("R2", { isbn: WINDS });
  const bill = (number, lines, total) => `BGM+380+${number}'CUX+2:INR:4'${lines}UNS+S'MOA+86:${total}'`;
  const line = (isbn, copies, amount) => `LIN+1++${isbn}:EN'QTY+47:${copies}'MOA+203:${amount}'PRI+AAB:500'`;
  const file = interchange(
    "INVOIC",
    bill("A", line(TIDES, 1, 500) + line(WINDS, 1, 20000), 20500),
    bill("B", line(TIDES, 1, 500) + line(RAINS, 1, 500), 1000),
    bill("C", line(TIDES, 1, 500), 501),
    `${bill("D", line(TIDES, 3, 1000) + line(WINDS, 1, 500), 1530)}ALC+C'MOA+8:30'`,
  );
  expect(await imported(library, "bills", file)).toEqual(
    like(/^problem The fund/, /^problem Line 2: No request/, /^problem .* adds up to INR 500.00/, /^new$/),
  );
  expect(library.rows("bills")).toMatchObject([{ agent: "NEAR", number: "D", total: "1530.00" }]);
  expect(library.rows("bill-lines").map(({ cost }) => cost)).toEqual(["1020.00", "510.00"]);
  expect(library.fund()).toEqual(["0.00", "1530.00", "8470.00"]);
});

it("exports the copies still due, under the references by which replies are matched", async () => {
  const library = openLibrary();
  library.choose("R1", { isbn: TIDES, copies: 3, discount: "15" });
  library.order("R2", { agent: "OVER" });
  library.do("receive", { request: "R1", copies: 1 });
  const { content } = await ordersExport.formats[0].write(async (name, sent) => library.call(name, sent), {
    agent: "NEAR",
  });
  const orders = Buffer.from(content).toString();
  expect(orders).toMatch(/QTY\+21:2'PRI\+AAB:500(.00)?:CA'RFF\+LI:R1'ALC\+A'PCD\+3:15'UNS\+S'CNT\+2:1'/);
  const response = orders.replaceAll("ORDERS", "ORDRSP").replace(`++${TIDES}:EN`, "+5");
  expect(await imported(library, "replies", response)).toEqual(like(/^new/));
  expect(library.row("R1").reply).toBe("CONF");
});

it("adds journals from KBART or a table, and matches a bill's lines to them by code or ISSN", async () => {
  const library = openLibrary();
  const kbart = `publication_title\tprint_identifier\tonline_identifier\tdate_first_issue_online
Sample Letters\tn/a\t0378-5955\t1901-01-01
Sample Letters\t2049-3630\t\t1950-01-01
Sample letters\t1111-1111\t\t1950-01-01
`;
  expect(
    await imported(library, "subscriptions", kbart, {
      agent: "NEAR",
      issuesPerYear: 1,
      price: "100",
      fund: "BOOKS",
    }),
  ).toEqual(like(/^new$/, /^new$/, /^duplicate .* not a valid ISSN/));
  expect(library.rows("issues").map(({ expected }) => expected)).toEqual(["2026-06-01", "2026-06-01"]);
  const table =
    "Code,Journal,Vendor,Frequency,Price,Fund\nW,Sample Weekly,Near Books,Weekly,50,BOOKS\nX,Model Notes,Near Books,Monthly,50,LAW\n";
  expect(await imported(library, "subscriptions", table)).toEqual(like(/^new/, /^problem There is no fund/));
  const bill = (number, line) =>
    `BGM+380+${number}'LIN+1'${line}'MOA+203:50'LIN+2'PIA+5+03785955:IS'MOA+203:110'`;
  const bills = interchange("INVOIC", bill("A", "PIA+5+0000-0019:IS"), bill("B", "RFF+SNL:w"));
  expect(await imported(library, "bills", bills)).toEqual(
    like(/^problem Line 1: No subscription has the ISSN/, /^new$/),
  );
  expect(library.rows("bill-lines").map(({ subscription }) => subscription)).toEqual(["W", "J-1"]);
  expect(library.fund()).toEqual(["100.00", "160.00", "9740.00"]);
});

it("adds members, telling namesakes apart by their numbers", async () => {
  const library = openLibrary();
  const file =
    "cardnumber,surname,firstname,Category\n007,Sample,Ann,staff\n008,Sample,Ann,\n007,Model,Bob,\n,Model,Cy,\n";
  expect(await imported(library, "members", file)).toEqual(
    like(/^new/, /^new/, /^duplicate Repeats row 2/, /^new/),
  );
  expect(library.rows("members").map(({ number, name }) => `${number} ${name}`)).toEqual([
    "007 Ann Sample",
    "008 Ann Sample",
    "M-1 Cy Model",
  ]);
});
