import type { ServerResponse } from 'node:http';
import type { FSWatcher } from 'chokidar';
import type { SiteState } from '../live/protocol';
import type { ServedSite } from './served-site';
import { POLL_MS, watchWorld } from './watch';

/** An editor may empty a file before it fills it, so files must rest this long before they are read. */
const SETTLE_MS = POLL_MS + 20;

/** Tells the open pages of each save. The files are watched only while there is one. */
export class Feed {
  private readonly pages = new Set<ServerResponse>();
  private state: SiteState | undefined;
  private watcher: FSWatcher | undefined;
  private watchedCount = 0;
  private settling: NodeJS.Timeout | undefined;

  constructor(private readonly site: ServedSite) {}

  subscribe(page: ServerResponse): void {
    page.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    page.write('retry: 1000\n\n');
    this.pages.add(page);
    page.once('close', () => this.leave(page));
    if (this.state) this.send(page);
    this.watch();
  }

  private send(page: ServerResponse): void {
    page.write(`data: ${JSON.stringify(this.state)}\n\n`);
  }

  private leave(page: ServerResponse): void {
    this.pages.delete(page);
    if (this.pages.size > 0) return;
    clearTimeout(this.settling);
    void this.watcher?.close();
    [this.watcher, this.state] = [undefined, undefined];
  }

  /** Starts to watch, or starts again if the site has come to be made from more files. */
  private watch(): void {
    const { sceneFiles, scriptInputs } = this.site;
    const count = sceneFiles.size + scriptInputs.size;
    if (this.watcher && count === this.watchedCount) return;
    void this.watcher?.close();
    this.watchedCount = count;
    this.watcher = watchWorld(sceneFiles, scriptInputs, () => {
      clearTimeout(this.settling);
      this.settling = setTimeout(() => this.tell(), SETTLE_MS);
    });
  }

  private async tell(): Promise<void> {
    const state = await this.site.update();
    if (this.pages.size === 0) return;
    this.state = state;
    for (const page of this.pages) this.send(page);
    this.watch();
  }
}
