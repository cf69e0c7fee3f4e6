import type { Findings } from "@yume-dsl/markdown-next";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";

export type FrontMatterSource = NonNullable<ReturnType<Findings["frontMatter"]>>;

/** The YAML library takes more than linear time on some input. */
const MAX_LENGTH = 65_536;

/**
 * Throws an error that says what is wrong with it.
 * @param asText Whether each value of YAML stays a string, so that `1.10` keeps its zero.
 */
export function parseFrontMatter(
  { type, value }: FrontMatterSource,
  asText = false,
): Record<string, unknown> {
  if (value.length > MAX_LENGTH) throw new RangeError(`it is longer than ${MAX_LENGTH} characters`);
  const lenient = asText && ({ schema: "failsafe", uniqueKeys: false } as const);
  const data: unknown =
    type === "toml"
      ? parseToml(value)
      : parseYaml(value, { logLevel: "error", prettyErrors: false, ...lenient });
  if (typeof data !== "object" || Array.isArray(data))
    throw new TypeError("it must map keys to values");
  return { ...data };
}
