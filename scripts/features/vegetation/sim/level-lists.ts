import { MAX_PLANTS } from '../plant-attributes';
import { InstanceList } from './instance-list';
import { LevelGeometry, type Part } from './level-geometry';
import { FIRST_VERTEX_WORD, INSTANCE_WORDS, variantAt } from './plant-tile';

/** A level is batched only until it has this many draws in each eye. */
const FEW_DRAWS = 8;

/** One plant's share of a level. */
export interface Member {
  plant: number;
  part: Part;
  /** Where its first variant starts in the vertex texture. */
  firstVertex: number;
}

/** The plants that share a part. */
interface Group {
  part: Part;
  members: Member[];
  /** How many of them are in the list, and whether they are in the batch or have a draw of their own. */
  count: number;
  batched: boolean;
}

const drawsOf = ({ solidCount, indexCount }: Part): number => Number(solidCount > 0) + Number(indexCount > solidCount);
const shareOfBatch = ({ part, count }: Group): number => count / LevelGeometry.roomFor(part);

/** Lays out one level's instances in a list: first those of the batch, and then those of each part that is left. */
export class LevelLists {
  /** For each plant that has this level, where its instances are gathered. */
  lists: (InstanceList | undefined)[] = [];
  groups: Group[] = [];
  /** Where each part's instances begin in the list. */
  readonly firstListed = new Float32Array(MAX_PLANTS);
  /** The parts of the first `batchedCount` instances. */
  readonly batched: Part[] = [];
  batchedCount = 0;
  /** The last `layOut` changed those. */
  rebatched = false;

  /** `capacity` is for each plant. */
  constructor(private readonly capacity: number) {}

  enrol(members: readonly Member[]): void {
    const before = this.lists;
    this.lists = [];
    for (const { plant } of members) this.lists[plant] = before[plant] ?? new InstanceList(this.capacity);
    this.groups = [...new Set(members.map(({ part }) => part))].map((part) => ({
      part,
      members: members.filter((member) => member.part === part),
      count: 0,
      batched: false,
    }));
  }

  /** Empties the lists into `words`, and returns how many instances that holds. */
  layOut(words: Uint32Array): number {
    const { groups, batched } = this;
    this.chooseBatch();
    let listed = 0;
    this.rebatched = false;
    for (const group of groups) {
      if (!group.batched) continue;
      for (const end = listed + this.drain(group, words, listed); listed < end; listed++) {
        this.rebatched ||= batched[listed] !== group.part;
        batched[listed] = group.part;
      }
    }
    this.rebatched ||= listed !== this.batchedCount;
    this.batchedCount = listed;
    for (const group of groups) {
      if (group.batched) continue;
      this.firstListed[group.part.number] = listed;
      listed += this.drain(group, words, listed);
    }
    return listed;
  }

  /** Takes first the parts that save most draws for the room that they need. */
  private chooseBatch(): void {
    let draws = 0;
    for (const group of this.groups) {
      group.batched = false;
      group.count = 0;
      for (const { plant } of group.members) group.count += this.lists[plant]?.count ?? 0;
      if (group.count > 0) draws += drawsOf(group.part);
    }
    // The batch has two draws of its own.
    if (draws <= FEW_DRAWS) return;
    for (let room = 1; draws + 2 > FEW_DRAWS; ) {
      const best = this.cheapest(room);
      if (!best) return;
      best.batched = true;
      room -= shareOfBatch(best);
      draws -= drawsOf(best.part);
    }
  }

  private cheapest(room: number): Group | undefined {
    let best: Group | undefined;
    for (const group of this.groups) {
      if (group.batched || group.count === 0 || shareOfBatch(group) > room) continue;
      if (!best || shareOfBatch(group) * drawsOf(best.part) < shareOfBatch(best) * drawsOf(group.part)) best = group;
    }
    return best;
  }

  private drain(group: Group, words: Uint32Array, first: number): number {
    let end = first;
    for (const { plant, part, firstVertex } of group.members) {
      const from = end * INSTANCE_WORDS;
      end = Math.min(end + (this.lists[plant]?.drainInto(words, end) ?? 0), words.length / INSTANCE_WORDS);
      for (let at = from; at < end * INSTANCE_WORDS; at += INSTANCE_WORDS)
        words[at + FIRST_VERTEX_WORD] = firstVertex + variantAt(words, at) * part.vertexCount;
    }
    group.count = end - first;
    return group.count;
  }
}
