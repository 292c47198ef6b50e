import type { FolderApi, SliderInputBindingApi } from 'tweakpane';
import type { Span } from '../../core/attributes';
import { clamp } from '../../core/math/scalar';
import type { Rule } from '../../scene/rules';
import { bind, onRefresh, quietly } from './blades';
import type { Cell } from './cell';

type NumberRule = Rule & { limits: Span; unit: string };

/** Limits that are wider than this say nothing of a value's scale, and the number is dragged or typed. */
const WIDEST_SLIDER = 5000;
/** A slider has about a hundred pixels. It spans the limits only if they are within this many times the value's size. */
const WHOLE_SLIDER_SIZES = 15;
/** Otherwise it reaches this many to each side of the value. */
const REACH_SIZES = 2;

/** The scale on which a value is tuned: its default's, leaning towards its own if that is larger. */
function sizeOf({ limits: [min, max], default: given }: NumberRule, value: number): number {
  const usual = Math.abs(Number(given)) || Math.min(5, max - min);
  return Math.sqrt(usual * Math.max(usual, Math.abs(value)));
}

function sliderSpan(rule: NumberRule, value: number): Span {
  const [min, max] = rule.limits;
  const size = sizeOf(rule, value);
  if (max - min <= WHOLE_SLIDER_SIZES * size) return rule.limits;
  return [Math.max(min, value - REACH_SIZES * size), Math.min(max, value + REACH_SIZES * size)];
}

/** Moves a slider's span to wherever its value has gone, but never under the pointer. */
function keepRound(slider: SliderInputBindingApi, rule: NumberRule, get: () => number): void {
  let held = false;
  const span = ([min, max]: Span): void =>
    quietly(() => {
      Object.assign(slider, { min, max });
      slider.refresh();
    });
  const centre = (): void => span(sliderSpan(rule, get()));
  const centreIfAtAnEnd = (): void => {
    const margin = (slider.max - slider.min) / 50;
    if (!held && (get() <= slider.min + margin || get() >= slider.max - margin)) centre();
  };
  slider.element.addEventListener('pointerdown', () => {
    held = true;
    const release = new AbortController();
    const letGo = (): void => {
      release.abort();
      // Tweakpane reads the pointer once more, at the event that follows this one.
      setTimeout(() => {
        held = false;
        if (slider.element.isConnected) centreIfAtAnEnd();
      });
    };
    for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, letGo, release);
  });
  onRefresh(slider, centreIfAtAnEnd);
  // Tweakpane holds a typed number to the slider's span, so that opens to the limits while it is read.
  slider.element.addEventListener(
    'change',
    () => Object.assign(slider, { min: rule.limits[0], max: rule.limits[1] }),
    true,
  );
  slider.element.addEventListener('change', centre);
}

export function bindNumber(folder: FolderApi, label: string, rule: NumberRule, cell: Cell): void {
  const [min, max] = rule.limits;
  const isWhole = 'whole' in rule && rule.whole;
  const get = (): number => (cell.get() as number | undefined) ?? clamp(0, min, max);
  const tidy = (value: number): number => {
    // A typed number is kept as it is. Only the long tail of a dragged one is cut.
    const digits = Math.max(4, Math.ceil(Math.log10(Math.abs(value))) + 1);
    const short = String(value).length > 12 ? Number(value.toPrecision(digits)) : value;
    return clamp(isWhole ? Math.round(value) : short, min, max);
  };
  const hasSlider = max - min <= WIDEST_SLIDER;
  const size = Math.abs(get()) || Math.min(1, max - min);
  // A place far from the origin is moved no more coarsely than one near it.
  const step = isWhole ? 1 : Math.min(10 ** Math.floor(Math.log10(size) - 1), min < 0 ? 1 : Infinity);
  const [from, to] = sliderSpan(rule, get());
  const binding = bind(
    folder,
    rule.unit ? `${label} (${rule.unit})` : label,
    `${rule.description} From ${min} to ${max}.`,
    { get, set: (value) => cell.set(tidy(value as number)) },
    {
      ...(hasSlider && { min: from, max: to }),
      keyScale: step,
      pointerScale: step / 4,
      format: (value: number) => String(tidy(value)),
    },
  );
  if (hasSlider) keepRound(binding as unknown as SliderInputBindingApi, rule, get);
}
