import fc from "fast-check";

/** Seeded settings for fast-check. `PROPERTY_SCALE=100` runs a hundred times the cases. */
export const runs = (count: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
});

/** Enough of a generator's values to see what it makes, at any scale. */
export const sampleOf = (arbitrary) => fc.sample(arbitrary, { ...runs(1), numRuns: 300 });

/** The share of a generator's values for which something holds. A property is only as good as that. */
export function shareOf(arbitrary, holds) {
  const values = sampleOf(arbitrary);
  return values.filter((value) => holds(value)).length / values.length;
}
