import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from "entities/decode";
import { defineExtension } from "../core/extension";
import type { Extension } from "../core/options";

const extension = defineExtension({
  name: "entities",
  parsing: {
    entities: { reference: decodeHTMLStrict, text: decodeHTML, attribute: decodeHTMLAttribute },
  },
});

/**
 * Adds all the named character references of HTML. Only the renderer of
 * `@yume-dsl/render/markdown/core` needs this extension, because the others include it.
 */
export const allEntities = (): Extension => extension;
