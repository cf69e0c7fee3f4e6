/**
 * One program may load a package twice: as ESM and as CJS, for a config, or inside an entry point that
 * is one file in Node. So all copies keep their state in one place. A new shape needs a new key.
 */
export const sharedByCopies = <State>(key: string, state: State): State =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for(key)] ??= state);
