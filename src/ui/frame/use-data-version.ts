import { useEffect, useRef, useState } from "preact/hooks";
import { onWriteElsewhere } from "../server";

/** An import writes many times in a row, and a user has only 60 reads a minute. */
const LULL_MS = 400;
/** Colleagues and the morning run write too, and nothing tells the page. */
const STALE_MS = 2 * 60_000;

export interface DataVersion {
  readonly dataVersion: number;
  readonly refresh: () => void;
  /** Read again when the user comes back: a browser may keep a dialog's news from the sidebar. */
  readonly distrust: () => void;
}

export function useDataVersion(): DataVersion {
  const [dataVersion, setDataVersion] = useState(0);
  const trustedUntil = useRef(Date.now() + STALE_MS);

  function refresh(): void {
    trustedUntil.current = Date.now() + STALE_MS;
    setDataVersion((old) => old + 1);
  }

  useEffect(() => {
    let timer: number | undefined;
    const onReturn = (): void => {
      if (Date.now() > trustedUntil.current) refresh();
    };
    const stopListening = onWriteElsewhere(() => {
      clearTimeout(timer);
      timer = window.setTimeout(refresh, LULL_MS);
    });
    window.addEventListener("focus", onReturn);
    document.documentElement.addEventListener("pointerenter", onReturn);
    return () => {
      stopListening();
      window.removeEventListener("focus", onReturn);
      document.documentElement.removeEventListener("pointerenter", onReturn);
    };
  }, []);

  return {
    dataVersion,
    refresh,
    distrust() {
      trustedUntil.current = 0;
    },
  };
}
