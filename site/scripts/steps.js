// One step at a time, or all of them.
import { all, button, element, toolbarHeight } from './dom.js';
import { recall, remember } from './store.js';

/** The step being read: the last that starts above the top third of the window. */
export function stepInView(root) {
  const shown = all('.step', root).filter(step => step.offsetParent);
  const line = toolbarHeight() + innerHeight / 3;
  return shown.findLast(step => step.getBoundingClientRect().top <= line) ?? shown[0];
}

export class Stepper {
  /** `moved` is told of each step that the reader chooses. */
  constructor(root, firstId, moved) {
    this.root = root;
    this.moved = moved;
    this.steps = all('.step', root);
    this.links = all('nav.steps li a', root);
    this.current = this.steps.find(step => step.id === firstId) ?? this.steps[0];
    this.stepping = recall('stepping') === true;
    this.paces = [button('Show all', '', () => this.pace(false)), button('Step by step', '', () => this.pace(true))];
    this.back = button('← Back', 'button', () => this.move(-1));
    this.forward = button('', 'button primary', () => this.move(1));
    this.count = element('span');
    this.pager = element('div', { class: 'pager' }, this.back, this.count, this.forward);
    root.querySelector('nav.steps').prepend(element('div', { class: 'segments pace' }, ...this.paces));
    this.steps.at(-1).after(this.pager);
    this.steps.forEach(step => step.tabIndex = -1);
    this.draw();
  }

  /** Shows the step, and opens the folds, that hold an element. */
  expose(inner) {
    for (let fold = inner.closest('details'); fold; fold = fold.parentElement.closest('details')) {
      fold.open = true;
    }
    this.current = inner.closest('.step') ?? this.current;
    this.draw();
  }

  /** Keeps the list's mark on the step being read while all of them show. */
  follow() {
    const step = this.stepping ? null : stepInView(this.root);
    if (step && step !== this.current) {
      this.current = step;
      this.draw();
    }
  }

  pace(stepping) {
    this.stepping = stepping;
    remember('stepping', stepping);
    this.draw();
    if (this.current !== this.steps[0] || this.current.getBoundingClientRect().top < 0) {
      this.current.scrollIntoView();
    }
    this.moved(this.current);
  }

  move(by) {
    this.current = this.steps[this.steps.indexOf(this.current) + by];
    this.draw();
    this.current.focus({ preventScroll: true });
    this.current.scrollIntoView();
    this.moved(this.current);
  }

  draw() {
    const index = this.steps.indexOf(this.current);
    const title = at => this.links[at]?.lastElementChild.textContent ?? '';
    this.current.parentElement.classList.toggle('stepping', this.stepping);
    this.steps.forEach(step => step.classList.toggle('current', step === this.current));
    this.links.forEach((link, at) => link.ariaCurrent = at === index ? 'step' : null);
    this.paces.forEach((pace, at) => pace.ariaPressed = String(this.stepping === (at === 1)));
    this.pager.hidden = !this.stepping;
    this.count.textContent = `${index + 1} of ${this.steps.length}`;
    this.back.disabled = index === 0;
    this.forward.textContent = `Next: ${title(index + 1)} →`;
    this.forward.disabled = index === this.steps.length - 1;
  }
}
