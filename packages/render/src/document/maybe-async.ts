// The remark plugin is synchronous unless a document needs something that is not, so nothing here
// awaits a value that is at hand.

export type MaybeAsync<Value> = Value | Promise<Value>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** Each step yields what it waits for, or `undefined` if it need not wait. */
export type Steps<Result> = Generator<PromiseLike<unknown> | undefined, Result, void>;

/** Waits as `await` does, but only for a promise. */
export function* resultOf<Value>(value: Value | PromiseLike<Value>): Steps<Value> {
  if (!isThenable(value)) return value;
  let settled!: PromiseSettledResult<Value>;
  yield Promise.allSettled([value]).then((results) => ([settled] = results));
  if (settled.status === "rejected") throw settled.reason;
  return settled.value;
}

export function runSteps<Result>(steps: Steps<Result>): MaybeAsync<Result> {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (value) return waitAndGoOn(value, steps);
  }
}

async function waitAndGoOn<Result>(
  first: PromiseLike<unknown>,
  steps: Steps<Result>,
): Promise<Result> {
  await first;
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    await value;
  }
}
