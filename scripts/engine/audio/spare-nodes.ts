/** Gains and filters that ended sounds have left. Making them is about half the cost of starting a sound. */
class SpareNodes {
  private readonly gains: GainNode[] = [];
  private readonly filters: BiquadFilterNode[] = [];

  constructor(private readonly context: BaseAudioContext) {}

  gain(): GainNode {
    return this.gains.pop() ?? this.context.createGain();
  }

  filter(): BiquadFilterNode {
    const spare = this.filters.pop();
    if (spare) return spare;
    const filter = this.context.createBiquadFilter();
    // A sweep would otherwise work out new coefficients for every sample.
    filter.frequency.automationRate = 'k-rate';
    return filter;
  }

  /** They must be disconnected, and a filter must have rung out. */
  giveBack(gains: readonly GainNode[], filters: readonly BiquadFilterNode[]): void {
    for (const { gain } of gains) gain.cancelScheduledValues(0);
    for (const { frequency } of filters) frequency.cancelScheduledValues(0);
    this.gains.push(...gains);
    this.filters.push(...filters);
  }
}

const spares = new WeakMap<BaseAudioContext, SpareNodes>();

export function spareNodesOf(context: BaseAudioContext): SpareNodes {
  const nodes = spares.get(context) ?? new SpareNodes(context);
  spares.set(context, nodes);
  return nodes;
}
