import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from "entities/decode";
import { defineExtension } from "../core/extension";
import type { Extension } from "../core/options";

const extension = defineExtension({
  name: "entities",
  parsing: {
    entities: { reference: decodeHTMLStrict, text: decodeHTML, attribute: decodeHTMLAttribute },
  },
});

/** Every named character reference of HTML. Only the lean renderer is without them. */
export const allEntities = (): Extension => extension;
