import { render } from "preact";
import "./base.css";
import { MyLibrary } from "./requester/my-library";
import "./requester/requester.css";
import "./requester/catalogue/catalogue.css";
import { whenLoaded } from "./start";

whenLoaded((root, { start }) =>
  render(<MyLibrary linkKey={typeof start?.key === "string" ? start.key : ""} />, root),
);
