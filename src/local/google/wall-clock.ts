// What a clock in a given time zone shows.

const clocks = new Map<string, Intl.DateTimeFormat>();

function clockIn(timeZone: string): Intl.DateTimeFormat {
  const digits = "2-digit";
  const parts = {
    year: "numeric",
    month: digits,
    day: digits,
    hour: digits,
    minute: digits,
    second: digits,
  } as const;
  try {
    return new Intl.DateTimeFormat("en-US", { ...parts, timeZone, hourCycle: "h23" });
  } catch {
    // Google silently treats an unknown time zone as GMT.
    return clockIn("UTC");
  }
}

/** YYYY-MM-DDTHH:MM:SS. */
export function wallTime(instant: number, zone: string): string {
  const clock = clocks.get(zone) ?? clockIn(zone);
  clocks.set(zone, clock);
  const parts = clock.formatToParts(instant);
  return "year-month-dayThour:minute:second".replace(
    /[a-z]+/g,
    (name) => parts.find(({ type }) => type === name)?.value ?? "",
  );
}

/** The instant at which the zone's clocks show a time. The second pass allows for a change to summer time. */
export function instantOf(time: string, zone: string): number {
  const wanted = Date.parse(`${time}Z`);
  const closer = (guess: number): number => guess + wanted - Date.parse(`${wallTime(guess, zone)}Z`);
  return closer(closer(wanted));
}
