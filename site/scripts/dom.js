// Small helpers for building and reading the page.

/** An element with these attributes, where they are defined, and children. A string child is always text, never markup. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).filter(([, value]) => value !== undefined).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

export function button(label, classes, action) {
  const made = element('button', { type: 'button', class: classes }, label);
  made.addEventListener('click', action);
  return made;
}

// A script is in braces, or is one or two letters after a single letter: K_{11}, λ_x, FEM_N, θ_b^*.
const SCRIPT = /([_^]\{[^}]*\}|(?<=\p{L})(?:_\p{L}{1,2}(?!\p{L})|\^\*))/u;

/** The nodes for a sentence, with its subscripts and superscripts set as such. */
export const scripted = text => text.split(SCRIPT).map((part, index) =>
  index % 2 === 0 ? part : element(part[0] === '_' ? 'sub' : 'sup', {}, part.slice(1).replace(/[{}]/g, '')));

/** The same sentence where only plain text can go. */
export const unscripted = text => scripted(text).map(part => part.textContent ?? part).join('');

export const all = (selector, within) => [...within.querySelectorAll(selector)];

export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** The JSON that the page was given under this class name, or null. */
export function data(name, within) {
  const script = within.querySelector(`script.${name}`);
  return script && JSON.parse(script.textContent);
}

/** The element that an address's fragment names, or null. */
export function target(hash) {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/** How far down the window the toolbar reaches when it is stuck to the top. */
export const toolbarHeight = () => document.querySelector('.toolbar')?.offsetHeight ?? 0;
