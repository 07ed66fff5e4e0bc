import { element } from '../assets/scripts/dom.js';

export const byId = (id) => document.getElementById(id);

export { element };

export function button(label, attributes, onClick) {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', onClick);
  return made;
}

/** The kind is error, warning, todo or good. */
export const messageLine = (kind, ...content) => element('p', { class: `message ${kind}` }, ...content);

export function saveAs(name, blob) {
  const address = URL.createObjectURL(blob);
  element('a', { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
