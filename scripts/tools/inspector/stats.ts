import type { Play } from '../../app/play';
import { countGroundTiles, countTrees } from '../../features/terrain';
import { Census, countBlades, type FrameTally, type Tally } from './census';
import { FRAME_BUDGET } from './frame-budget';

const REFRESH_MS = 500;
/** The shadow map is redrawn only now and then, and the budget is for the worst frame. */
const FRAMES_REMEMBERED = 300;
const EYES = 2;

type Row = [label: string, value: string, help: string, shareOfBudget?: number];

const figure = (count: number): string => Math.round(count).toLocaleString('en');

/** The table of what frames cost. It counts only while it is open. */
export class Stats {
  readonly element = Object.assign(document.createElement('table'), { className: 'stats' });
  private readonly body = this.element.createTBody();
  private readonly census: Census;
  /** What the last frames would have cost in a headset. */
  private readonly recent: Tally[] = [];
  private frames = 0;
  private busyMs = 0;
  private frameStartMs = 0;
  private sinceMs = performance.now();

  constructor(private readonly play: Play) {
    this.census = new Census(play.app);
    this.addLayersRow();
    play.app.on('frameupdate', this.startFrame, this);
    play.app.on('frameend', this.endFrame, this);
  }

  destroy(): void {
    this.census.destroy();
    this.play.app.off('frameupdate', this.startFrame, this);
    this.play.app.off('frameend', this.endFrame, this);
  }

  private addLayersRow(): void {
    const row = this.element.createTFoot().insertRow();
    row.title =
      "How many times each pixel of this view is shaded on a headset's GPU. Counting stalls the view for a moment.";
    row.insertCell().textContent = 'Layers';
    const result = document.createElement('output');
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Count' });
    button.onclick = async (): Promise<void> => {
      button.disabled = true;
      result.value = (await this.census.countLayers()).toFixed(2);
      button.disabled = false;
    };
    row.insertCell().append(result, ' ', button);
  }

  private startFrame(): void {
    this.frameStartMs = performance.now();
  }

  private endFrame(): void {
    const nowMs = performance.now();
    this.frames++;
    this.busyMs += nowMs - this.frameStartMs;
    const tally = this.census.take();
    const { view, offscreen } = tally;
    const views = this.play.stage.view.inVr ? 1 : EYES;
    const inHeadset = (key: keyof Tally): number => views * view[key] + offscreen[key];
    if (this.recent.push({ draws: inHeadset('draws'), triangles: inHeadset('triangles') }) > FRAMES_REMEMBERED)
      this.recent.shift();
    if (nowMs - this.sinceMs < REFRESH_MS && this.body.rows.length > 0) return;
    this.show(this.rows((nowMs - this.sinceMs) / this.frames, this.busyMs / this.frames, tally));
    [this.frames, this.busyMs, this.sinceMs] = [0, 0, nowMs];
  }

  private rows(frameMs: number, busyMs: number, { view, offscreen }: FrameTally): Row[] {
    const { app, stage } = this.play;
    const { chunks } = stage;
    const allowedMs = 1000 / stage.quality.headsetFrameRate;
    const budgeted = (label: string, key: keyof Tally, help: string): Row[] => {
      const worst = Math.max(...this.recent.map((frame) => frame[key]));
      return [
        [label, figure(view[key] + offscreen[key]), help],
        [
          '… in a headset',
          `${figure(worst)} of ${figure(FRAME_BUDGET[key])}`,
          `The worst of the last ${FRAMES_REMEMBERED} frames, with the view drawn for both eyes. The budget is for quality=medium.`,
          worst / FRAME_BUDGET[key],
        ],
      ];
    };
    return [
      ['Frame', `${frameMs.toFixed(1)} ms, ${Math.round(1000 / frameMs)} a second`, 'From one frame to the next.'],
      [
        'Main thread',
        `${busyMs.toFixed(1)} of ${allowedMs.toFixed(1)} ms`,
        "Against a headset's whole frame.",
        busyMs / allowedMs,
      ],
      ...budgeted('Draws', 'draws', 'In the last frame, with each part of a multi-draw counted.'),
      ...budgeted('Triangles', 'triangles', 'In the last frame.'),
      [
        'Chunks',
        figure(chunks ? countGroundTiles(chunks) : 0),
        'Tiles of ground that are held, at every level of detail.',
      ],
      ['Trees', figure(chunks ? countTrees(chunks) : 0), 'In the tiles that are held, in view or not.'],
      ['Blades', figure(countBlades(app)), 'Of grass, in this view.'],
      ['Quality', stage.quality.name, 'The tier in use. The link can pin it: quality=medium.'],
    ];
  }

  private show(rows: Row[]): void {
    for (const [index, [label, value, help, share]] of rows.entries()) {
      const row = this.body.rows[index] ?? this.body.insertRow();
      for (const [column, text] of [label, value].entries()) (row.cells[column] ?? row.insertCell()).textContent = text;
      row.title = help;
      row.className = share === undefined ? '' : share > 1 ? 'budgeted over' : 'budgeted';
      row.style.setProperty('--share', `${100 * Math.min(1, share ?? 0)}%`);
    }
  }
}
