import { useEffect, useRef, useState } from "preact/hooks";
import { onWriteElsewhere } from "../server";

/** Debounces refreshes: an import writes many times in a row, and Google allows a user 60 reads a minute. */
const LULL_MS = 400;
/** Data older than this is reloaded when the user returns, since nothing announces other people's writes. */
const STALE_MS = 2 * 60_000;

export interface DataVersion {
  readonly dataVersion: number;
  readonly refresh: () => void;
  /** Forces a reload when the user returns, since a browser may block a dialog's messages to the sidebar. */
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
