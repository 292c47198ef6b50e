import type { AppBase, EventHandle } from 'playcanvas';
import { findScript } from '../../core/find-script';
import { QUALITY_TIERS } from '../../core/quality';
import type { Stage } from '../../core/stage';
import { FrameTimer } from '../../engine/frame-timer';
import { backBufferOf } from '../../engine/internals/device';
import { sceneNameOf } from '../../engine/page/scene-name';
import { copyText } from '../../engine/page/sharing';
import type { MenuEntry, MenuModel } from '../menu/sim';
import type { Vegetation } from '../vegetation';
import { describeFrames, FrameRecord } from './sim/frame-record';
import { type Leg, Tour } from './tour';
import { TourLabel } from './tour-label';

/** The places are the same in every world, so the names fit only the default forest. */
const ROUTE: readonly Leg[] = [
  { name: 'Woods', x: 62, z: 22, headingDegrees: 0, solarHour: 9, weather: 'sunny' },
  { name: 'Summit', x: -125, z: -60, headingDegrees: 30, solarHour: 15, weather: 'sunny' },
  { name: 'Night', x: 24, z: 0, headingDegrees: 150, solarHour: 0, weather: 'sunny' },
  { name: 'Storm', x: 0, z: 0, headingDegrees: 90, solarHour: 14, weather: 'rainy' },
];
/** At the start of a leg the player stands while the land streams in and the weather turns. */
const [SETTLE_SECONDS, LONGEST_SETTLE_SECONDS] = [4, 15];
const LEG_SECONDS = 10;
const MOST_FRAMES = LEG_SECONDS * 500;

const ABOUT =
  'Carries you through four places in about a minute, and times every frame. Open the menu to stop. ' +
  'The places are named for what the default forest has there.';
const LEGEND = 'Frame: median / 99% / worst. CPU and GPU: median / 99%.';

interface Run {
  tour: Tour;
  label: TourLabel;
  timer: FrameTimer;
  timing: EventHandle;
  inVr: boolean;
  leg: number;
  seconds: number;
  settled: boolean;
  records: FrameRecord[];
}

/** Measures frames on the player's own device, along a fixed route. */
export class Benchmark {
  private run: Run | null = null;
  private result = '';

  readonly entries: MenuEntry[] = [
    { kind: 'note', label: '', text: () => this.result || ABOUT },
    { kind: 'action', label: 'Run the benchmark', run: () => this.start() },
    {
      kind: 'action',
      label: 'Copy the result',
      shown: () => this.result !== '',
      run: () => copyText(`${this.result}\n${navigator.userAgent}`, 'The result', 'Select it in the menu on the page.'),
    },
  ];

  constructor(
    private readonly app: AppBase,
    private readonly stage: Stage,
    private readonly menu: MenuModel,
  ) {}

  destroy(): void {
    this.stop();
  }

  private start(): void {
    const { app, stage } = this;
    this.menu.close();
    this.run ??= {
      tour: new Tour(app, stage),
      label: new TourLabel(app, stage),
      timer: new FrameTimer(app),
      timing: app.on('frameupdate', this.beginFrame, this),
      inVr: stage.view.inVr,
      leg: 0,
      seconds: 0,
      settled: false,
      records: ROUTE.map(() => new FrameRecord(MOST_FRAMES)),
    };
    this.beginLeg(this.run);
  }

  private beginLeg({ tour, label, leg }: Run): void {
    tour.begin(ROUTE[leg]);
    label.show('Benchmark', `${ROUTE[leg].name}, ${leg + 1} of ${ROUTE.length}. Open the menu to stop`);
  }

  private beginFrame(frameMs: number): void {
    const run = this.run as Run;
    const { view, tracking, chunks } = this.stage;
    if (this.menu.open || view.inVr !== run.inVr || (run.inVr ? !tracking.focused : document.hidden)) {
      this.stop('The benchmark was stopped before its end.');
      return;
    }
    run.seconds += frameMs / 1000;
    if (!run.settled) {
      // The route is timed in summer, for which the trees may have to come into leaf.
      const streaming = (chunks && chunks.progress < 1) || findScript<Vegetation>(this.app, 'vegetation')?.regrowing;
      run.settled = run.seconds >= (streaming ? LONGEST_SETTLE_SECONDS : SETTLE_SECONDS);
      if (run.settled) run.seconds = 0;
      return;
    }
    run.records[run.leg].add(frameMs, run.timer.cpuMs, run.timer.gpuMs);
    run.tour.glide(ROUTE[run.leg], run.seconds);
    if (run.seconds < LEG_SECONDS) return;
    Object.assign(run, { leg: run.leg + 1, seconds: 0, settled: false });
    if (run.leg < ROUTE.length) {
      this.beginLeg(run);
    } else {
      this.result = this.describe(run);
      this.stop('The benchmark is done.');
    }
  }

  private stop(message?: string): void {
    if (!this.run) return;
    const { timing, timer, tour, label } = this.run;
    timing.off();
    timer.destroy();
    tour.end();
    label.destroy();
    this.run = null;
    if (!message) return;
    this.menu.show('Benchmark');
    this.menu.message = message;
  }

  private describe({ records, inVr }: Run): string {
    const { app, stage } = this;
    const { quality, ground } = stage;
    const { width, height } = app.graphicsDevice;
    const backBuffer = backBufferOf(app.graphicsDevice);
    const told = inVr ? app.xr?.frameRate : null;
    // A screen does not tell its rate. It is at least 60, and at least that of the smoothest leg.
    const rate = told ?? Math.max(60, ...records.map((record) => Math.round(1000 / record.summary(1).medianMs)));
    const foveation = app.xr?.fixedFoveation?.toFixed(2) ?? 'not offered';
    const tier = quality === QUALITY_TIERS[quality.name] ? quality.name : `near ${quality.name}`;
    // The setting takes effect on entering VR, so what is in use is read from the device.
    const antialiasing = (backBuffer?.samples ?? 1) > 1 ? 'engine' : 'layer';
    return [
      `${sceneNameOf(stage)}, seed ${ground.seed}, quality ${tier}, ${inVr ? 'VR' : 'screen'} ${width}×${height} at ${Math.round(rate)} Hz`,
      ...(inVr ? [`headset.antialiasing ${antialiasing}, foveation ${foveation}`] : []),
      ...records.map((record, leg) => `${ROUTE[leg].name}: ${describeFrames(record.summary(1000 / rate))}`),
      LEGEND,
    ].join('\n');
  }
}
