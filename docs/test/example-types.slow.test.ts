import { test } from "vitest";
import { expectToTypeCheck, writeExamples } from "./example-modules";
import { pages } from "./pages";

test("the examples type-check", () => expectToTypeCheck(writeExamples(pages, "types")));
