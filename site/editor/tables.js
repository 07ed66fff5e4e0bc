import { PROBLEM, SECTION, SECTION_HINTS, TABLES } from './columns.js';
import { button, element } from './dom.js';
import { addRow, obstacle, removeRow, rename, setCell, typeOf } from './model.js';
import { RowView } from './row.js';
import { forTables } from './wording.js';

function rowName(table, row, index) {
  const byTable = { nodes: `Node ${row.name}`, members: `Member ${row.name}`, supports: `Support at ${row.name}`, loads: `Load ${index + 1}` };
  return byTable[table];
}

function parameterHint({ settings: { parameters } }) {
  return parameters ? element('p', { class: 'hint' }, `This problem has parameters (${parameters}). Change their values under Text, or type a number in their place.`) : '';
}

/** The tables on the page. They change the object that they are shown, and then call `onEdit(continues)`. */
export class TablesView {
  #parent;
  #onEdit;
  #tables;
  #settings;
  #sectionHint;
  #parts;
  #views = new Map();
  /** A name that cannot be used yet, such as A on the way to typing AB. It never reaches the file. */
  #objection;

  constructor(parent, onEdit) {
    this.#parent = parent;
    this.#onEdit = onEdit;
  }

  show(tables) {
    this.#tables = tables;
    this.#views.clear();
    this.#objection = undefined;
    this.#settings = [PROBLEM, SECTION].map((specs) => new RowView(specs, (column, value) => this.#input('settings', { cells: tables.settings }, column, value)));
    this.#sectionHint = element('p', { class: 'hint' });
    this.#parts = Object.fromEntries(Object.keys(TABLES).map((table) => [table, this.#part(table)]));
    this.#parent.replaceChildren(
      element('section', { 'data-table': 'problem' }, element('h2', { class: 'visually-hidden' }, 'Problem'), this.#settings[0].element, parameterHint(tables)),
      element('section', { 'data-table': 'section' }, element('h2', {}, 'Section'), this.#sectionHint, this.#settings[1].element),
      ...Object.values(this.#parts).map((part) => part.element));
    this.#update();
  }

  #part(table) {
    const { title, noun, hint } = TABLES[table];
    const rows = element('div', { class: 'rows' });
    const reason = element('span', { class: 'hint' });
    const add = button(`Add a ${noun}`, { class: 'button add' }, () => {
      addRow(this.#tables, table);
      this.#changed(false);
      this.#views.get(this.#tables[table].at(-1)).focus();
    });
    const hints = hint ? [element('p', { class: 'hint' }, hint)] : [];
    return { rows, add, reason, element: element('section', { 'data-table': table }, element('h2', {}, title), ...hints, rows, element('div', { class: 'button-row' }, add, reason)) };
  }

  #rowView(table, row) {
    const view = new RowView(TABLES[table].fields, (column, value) => this.#input(table, row, column, value), () => {
      removeRow(this.#tables, table, row);
      this.#changed(false);
      this.#parts[table].add.focus();
    });
    view.field('name')?.control.addEventListener('blur', () => {
      if (this.#objection?.view !== view) return;
      this.#objection = undefined;
      this.#changed(true);
    });
    this.#views.set(row, view);
    this.#parts[table].rows.append(view.element);
    return view;
  }

  #input(table, row, column, value) {
    const view = this.#views.get(row);
    if (column === 'name') {
      const text = rename(this.#tables, table, row, value);
      this.#objection = text ? { view, text } : undefined;
    } else {
      setCell(this.#tables, table, row.cells, column, value);
    }
    this.#changed(true);
    if (table === 'supports' && column === 'type' && !value) view.expand(true);
  }

  #changed(continues) {
    this.#update();
    this.#onEdit(continues);
  }

  #update() {
    const tables = this.#tables;
    this.#settings.forEach((view, index) => view.update(['Problem', 'Section'][index], tables.settings, tables));
    this.#sectionHint.textContent = SECTION_HINTS[typeOf(tables)] ?? '';
    const present = new Set();
    for (const [table, { add, reason }] of Object.entries(this.#parts)) {
      tables[table].forEach((row, index) => {
        present.add(row);
        (this.#views.get(row) ?? this.#rowView(table, row)).update(rowName(table, row, index), { ...row.cells, name: row.name }, tables);
      });
      reason.textContent = obstacle(tables, table);
      add.disabled = Boolean(reason.textContent);
    }
    for (const [row, view] of this.#views) {
      if (present.has(row)) continue;
      view.element.remove();
      this.#views.delete(row);
    }
  }

  #locate([table, key, column]) {
    if (table === 'settings') {
      const view = column.startsWith('section') ? this.#settings[1] : this.#settings.find((each) => each.field(column));
      return { view, field: column === 'section' ? undefined : view?.field(column) };
    }
    const rows = this.#tables[table] ?? [];
    const view = this.#views.get(table === 'loads' ? rows[key] : rows.find((row) => row.name === key));
    return { view, field: column === undefined ? undefined : view?.field(column) };
  }

  /** Puts each message at its field. Returns them in the tables' words and, where there is a field or a row, with `focus`. */
  place(messages) {
    for (const view of [...this.#settings, ...this.#views.values()]) view.clearMessages();
    this.#objection?.view.addMessage('error', this.#objection.text, this.#objection.view.field('name'));
    return messages.map((message) => {
      const { view, field } = this.#locate(message.field);
      const { kind, text, part } = forTables(message, view, field);
      view?.addMessage(kind, text, field);
      const target = this.#parts[part]?.add ?? (part === 'section' ? this.#settings[1] : field?.control ?? view);
      return { ...message, kind, text, focus: target && (() => target.focus()) };
    });
  }
}
