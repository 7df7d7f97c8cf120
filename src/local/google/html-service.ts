import * as v from "valibot";
import { fail } from "./errors";
import type { Execution } from "./execution";
import { COUNT, type Method, method, Service, TEXT } from "./service";
import type { HtmlOutput } from "./windows";

const PIXELS = v.pipe(COUNT, v.minValue(1));

function outputService(output: HtmlOutput): Service {
  const setter = <T>(takes: v.GenericSchema<T>, change: (value: T) => Partial<HtmlOutput>): Method =>
    method([takes], (value) => {
      Object.assign(output, change(value));
      return service;
    });
  const members = {
    append: setter(TEXT, (more) => ({ html: output.html + more })),
    setTitle: setter(TEXT, (title) => ({ title })),
    // The only tag that is modelled; the practice page's frame is already the width of a phone.
    addMetaTag: method([v.literal("viewport"), TEXT], () => service),
    setWidth: setter(PIXELS, (width) => ({ width })),
    setHeight: setter(PIXELS, (height) => ({ height })),
  };
  const service: Service = new Service("HtmlOutput", members, { subject: output });
  return service;
}

export function htmlService(run: Execution): Service {
  return new Service("HtmlService", {
    createHtmlOutputFromFile: method([TEXT], (name) => {
      const html = run.google.script.page(name) ?? fail(`No HTML file named ${name} was found.`);
      return outputService({ html, title: "", width: 500, height: 300 });
    }),
  });
}
