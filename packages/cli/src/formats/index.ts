import type { Colors } from "../terminal";
import type { Format } from "./format";
import { github } from "./github";
import { json } from "./json";
import { sarif } from "./sarif";
import { stylish } from "./stylish";

export type FormatName = "stylish" | "json" | "github" | "sarif";

/** The values of `--format`. */
export const FORMATS: Record<FormatName, (colors: Colors) => Format> = {
  stylish,
  json,
  github,
  sarif,
};
