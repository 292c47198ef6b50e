/** The keys with which a list, a box or a button is worked. */
const WORKS_CONTROLS = /^(Tab|Enter|Space|Arrow|Home|End|Page|Shift|Alt|Control|Meta|F\d)/;
const HOLDS_NO_TEXT = 'select, [type="checkbox"], button';

/** A control that has the focus keeps every key from the game, so each lets go once it has been used. */
export function handKeysBack(panel: HTMLElement): void {
  // Someone who works the panel by its keys must keep their place in it.
  let byKeys = false;
  panel.addEventListener('pointerdown', () => {
    byKeys = false;
  });
  const letGo = ({ target }: Event, selector: string): void => {
    if (!byKeys) (target as Element).closest<HTMLElement>(selector)?.blur();
  };
  panel.addEventListener('change', (event) => letGo(event, HOLDS_NO_TEXT));
  panel.addEventListener('click', (event) => letGo(event, 'button'));
  panel.addEventListener('keyup', ({ code }) => {
    byKeys ||= code === 'Tab';
  });
  panel.addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement;
    const { code, key } = event;
    byKeys = WORKS_CONTROLS.test(code);
    if (!target.matches(HOLDS_NO_TEXT)) {
      if (key === 'Enter' || key === 'Escape') target.blur();
    } else if (!byKeys && !event.ctrlKey && !event.metaKey) {
      // A list would jump to the option that starts with this letter.
      event.preventDefault();
      event.stopPropagation();
      target.blur();
      document.body.dispatchEvent(new KeyboardEvent('keydown', event));
    }
  });
}
