/** Seeded settings for fast-check. `PROPERTY_SCALE=100` runs a hundred times the cases. */
export const runs = (count: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
});
