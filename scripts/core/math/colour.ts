/** Channels run from 0 to 1. Attributes hold sRGB, as a colour picker shows it; lighting works in linear light. */
export interface Colour {
  r: number;
  g: number;
  b: number;
}

export function rgb(r = 0, g = r, b = r): Colour {
  return { r, g, b };
}

export function parseHex(hex: string): Colour {
  const channel = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16) / 255;
  return rgb(channel(1), channel(3), channel(5));
}

function decodeSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function toLinear(colour: Colour, out: Colour = rgb()): Colour {
  return setColour(out, decodeSrgb(colour.r), decodeSrgb(colour.g), decodeSrgb(colour.b));
}

export function meanInLinear(colours: readonly Colour[]): Colour {
  return colours.reduce((mean, colour, index) => mixColours(mean, toLinear(colour), 1 / (index + 1), mean), rgb());
}

export function setColour(out: Colour, r: number, g: number, b: number): Colour {
  out.r = r;
  out.g = g;
  out.b = b;
  return out;
}

export function mixColours(a: Colour, b: Colour, share: number, out: Colour = rgb()): Colour {
  return setColour(out, a.r + (b.r - a.r) * share, a.g + (b.g - a.g) * share, a.b + (b.b - a.b) * share);
}

export function scaleColour(colour: Colour, factor: number, out: Colour = rgb()): Colour {
  return setColour(out, colour.r * factor, colour.g * factor, colour.b * factor);
}

export function luminance(colour: Colour): number {
  return 0.2126 * colour.r + 0.7152 * colour.g + 0.0722 * colour.b;
}

export function channelsOf({ r, g, b }: Colour): number[] {
  return [r, g, b];
}
