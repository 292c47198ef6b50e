import type { ServerResponse } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import type { SiteState } from '../live/protocol';
import type { ServedSite } from './served-site';
import { stampFiles } from './watch';

const POLL_MS = 100;
/** An editor may empty a file before it fills it, so files must rest this long before they are read. */
const SETTLE_MS = 30;

/** Tells the open pages of each save. The files are watched only while there is one. */
export class Feed {
  private readonly pages = new Set<ServerResponse>();
  private state: SiteState | undefined;
  private watching = false;

  constructor(private readonly site: ServedSite) {}

  subscribe(page: ServerResponse): void {
    page.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    page.write('retry: 1000\n\n');
    this.pages.add(page);
    page.once('close', () => this.pages.delete(page));
    if (this.state) this.send(page);
    if (!this.watching) void this.watch();
  }

  private send(page: ServerResponse): void {
    page.write(`data: ${JSON.stringify(this.state)}\n\n`);
  }

  private async watch(): Promise<void> {
    const stamp = (): string => stampFiles(this.site.sceneFiles, this.site.scriptInputs);
    this.watching = true;
    for (let told: string | undefined; this.pages.size > 0; await pause(POLL_MS)) {
      const seen = stamp();
      if (seen === told || seen !== (await pause(SETTLE_MS).then(stamp))) continue;
      told = seen;
      this.state = await this.site.update();
      for (const page of this.pages) this.send(page);
    }
    this.state = undefined;
    this.watching = false;
  }
}
