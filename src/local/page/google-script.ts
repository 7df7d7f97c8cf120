// google.script, as the sidebar and the dialogs find it.
import { messageOf } from "../../engine/refusal";
import { carriedArguments } from "../google/carried";
import type { Ran } from "../server/page-calls";
import { redirectDriveLinks } from "./drive-links";

export type Frame = Window & typeof globalThis;
type Handler = (value: unknown, userObject: unknown) => void;

/** The window around a frame. */
export interface Host {
  readonly run: (name: string, values: unknown[]) => Promise<Ran>;
  readonly close: () => void;
  readonly resize: (size: { width?: number; height?: number }) => void;
}

interface Handlers {
  readonly success?: Handler;
  readonly failure?: Handler;
  readonly userObject?: unknown;
}

/** Calls the handler from the frame's own timer, so that nothing is delivered to a closed window. */
function deliver(frame: Frame, { success, failure, userObject }: Handlers, { reply, error }: Ran): void {
  frame.setTimeout(() => {
    if (error === undefined) success?.(frame.JSON.parse(JSON.stringify(reply ?? null)), userObject);
    else if (failure) failure(Object.assign(new frame.Error(error), { name: "ScriptError" }), userObject);
    else frame.console.error(error);
  });
}

function runner(frame: Frame, host: Host, handlers: Handlers): object {
  const builders = {
    withSuccessHandler: (success: Handler) => runner(frame, host, { ...handlers, success }),
    withFailureHandler: (failure: Handler) => runner(frame, host, { ...handlers, failure }),
    withUserObject: (userObject: unknown) => runner(frame, host, { ...handlers, userObject }),
  };
  const caller =
    (name: string) =>
    (...values: unknown[]) => {
      host.run(name, carriedArguments(values)).then(
        (ran) => deliver(frame, handlers, ran),
        (error: unknown) => deliver(frame, handlers, { error: `NetworkError: ${messageOf(error)}` }),
      );
    };
  return new Proxy(builders, {
    get(target, name): unknown {
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
      return name.endsWith("_") || name === "then" ? undefined : caller(name);
    },
  });
}

export function equip(frame: Frame, host: Host): void {
  const script = {
    run: runner(frame, host, {}),
    host: {
      close: host.close,
      setWidth: (width: number) => host.resize({ width }),
      setHeight: (height: number) => host.resize({ height }),
      editor: { focus: () => window.focus() },
    },
  };
  Object.assign(frame, { google: { script } });
  redirectDriveLinks(frame);
}
