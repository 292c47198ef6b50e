import { type Batch, BatchManager } from 'playcanvas';

/** The engine works out each dynamic batch's box in every frame, even for a hidden batch that is never culled. */
export class Batcher extends BatchManager {
  override create(...parts: Parameters<BatchManager['create']>): Batch {
    const batch = super.create(...parts);
    // Once a batch is made, that is all that the flag decides.
    if (batch && !batch.meshInstance.cull) batch.dynamic = false;
    return batch;
  }
}
