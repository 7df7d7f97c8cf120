// Fills in any form at random, knowing nothing but the form and what is on the tabs. So an action that is added
// later is played too, without anybody listing it.
import { TABLES } from "../../src/library/app/areas";
import { ACTIONS } from "../../src/library/app/contents";
import { isbn } from "../cataloguing";

export const EVERY_ACTION = Object.values(ACTIONS).flat();

const AMOUNTS = ["0", "10", "25", "40", "100", "100", "120.50", "300", "500"];
const WORDS = ["Tides", "Kilns", "Moths", "Reeds", "Dunes", "Ferns", "Looms", "Weirs"];

export class RandomClerk {
  private made = 0;

  /** `random` gives numbers from 0 up to 1. */
  constructor(
    private readonly library,
    readonly random,
  ) {}

  any(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  /** What the tabs have under a field's name, or as the keys of a table that has it for its noun. */
  private onFile(name) {
    const singular = name.replace(/ies$/, "y").replace(/s$/, "");
    const cells = (table, column) =>
      this.library.copy
        .tab(table.name)
        .records()
        .map((row) => String(row[table.columns[column].header]));
    const shown = TABLES.filter((table) => !table.hidden);
    const named = shown.flatMap((table) =>
      table.noun === singular && table.key.length > 0
        ? cells(table, table.key[0])
        : singular in table.columns
          ? cells(table, singular)
          : [],
    );
    // For a list of codes of no one kind, such as scans.
    const keys = () =>
      shown
        .filter((table) => table.key.length === 1 && !table.guarded)
        .flatMap((table) => cells(table, table.key[0]).slice(-3));
    return (named.length === 0 && name !== singular ? keys() : named).filter(
      (cell) => cell && cell.length <= 40,
    );
  }

  private day() {
    const days = this.any([-40, -3, 0, 0, 0, 20, 200]);
    return new Date(this.library.copy.now + days * 86_400_000).toISOString().slice(0, 10);
  }

  private text({ name, short }) {
    if (/^isbns?$/.test(name)) return isbn(this.any([1, 2, 3]));
    // A field that asks for a copy may be named for the part that the copy plays.
    if (name === "into" || name === "to") name = "copy";
    const known = short === false || short === true || name.endsWith("s") ? this.onFile(name) : [];
    const count = name.endsWith("s") ? this.any([1, 1, 2, 4]) : 1;
    if (known.length > 0 && this.random() < 0.7)
      return Array.from({ length: count }, () => this.any(known)).join(", ");
    return this.random() < 0.3
      ? String(1 + Math.floor(this.random() * 4))
      : `${this.any(WORDS)}${++this.made}`;
  }

  private value(field) {
    const { control, options = [], unit, fields } = field;
    // The currencies and countries are hundreds, and a library uses few.
    const usual = options.filter(({ value }) => options.length < 100 || /^(INR|USD|IN|GB)$/.test(value));
    if (control === "rows") return [this.fill(fields, {})];
    if (control === "picks") return usual.length > 0 ? [this.any(usual).value] : undefined;
    if (control === "pick" || control === "choice") return this.any(usual)?.value;
    if (control === "flag") return this.random() < 0.5;
    if (control === "whole") return this.any([1, 1, 2, 3, 12]);
    if (control === "decimal") return unit === "%" ? this.any(["0", "10", "100"]) : this.any(AMOUNTS);
    if (control === "day") return this.day();
    return control === "email" ? `${this.any(WORDS).toLowerCase()}@example.org` : this.text(field);
  }

  /** What is suggested, what must be filled in, and a little more. */
  private fill(fields, suggested) {
    const entries = fields
      .filter((field) => !field.scriptsOnly)
      .map((field) => {
        const had = suggested[field.name] ?? undefined;
        if (field.fields && had?.length) return [field.name, had.map((row) => this.fill(field.fields, row))];
        const isWanted =
          (had === undefined && field.required) || this.random() < Math.min(0.3, 2 / fields.length);
        return [field.name, isWanted && !(field.identifies && had) ? this.value(field) : had];
      });
    return Object.fromEntries(entries);
  }

  /** As a person does: picks what the form is about, sees what it then suggests, and fills in the rest. */
  inputFor(action) {
    const open = (values) => this.library.copy.call("form", { action, values });
    const { fields, values = {} } = open({});
    const subjects = fields.filter(
      ({ control, refills, required }) => refills && required && /pick|rows/.test(control),
    );
    const chosen = Object.fromEntries(
      subjects
        .slice(0, 1)
        .map((field) => [
          field.name,
          field.fields ? [{ [field.fields[0].name]: this.value(field.fields[0]) }] : this.value(field),
        ]),
    );
    return this.fill(fields, subjects.length > 0 ? (open(chosen).values ?? {}) : values);
  }
}
