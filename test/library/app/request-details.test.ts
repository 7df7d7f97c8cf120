// One line declares a detail of a request. This follows each from a file's heading to its cell and its form.
import { expect, test } from "vitest";
import { REQUEST_DETAILS } from "../../../src/values/request-details";
import { openLibrary } from "../../buying";
import { valuesIn } from "../../formats/reading";

test.each(Object.entries(REQUEST_DETAILS))("%s is imported, stored and edited", (name, { label }) => {
  const library = openLibrary();
  const [values] = valuesIn(`Title,Requester,${label}\nTides,A Reader,As imported`);
  const stored = () => library.copy.tab("Requests").records()[0][label];
  library.call("importRows", { kind: "requests", id: "1", rows: [{ row: 2, values }] });
  expect(stored()).toBe("As imported");
  const [{ number: request }] = library.rows("requests");
  expect(library.call("form", { action: "edit-request", values: { request } }).values[name]).toBe(
    "As imported",
  );
  library.do("edit-request", { request, [name]: "As edited" });
  expect(stored()).toBe("As edited");
});
