import { expect, test } from "vitest";
import { Finder } from "../../src/ui/requester/catalogue/finder";
import { lineOfTitle } from "../../src/values/title-line";

const BOOKS = [
  { title: "A Reader's Guide to Harry Potter", authors: "Nel, Philip", classNumber: "823.914" },
  { title: "Harry Potter and the Goblet of Fire", authors: "Rowling, J. K.", classNumber: "823.9" },
  { title: "Gödel, Escher, Bach", isbn: "9780465026562", keywords: "Logic; Music", place: "New York" },
  { title: "Birds of Kerala", authors: "Ali, Salim; Ripley, S. Dillon", keywords: "Birds", note: "Signed" },
  { title: "The Birds", authors: "Salim, Ali", keywords: "Birds in art", series: "Penguin classics ; 12" },
  { title: "गोदान", authors: "प्रेमचंद", classNumber: "198.4" },
  { title: "1984", conference: "Airstrip Symposium" },
];
const finder = await Finder.of(BOOKS.map((book, at) => lineOfTitle(book, [{ number: `A-${at}` }])));
const found = (text, heading) =>
  finder.find({ text, heading }).titles.map(({ title }) => BOOKS.findIndex((book) => book.title === title));

test.each([
  ["harry pot", [1, 0]],
  ["birds", [4, 3]],
  ["GODEL", [2]],
  ["readers guide", [0]],
  ["गोद", [5]],
  ["rowling goblet", [1]],
  ["new york music", [2]],
  ["signed", [3]],
  ["airstrip", [6]],
  ["978-0-465-02656-2", [2]],
  ["ISBN 0-465-02656-7", [2]],
  ["978-0-465", [2]],
  ["823.9", [1, 0]],
  ["1984", [6]],
  ["a-3", [3]],
  ["1985", []],
  ["constructor", []],
  ["?!", []],
])("%s finds %j", (text, titles) => {
  expect(found(text)).toEqual(titles);
});

test("a slip is forgiven, and called a guess, only when nothing matches as typed", () => {
  expect([found("brids kerela"), found("hary poter goblet")]).toEqual([[3], [1]]);
  expect(["brids", "birds"].map((text) => finder.find({ text }).isGuess)).toEqual([true, false]);
});

test("a link finds the whole name under its own heading", () => {
  expect([
    found("Ali, Salim", "author"),
    found("Birds", "subject"),
    found("Penguin classics", "series"),
  ]).toEqual([[3], [3], [4]]);
});
