import { withCheckDigit } from "../../values/isbn";

const OPENINGS =
  "Principles of|Advances in|Handbook of|Topics in|Methods of|Essays on|Foundations of|Problems in".split(
    "|",
  );
const QUALITIES =
  "Applied Coastal Modern Tropical Statistical Rural Molecular Urban Classical Numerical Marine".split(" ");
const FIELDS =
  "Geology Optics Botany Economics Hydrology Algebra Genetics Acoustics Ecology Metallurgy Linguistics Forestry Mechanics".split(
    " ",
  );
const SOUNDS = "ka lo mi ra ve su no ta pe di gu ha ji be so ny".split(" ");

function at(list: readonly string[], n: number): string {
  return list[n % list.length] ?? "";
}

/** A different word for each number. */
function word(n: number): string {
  const sounds = [...n.toString(SOUNDS.length)]
    .map((digit) => at(SOUNDS, parseInt(digit, SOUNDS.length)))
    .join("");
  return sounds.charAt(0).toUpperCase() + sounds.slice(1);
}

/** A book that does not exist, different for each number. Its ISBN is in a range that is not in use. */
export function madeUpBook(n: number): Record<"title" | "authors" | "isbn" | "publisher" | "year", string> {
  return {
    title: `${at(OPENINGS, n)} ${at(QUALITIES, n)} ${at(FIELDS, n)} in ${word(n)}`,
    authors: `${word(300 + (n % 4000))}, A. B.`,
    isbn: withCheckDigit(`97867${String(n).padStart(7, "0")}`),
    publisher: `Sample Press ${n % 40}`,
    year: String(1990 + (n % 36)),
  };
}

const PLACES = "Sampleton|New Example|Port Specimen".split("|");

/** What a cataloguer adds to the description of that book. */
export function madeUpDetails(n: number): Record<"keywords" | "place" | "pages", string> {
  return {
    keywords: [at(FIELDS, n), `${at(QUALITIES, n)} studies`, word(n % 900)].join("; "),
    place: at(PLACES, n),
    pages: String(120 + (n % 500)),
  };
}
