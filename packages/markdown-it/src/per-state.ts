/** Keeps one value for each state of markdown-it. It is made when first needed. */
export function perState<State extends object, Value>(
  create: (state: State) => Value,
): (state: State) => Value {
  const key = Symbol("yume");
  // On the state itself: a WeakMap entry for each paragraph is much dearer for the collector.
  return (state) => ((state as Record<symbol, Value | undefined>)[key] ??= create(state));
}
