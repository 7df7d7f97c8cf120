import { expect, test } from "vitest";
import { lendingLibrary } from "../lending";

test("the engine finds the key of a row that is removed, though the action never asked for it", () => {
  const library = lendingLibrary();
  for (const [copy, course] of [
    ["01", "Geology"],
    ["02", "Geology"],
    ["03", "Botany"],
  ])
    library.do("save-reserve", { copy, course, period: "2-hours" });
  library.copy.tab("Reserves").sortBy("Course");
  library.do("end-reserve", { course: "Geology" });
  expect(library.rows("reserves").map(({ copy }) => copy)).toEqual(["03"]);
});
