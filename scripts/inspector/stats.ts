import type { Play } from '../app/editing';
import { FRAME_BUDGET } from '../state/frame-budget';
import { takeCensus } from './census';

const REFRESH_MS = 500;
const EYES = 2;

type Row = [label: string, value: string, help: string, shareOfBudget?: number];

const figure = (count: number): string => count.toLocaleString('en');

/** The table of what frames cost. It counts only while it is open. */
export class Stats {
  readonly element = Object.assign(document.createElement('table'), { className: 'stats' });
  private frames = 0;
  private busyMs = 0;
  private frameStartMs = 0;
  private sinceMs = performance.now();

  constructor(private readonly play: Play) {
    play.app.on('frameupdate', this.startFrame, this);
    play.app.on('frameend', this.endFrame, this);
  }

  destroy(): void {
    this.play.app.off('frameupdate', this.startFrame, this);
    this.play.app.off('frameend', this.endFrame, this);
  }

  private startFrame(): void {
    this.frameStartMs = performance.now();
  }

  private endFrame(): void {
    const nowMs = performance.now();
    this.frames++;
    this.busyMs += nowMs - this.frameStartMs;
    if (nowMs - this.sinceMs < REFRESH_MS && this.element.rows.length > 0) return;
    this.show(this.rows((nowMs - this.sinceMs) / this.frames, this.busyMs / this.frames));
    [this.frames, this.busyMs, this.sinceMs] = [0, 0, nowMs];
  }

  private rows(frameMs: number, busyMs: number): Row[] {
    const { app, stage } = this.play;
    const census = takeCensus(app, stage.chunks);
    const allowedMs = 1000 / stage.quality.headsetFrameRate;
    const budgeted = (label: string, inView: number, inShadows: number, limit: number): Row[] => [
      [label, figure(inView), 'In this view.'],
      [
        '… in a headset',
        `${figure(EYES * inView + inShadows)} of ${figure(limit)}`,
        'This view twice, and the shadow map redrawn. The budget is for quality=medium.',
        (EYES * inView + inShadows) / limit,
      ],
    ];
    return [
      ['Frame', `${frameMs.toFixed(1)} ms, ${Math.round(1000 / frameMs)} a second`, 'From one frame to the next.'],
      [
        'Main thread',
        `${busyMs.toFixed(1)} of ${allowedMs.toFixed(1)} ms`,
        "Against a headset's whole frame.",
        busyMs / allowedMs,
      ],
      ...budgeted('Draws', census.draws, census.shadowDraws, FRAME_BUDGET.draws),
      ...budgeted('Triangles', census.triangles, census.shadowTriangles, FRAME_BUDGET.triangles),
      ['Chunks', figure(census.chunks), 'Tiles of ground that are held, at every level of detail.'],
      ['Trees', figure(census.trees), 'In the tiles that are held, in view or not.'],
      ['Blades', figure(census.blades), 'Of grass, in this view.'],
      ['Quality', stage.quality.name, 'The tier in use. The link can pin it: quality=medium.'],
    ];
  }

  private show(rows: Row[]): void {
    for (const [index, [label, value, help, share]] of rows.entries()) {
      const row = this.element.rows[index] ?? this.element.insertRow();
      for (const [column, text] of [label, value].entries()) (row.cells[column] ?? row.insertCell()).textContent = text;
      row.title = help;
      row.className = share === undefined ? '' : share > 1 ? 'budgeted over' : 'budgeted';
      row.style.setProperty('--share', `${100 * Math.min(1, share ?? 0)}%`);
    }
  }
}
