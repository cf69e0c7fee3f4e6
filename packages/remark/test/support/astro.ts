import { describeWith } from "../../../playground/test/support/browser";
import { NODE_24 } from "../../scripts/astro";

export { buildWithAstro } from "../../scripts/astro";

export const describeWithAstro = (name, body) => describeWith([NODE_24], name, body);
