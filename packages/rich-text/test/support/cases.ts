import { createEasySyntax } from "@yume-dsl/rich-text";
import fixtures from "../fixtures/language.json";
import { handlers } from "./handlers";

/** The language's fixtures, with their options ready to pass. */
export const cases = fixtures.map((fixture) => ({
  ...fixture,
  options: {
    handlers,
    ...fixture.options,
    syntax: fixture.options?.syntax && createEasySyntax(fixture.options.syntax),
  },
}));
