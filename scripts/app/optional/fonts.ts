import { type AppBase, type Asset, CanvasFont, FontHandler } from 'playcanvas';

const OUTLINE_FONT = /\.(ttf|otf|woff2?)$/i;

/** A font that the browser draws. It starts with ASCII, and gains other letters as they are needed. */
export function createFont(app: AppBase, fontName: string): CanvasFont {
  const font = new CanvasFont(app, { fontName, fontSize: 64, width: 1024, height: 1024, padding: 4 });
  font.createTextures(String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index)));
  return font;
}

let faces = 0;

/** The engine reads only the fonts that the Editor has prepared. This reads the files that they are made from too. */
export class AnyFontHandler extends FontHandler {
  constructor(private readonly owner: AppBase) {
    super(owner);
  }

  override load(
    url: { load: string; original: string },
    done: (fault: string | null, font?: CanvasFont) => void,
    asset: Asset,
  ): void {
    if (!OUTLINE_FONT.test(url.original)) {
      super.load(url, done, asset);
      return;
    }
    new FontFace(`own-font-${faces++}`, `url(${JSON.stringify(url.load)})`).load().then(
      (face) => {
        document.fonts.add(face);
        done(null, createFont(this.owner, `${face.family}, sans-serif`));
      },
      () => done('it is not a font that this browser can read.'),
    );
  }

  override open(url: string, data: unknown, asset: Asset) {
    return data instanceof CanvasFont ? (data as never) : super.open(url, data, asset);
  }
}
