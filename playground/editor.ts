// The Ruby side of the page. CodeMirror draws only what is on the screen, and leaves the Tab key to move the focus.

import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { type Range, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers, WidgetType } from '@codemirror/view';
import { element } from './dom.js';
import type { Mark, Span } from './worker/protocol.js';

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
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        this.#colors.field,
        this.#highlight.field,
        EditorView.contentAttributes.of({ 'aria-label': 'Ruby source' }),
        EditorView.updateListener.of(({ docChanged, transactions, viewportMoved }) => {
          if (docChanged || transactions.some((transaction) => transaction.isUserEvent('select'))) events.moved();
          else if (viewportMoved) events.scrolled();
        }),
      ],
    });
    // Scrolling along one long line does not move the viewport, which counts whole lines.
    this.#view.scrollDOM.addEventListener('scrollend', events.scrolled);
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

  color(marks: Mark[]): void {
    this.#colors.show(this.#view, marks);
  }

  highlight(spans: Span[]): void {
    const marks = spans.map((span) => ({ ...span, style: 'highlight' }));
    this.#highlight.show(this.#view, marks);
  }

  reveal({ from }: Span): void {
    this.#view.dispatch({ effects: EditorView.scrollIntoView(from, { yMargin: 60, xMargin: 60 }) });
  }

  /** Replaces all the text, in a step that can be undone. */
  replace(code: string): void {
    const changes = { from: 0, to: this.text.length, insert: code };
    const anchor = Math.min(this.cursor, this.#view.state.toText(code).length);
    this.#view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of('full') });
    this.#view.focus();
  }

  /** Selects a span for the user to type over. */
  edit({ from, to }: Span): void {
    this.#view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
    this.#view.focus();
  }
}
