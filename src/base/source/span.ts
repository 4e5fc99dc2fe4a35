// A range of bytes. Every `Loc` is one.

export interface Span {
  readonly begin: number;
  readonly end: number;
}

export function overlap(a: Span, b: Span): boolean {
  return a.begin < b.end && b.begin < a.end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.begin <= inner.begin && inner.end <= outer.end;
}

/** For `sort`: in source order, and an outer one before those inside it. */
export function outerFirst(a: Span, b: Span): number {
  return a.begin - b.begin || b.end - a.end;
}
