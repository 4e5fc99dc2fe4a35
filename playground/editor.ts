// The Ruby side of the page. CodeMirror draws only what is on the screen.

import { isolateHistory, redo, undo } from '@codemirror/commands';
import { type Range, type StateCommand, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { element } from './dom.js';
import { editing, showNotes } from './editing.js';
import type { Change, Mark, Note, Span } from './worker/protocol.js';

/** Stands for a span without width, such as that of a missing `end`. */
class Gap extends WidgetType {
  readonly #style: string;

  constructor(style: string) {
    super();
    this.#style = style;
  }

  override eq(other: Gap): boolean {
    return other.#style === this.#style;
  }

  toDOM(): HTMLElement {
    return element('span', `gap ${this.#style}`);
  }
}

/** A set of marks that is replaced as a whole, and moves with the text until then. */
class Layer {
  readonly #replace = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.#replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, marks: Mark[]): void {
    view.dispatch({ effects: this.#replace.of(Decoration.set(marks.map(decoration), true)) });
  }
}

function decoration({ from, to, style }: Mark): Range<Decoration> {
  if (from === to) return Decoration.widget({ widget: new Gap(style), side: 1 }).range(from);
  return Decoration.mark({ class: style }).range(from, to);
}

interface EditorEvents {
  /** The user has typed or moved the cursor. */
  moved(): void;
  scrolled(): void;
}

export class Editor {
  readonly #view: EditorView;
  readonly #colors = new Layer();
  readonly #highlight = new Layer();

  constructor(parent: HTMLElement, code: string, events: EditorEvents) {
    this.#view = new EditorView({
      parent,
      doc: code,
      extensions: [
        editing('Ruby source'),
        this.#colors.field,
        this.#highlight.field,
        EditorView.updateListener.of(({ docChanged, transactions, viewportMoved }) => {
          if (docChanged || transactions.some((transaction) => transaction.isUserEvent('select'))) events.moved();
          else if (viewportMoved) events.scrolled();
        }),
      ],
    });
    // Scrolling along one long line does not move the viewport, which counts whole lines.
    this.#view.scrollDOM.addEventListener('scrollend', events.scrolled);
    addEventListener('keydown', (event) => this.#undoFromElsewhere(event));
  }

  /** A new object after each edit. */
  get text(): Text {
    return this.#view.state.doc;
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  get visible(): readonly Span[] {
    return this.#view.visibleRanges;
  }

  mark(colors: Mark[], notes: Note[]): void {
    this.#colors.show(this.#view, colors);
    showNotes(this.#view, notes);
  }

  highlight(spans: Span[]): void {
    const marks = spans.map((span) => ({ ...span, style: 'highlight' }));
    this.#highlight.show(this.#view, marks);
  }

  reveal({ from }: Span): void {
    this.#view.dispatch({ effects: EditorView.scrollIntoView(from, { yMargin: 60, xMargin: 60 }) });
  }

  /** In a step of its own, which can be undone. The focus stays where it is. */
  change(changes: readonly Change[]): void {
    this.#view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  undo(): void {
    this.#runInPlace(undo);
  }

  goTo({ from }: Span): void {
    this.#view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
    this.#view.focus();
  }

  /** Selects a span for the user to type over. */
  edit({ from, to }: Span): void {
    this.#view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
    this.#view.focus();
  }

  /** Ctrl+Z means this editor, unless the focus is in a box that has a history of its own. */
  #undoFromElsewhere(event: KeyboardEvent): void {
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
    if (event.defaultPrevented || event.altKey || (key !== 'z' && key !== 'y')) return;
    if (event.target instanceof Element && event.target.closest('textarea, #rules, dialog')) return;
    event.preventDefault();
    this.#runInPlace(key === 'y' || event.shiftKey ? redo : undo);
  }

  /** Undo would scroll to the cursor, which may be far from the lines that are being read. */
  #runInPlace(command: StateCommand): void {
    const view = this.#view;
    const scrolled = view.scrollSnapshot();
    command({
      state: view.state,
      dispatch(transaction): void {
        view.dispatch(transaction);
        view.dispatch({ effects: scrolled.map(transaction.changes) });
      },
    });
  }
}
