import { button, element, messageLine } from './dom.js';
import { Field } from './field.js';

let count = 0;

/** A row of fields, with its less common ones behind a button and its messages beneath. */
export class RowView {
  #notes = element('div', { class: 'notes', id: `notes-${++count}` });
  #expanded = false;
  /** Fields that were filled stay in view when they are emptied, so that none vanishes under the cursor. */
  #shown = new Set();
  #more;
  #remove;
  #refresh;

  constructor(specs, onInput, onRemove) {
    this.fields = specs.map((spec) => new Field(spec, (value) => onInput(spec.column, value)));
    this.#more = button('More', { class: 'more' }, () => this.expand(!this.#expanded));
    this.#remove = onRemove && button('×', { class: 'remove' }, onRemove);
    const group = (more) => this.fields.filter(({ spec }) => Boolean(spec.more) === more).map((field) => field.element);
    this.element = element('div', { class: 'table-row', role: 'group' },
      element('div', { class: 'fields usual' }, ...group(false)),
      element('div', { class: 'buttons' }, this.#more, this.#remove ?? ''),
      element('div', { class: 'fields extra' }, ...group(true)),
      this.#notes);
  }

  expand(expanded) {
    this.#expanded = expanded;
    this.#shown.clear();
    this.#refresh();
  }

  update(name, cells, tables) {
    this.#refresh = () => this.update(name, cells, tables);
    this.element.setAttribute('aria-label', name);
    for (const field of this.fields) {
      const { column, more } = field.spec;
      const value = cells[column] ?? '';
      const applies = field.applies(cells, tables);
      if (value) this.#shown.add(field);
      else if (!applies && document.activeElement !== field.control) this.#shown.delete(field);
      field.element.hidden = !(this.#shown.has(field) || (applies && (!more || this.#expanded)));
      field.update(value, tables);
    }
    this.#more.hidden = !this.fields.some((field) => field.spec.more && field.applies(cells, tables));
    this.#more.textContent = this.#expanded ? 'Less' : 'More';
    this.#more.setAttribute('aria-expanded', this.#expanded);
    this.#more.setAttribute('aria-label', `${this.#more.textContent}: ${name}`);
    this.#remove?.setAttribute('aria-label', `Remove: ${name}`);
    this.#remove?.setAttribute('title', 'Remove');
  }

  /** The field of a column, or failing that the first one in view that lies within it or round it. */
  field(column = '') {
    const akin = ({ spec }) => spec.column.split('.')[0] === column.split('.')[0];
    return this.fields.find(({ spec }) => spec.column === column) ?? this.fields.find((field) => akin(field) && !field.element.hidden);
  }

  /** Goes to the first field in view, passing over a name that the row was given. */
  focus() {
    const visible = this.fields.filter((field) => !field.element.hidden && !field.spec.tick);
    const first = visible.find(({ spec }) => spec.column !== 'name' || spec.options) ?? visible[0];
    first.control.focus();
    first.control.select?.();
  }

  clearMessages() {
    this.#notes.replaceChildren();
    for (const { control } of this.fields) {
      for (const name of ['aria-invalid', 'aria-describedby', 'data-kind']) control.removeAttribute(name);
    }
  }

  addMessage(kind, text, field) {
    // Nearly every new row has something to do, and a line for it would move the buttons as they are being aimed at.
    this.#notes.append(kind === 'todo' ? element('p', { class: 'visually-hidden' }, text) : messageLine(kind, text));
    if (!field) return;
    field.element.hidden = false;
    field.control.dataset.kind = kind;
    field.control.setAttribute('aria-describedby', this.#notes.id);
    if (kind === 'error') field.control.setAttribute('aria-invalid', 'true');
  }
}
