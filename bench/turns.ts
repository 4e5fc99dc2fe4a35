// How two contenders are compared on a machine whose speed drifts.

export interface Times {
  readonly oursMs: number;
  readonly peerMs: number;
}

/** Each function gives the milliseconds of one run. They take turns, and the best counts, since noise only adds time. */
export function takeTurns(rounds: number, ours: () => number, peer: () => number): Times {
  const runs = Array.from({ length: rounds }, () => ({ oursMs: ours(), peerMs: peer() }));
  return {
    oursMs: Math.min(...runs.map(({ oursMs }) => oursMs)),
    peerMs: Math.min(...runs.map(({ peerMs }) => peerMs)),
  };
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
