import * as field from "../../engine/fields";
import { defineSettings, setting } from "../../engine/settings";

export const catalogueSettings = defineSettings("Catalogue", {
  publicCatalogue: setting(
    field.flag("Open the catalogue to anybody", {
      help: "Whoever has the address of the readers' page can search it. They see no name and no cost.",
    }),
    false,
  ),
  lookIntoLossesOver: setting(
    field.amount("Look into a loss of more than", {
      help: "A stock check lists apart the missing copies that cost more.",
    }),
    "1000",
  ),
  googleBooksKey: setting(
    field.text("Google Books key", {
      help: "Optional. With one, ISBNs that Open Library lacks are looked up there.",
    }),
    null,
  ),
});
