// How two contenders are compared on a machine whose speed drifts.

export interface Times {
  readonly oursMs: number;
  readonly peerMs: number;
}

/** Each function gives the milliseconds of one run. */
export function takeTurns(rounds: number, ours: () => number, peer: () => number): Times[] {
  return Array.from({ length: rounds }, () => ({ oursMs: ours(), peerMs: peer() }));
}

/** Within one process, noise only adds time. */
export function best(runs: readonly Times[]): Times {
  return {
    oursMs: Math.min(...runs.map(({ oursMs }) => oursMs)),
    peerMs: Math.min(...runs.map(({ peerMs }) => peerMs)),
  };
}

export function ratioOf({ oursMs, peerMs }: Times): number {
  return peerMs / oursMs;
}

/** For an odd number of values. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function range(values: readonly number[], digits: number): string {
  return `${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)}`;
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
