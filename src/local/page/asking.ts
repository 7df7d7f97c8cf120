// How the practice page calls its server.
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../engine/refusal";
import type { PageAnswer, PageCallName, PageSent } from "../server/page-calls";

export async function ask<C extends PageCallName>(name: C, sent: PageSent<C>): Promise<PageAnswer<C>> {
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(sent),
  };
  const response = await fetch(`/calls/${name}`, request).catch(() => {
    throw new Error("The practice copy has stopped. Start it again with npm start.");
  });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as PageAnswer<C>;
}

export interface Asked<T> {
  readonly answer?: T;
  readonly error?: string;
}

/** Refetches whenever `sent` or `stamp` changes, keeping the old result until the new one arrives. */
export function useAnswer<C extends PageCallName>(
  name: C,
  sent: PageSent<C>,
  stamp?: string | number,
): Asked<PageAnswer<C>> {
  const [asked, setAsked] = useState<Asked<PageAnswer<C>>>({});
  useEffect(() => {
    let isWanted = true;
    ask(name, sent).then(
      (answer) => isWanted && setAsked({ answer }),
      (error: unknown) => isWanted && setAsked((old) => ({ ...old, error: messageOf(error) })),
    );
    return () => {
      isWanted = false;
    };
  }, [name, JSON.stringify(sent), stamp]);
  return asked;
}
