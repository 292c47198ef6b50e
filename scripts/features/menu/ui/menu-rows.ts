import { element, setText } from '../../../engine/page/element';
import { type Card, type Choice, capitalised, type MenuEntry, type Slider, type Switch } from '../sim/menu-entries';
import type { MenuModel } from '../sim/menu-model';

/** An entry as the browser's own controls, which work by keyboard and speak to a screen reader as they are. */
export interface Row {
  root: HTMLElement;
  /** Brings it up to date with a value that may have changed by itself. */
  refresh(): void;
}

function switchRow(entry: Switch, menu: MenuModel): Row {
  const input = element('input', {
    type: 'checkbox',
    role: 'switch',
    oninput: () => menu.change(entry, input.checked),
  });
  return {
    root: element('label', {}, element('span', {}, entry.label), input),
    refresh: () => {
      input.checked = entry.get();
    },
  };
}

function sliderRow(entry: Slider, menu: MenuModel): Row {
  const [min, max, step] = [...entry.limits, entry.step].map(String);
  const input = element('input', {
    type: 'range',
    min,
    max,
    step,
    oninput: () => menu.change(entry, input.valueAsNumber),
  });
  const reading = element('small', { ariaHidden: 'true' });
  return {
    root: element('label', {}, element('span', {}, entry.label), input, reading),
    refresh: () => {
      const text = entry.format(entry.get());
      if (text === reading.textContent) return;
      input.valueAsNumber = entry.get();
      input.ariaValueText = reading.textContent = text;
    },
  };
}

function choiceRow(entry: Choice, menu: MenuModel): Row {
  const inputs = entry.options.map((value) =>
    element('input', { type: 'radio', name: entry.label, value, oninput: () => menu.change(entry, value) }),
  );
  const options = inputs.map((input) => element('label', {}, input, capitalised(input.value)));
  const parts = [element('span', {}, entry.label), element('div', { className: 'menu-options' }, ...options)];
  return {
    root: element('div', { role: 'radiogroup', ariaLabel: entry.label }, ...parts),
    refresh: () => {
      for (const input of inputs) input.checked = input.value === entry.get();
    },
  };
}

function cardButton(card: Card, menu: MenuModel): HTMLElement {
  const picture = element(
    'span',
    { className: 'menu-picture' },
    ...(card.current ? [element('small', {}, 'You are here')] : []),
  );
  if (card.picture) picture.style.setProperty('--picture', `url("${new URL(card.picture, document.baseURI)}")`);
  const about = { title: card.description ?? '', ariaLabel: card.label, ariaCurrent: card.current ? 'location' : null };
  return element('button', { ...about, onclick: () => menu.press(card) }, picture, card.label);
}

function bareRow(entry: MenuEntry, menu: MenuModel): Row {
  switch (entry.kind) {
    case 'switch':
      return switchRow(entry, menu);
    case 'slider':
      return sliderRow(entry, menu);
    case 'choice':
      return choiceRow(entry, menu);
    case 'action':
      return { root: element('button', { onclick: () => menu.press(entry) }, entry.label), refresh: () => {} };
    case 'cards': {
      const buttons = entry.cards.map((card) => cardButton(card, menu));
      return { root: element('div', { role: 'group', ariaLabel: entry.label }, ...buttons), refresh: () => {} };
    }
    case 'note': {
      const text = element('p');
      const root = element('div', {}, ...(entry.label ? [element('span', {}, entry.label)] : []), text);
      return { root, refresh: () => setText(text, entry.text()) };
    }
  }
}

let descriptions = 0;

export function createRow(entry: MenuEntry, menu: MenuModel): Row {
  const { root: control, refresh } = bareRow(entry, menu);
  const root = element('div', { className: `menu-row menu-${entry.kind}` }, control);
  if (entry.description) {
    const about = root.appendChild(element('small', { id: `menu-about-${descriptions++}` }, entry.description));
    (control instanceof HTMLLabelElement ? control.control : control)?.setAttribute('aria-describedby', about.id);
  }
  return { root, refresh };
}
